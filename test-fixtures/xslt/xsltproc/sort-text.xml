<?xml version="1.0"?>
<r><i>12</i><i>3</i><i>1</i></r>
