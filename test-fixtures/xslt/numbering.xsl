<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/"><r><xsl:for-each select="//item"><i><xsl:number format="i."/><xsl:number level="any" count="name" format="A"/></i></xsl:for-each></r></xsl:template>
</xsl:stylesheet>
