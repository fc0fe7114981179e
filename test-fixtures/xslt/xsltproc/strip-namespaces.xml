<?xml version="1.0"?>
<shop><item id="3" group="b" n="1234.5" stamp="1"><name>Pear</name><log>a</log></item><item id="1" group="a" n="7"><name> Red   apple </name></item><item id="12" group="b" n="0.125"><name>Fig</name></item></shop>
