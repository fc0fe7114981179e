<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/"><r><xsl:for-each select="//item[position() &lt; 3]"><i><xsl:value-of select="format-number(@n, '#,##0.00')"/></i></xsl:for-each></r></xsl:template>
</xsl:stylesheet>
