<?xml version="1.0"?>
<r><id>3</id><group>b</group><n>1234.5</n></r>
