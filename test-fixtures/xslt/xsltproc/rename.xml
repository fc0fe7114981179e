<?xml version="1.0"?>
<!--stock-->
<shop xmlns:x="urn:x"><product id="3" group="b" n="1234.5" x:stamp="1"><name>Pear</name><x:log>a</x:log></product><product id="1" group="a" n="7"><name> Red   apple </name></product><product id="12" group="b" n="0.125"><name>Fig</name><?keep it?></product></shop>
