<?xml version="1.0"?>
<!--stock-->
<shop xmlns:x="urn:x"><item id="3" group="b" n="1234.5" x:stamp="1"><b><name>Pear</name></b><x:log>a</x:log></item><item id="1" group="a" n="7"><b><name> Red   apple </name></b></item><item id="12" group="b" n="0.125"><b><name>Fig</name></b><?keep it?></item></shop>
