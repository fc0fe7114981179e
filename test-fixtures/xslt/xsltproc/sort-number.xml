<?xml version="1.0"?>
<r><i at="1" id="12"/><i at="2" id="3"/><i at="3" id="1"/></r>
