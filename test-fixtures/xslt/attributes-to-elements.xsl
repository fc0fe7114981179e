<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/"><r><xsl:for-each select="//item[1]/@*[not(namespace-uri())]"><xsl:element name="{name()}"><xsl:value-of select="."/></xsl:element></xsl:for-each></r></xsl:template>
</xsl:stylesheet>
