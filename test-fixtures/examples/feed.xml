<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <id>urn:example:harbour</id>
  <title>Harbour notes</title>
  <updated>${xmlunit.isDateTime}</updated>
  <entry>
    <title type="html">Tides &amp; currents</title>
    <id>https://example.org/tides</id>
    <link href="https://example.org/tides"/>
    <updated>2026-03-01T08:00:00.000Z</updated>
  </entry>
  <entry>
    <title type="html">Five knots</title>
    <id>https://example.org/knots</id>
    <link href="https://example.org/knots"/>
    <updated>2026-03-08T08:00:00.000Z</updated>
  </entry>
</feed>
