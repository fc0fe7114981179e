<nodeRules defaultComparisonMode="SameNodeName">
  <rule nodeName="deployment">
    <excludeAttributes><attribute name="generated"/></excludeAttributes>
  </rule>
  <!-- Services are known by name, and may come in any order. Their steps may not. -->
  <rule nodeName="service" orderIsSignificant="false">
    <identification><attribute name="name"/></identification>
  </rule>
  <rule nodeName="step" comparisonMode="AnyDiffOther"/>
  <!-- Prose may be wrapped in any way. -->
  <rule nodeName="about">
    <CDATA trimType="Trim"><applyRegex replaceFrom="\s+" replaceTo=" "/></CDATA>
  </rule>
</nodeRules>
