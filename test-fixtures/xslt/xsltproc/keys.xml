<?xml version="1.0"?>
<r><g name="b" size="2"/><g name="a" size="1"/></r>
