<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="identity.xsl"/>
  <xsl:template match="name"><b><xsl:apply-imports/></b></xsl:template>
</xsl:stylesheet>
