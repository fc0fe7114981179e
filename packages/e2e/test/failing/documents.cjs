exports.expected =
  '<order id="17"><to>Oslo</to><line sku="A-1" qty="3"/><line sku="B-2" qty="1"/><note>Ring twice</note></order>';
exports.received = '<order id="17"><to>Oslo</to><line sku="A-1" qty="3"/><line sku="B-2" qty="2"/></order>';
