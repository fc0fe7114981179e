<order id="17">
  <placed>2026-03-01</placed>
  <to>Oslo</to>
  <line sku="A-1" qty="3"/>
  <line sku="B-2" qty="1"/>
  <note>Ring twice</note>
</order>
