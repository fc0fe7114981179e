import { validateXml } from '@xml-expect/schema';
import { envelope, number, xsd } from './schemas.js';

test.each([
  ['<n xmlns="urn:bücher">1</n>', xsd('urn:bücher', number('n'))],
  ['<box xmlns="urn:e"><n xml:id="1"/></box>', envelope()],
])('what libxml2 merely frowns on in %s is no failure', (xml, schema) => {
  expect(xml).toBeValidXml(schema);
});

test('a keyref problem is placed at the reference', () => {
  const schema = xsd(
    '',
    `<xs:element name="r"><xs:complexType><xs:sequence><xs:element name="i" maxOccurs="9"><xs:complexType><xs:attribute name="id"/><xs:attribute name="to"/></xs:complexType></xs:element></xs:sequence></xs:complexType>
    <xs:key name="k"><xs:selector xpath="i"/><xs:field xpath="@id"/></xs:key>
    <xs:keyref name="f" refer="k"><xs:selector xpath="i"/><xs:field xpath="@to"/></xs:keyref></xs:element>`,
  );
  expect(validateXml('<r><!--\n--><i id="1"/><i id="2" to="9"/><i id="3" to="1"/></r>', schema).problems).toMatchObject(
    [{ path: '/r/i[@id="2"]' }],
  );
});
