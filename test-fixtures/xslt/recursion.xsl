<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/"><r total="{sum(//@n)}"><xsl:call-template name="down"><xsl:with-param name="n" select="count(//item)"/></xsl:call-template></r></xsl:template>
  <xsl:template name="down"><xsl:param name="n"/><xsl:choose><xsl:when test="$n > 0"><n><xsl:value-of select="$n"/></n><xsl:call-template name="down"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template></xsl:when><xsl:otherwise><end/></xsl:otherwise></xsl:choose></xsl:template>
</xsl:stylesheet>
