<?xml version="1.0"?>
<shop xmlns:x="urn:x"><item group="b" n="1234.5" x:stamp="1"><name>Pear</name></item><item group="a" n="7"><name> Red   apple </name></item><item group="b" n="0.125"><name>Fig</name><?keep it?></item></shop>
