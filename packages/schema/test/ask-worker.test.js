import { XmlSchema } from '@xml-expect/schema';

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';

test('after a timeout, the next validation works', () => {
  // The pattern backtracks on each <b>, so that this document would take many minutes.
  const schema = XmlSchema.from(`<xs:schema ${XS}><xs:element name="a"><xs:complexType><xs:sequence>
    <xs:element name="b" minOccurs="0" maxOccurs="unbounded"><xs:simpleType><xs:restriction base="xs:string">
      <xs:pattern value="(x{1,2}){1,50}y"/>
    </xs:restriction></xs:simpleType></xs:element>
  </xs:sequence></xs:complexType></xs:element></xs:schema>`);
  const endless = `<a>${`<b>${'x'.repeat(30)}</b>`.repeat(20_000)}</a>`;
  process.env.XML_EXPECT_TIMEOUT = '100';
  try {
    expect(() => schema.validate(endless)).toThrow(/timed out.*XML_EXPECT_TIMEOUT/);
  } finally {
    delete process.env.XML_EXPECT_TIMEOUT;
  }
  expect(schema.validate('<a/>').valid).toBe(true);
});
