<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="fr">
  <title>Café du port</title>
  <id>urn:example:cafe</id>
  <updated>2026-03-01T08:00:00Z</updated>
  <entry>
    <title>Crème brûlée &amp; thé</title>
    <id>urn:example:cafe:1</id>
    <content type="html"><![CDATA[<p>Dès
      midi</p>]]></content>
  </entry>
</feed>
