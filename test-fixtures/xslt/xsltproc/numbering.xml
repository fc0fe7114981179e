<?xml version="1.0"?>
<r><i>i.0</i><i>ii.A</i><i>iii.B</i></r>
