<?xml version="1.0"?>
<!--stock-->
<shop xmlns:x="urn:x"><item id="3" group="b" n="1234.5" x:stamp="1"><name>Pear</name><x:log>a</x:log></item><item id="1" group="a" n="7"><name> Red   apple </name></item><item id="12" group="b" n="0.125"><name>Fig</name><?keep it?></item></shop>
