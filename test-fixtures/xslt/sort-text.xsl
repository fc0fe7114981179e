<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/"><r><xsl:for-each select="//item"><xsl:sort select="normalize-space(name)"/><i><xsl:value-of select="@id"/></i></xsl:for-each></r></xsl:template>
</xsl:stylesheet>
