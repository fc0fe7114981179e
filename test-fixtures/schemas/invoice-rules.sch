<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <ns prefix="i" uri="urn:example:invoice"/>
  <phase id="sums">
    <active pattern="totals"/>
  </phase>
  <pattern id="totals">
    <rule context="i:total">
      <let name="sum" value="sum(../i:line/xs:decimal(@amount))"/>
      <assert id="SUM" flag="fatal" test="xs:decimal(.) = $sum">The total must be <value-of select="$sum"/>.</assert>
    </rule>
  </pattern>
  <pattern id="notes">
    <rule context="/i:invoice">
      <assert id="NOTE" role="warning" test="i:note">An invoice should have a note.</assert>
    </rule>
  </pattern>
</schema>
