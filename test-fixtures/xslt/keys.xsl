<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:key name="group" match="item" use="@group"/>
  <xsl:template match="/"><r><xsl:for-each select="//item[generate-id() = generate-id(key('group', @group)[1])]"><g name="{@group}" size="{count(key('group', @group))}"/></xsl:for-each></r></xsl:template>
</xsl:stylesheet>
