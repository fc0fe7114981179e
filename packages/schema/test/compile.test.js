import { validateXml } from '@xml-expect/schema';
import { xsd } from './schemas.js';

test.each([
  [
    xsd('', '<xs:element name="a"><xs:complexType><xs:assert test="true()"/></xs:complexType></xs:element>'),
    'It is XSD 1.1, as it has xs:assert in line 1',
  ],
  [
    xsd(
      '',
      '<xs:element name="a" type="xs:dateTimeStamp"/>',
      'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning" vc:minVersion="1.1"',
    ),
    'as it has vc:minVersion',
  ],
  ['<schema xmlns="http://purl.oclc.org/dsdl/schematron"/>', 'It is Schematron source'],
])('the cause is named (%#)', (schema, cause) => {
  expect(() => validateXml('<a/>', schema)).toThrow(cause);
});
