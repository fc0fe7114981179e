// Each row gives a schema that cannot be used, and follows the advice in the error.
import { XmlSchema } from '@xml-expect/schema';

const xsd = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const ofA = (content) => xsd(`<xs:element name="a"><xs:complexType>${content}</xs:complexType></xs:element>`);
const RNG =
  '<element name="a" xmlns="http://relaxng.org/ns/structure/1.0"><zeroOrMore><element name="b"><empty/></element></zeroOrMore></element>';
const list = '<xs:sequence><xs:element name="b" maxOccurs="9"/></xs:sequence>';
const including = xsd('<xs:include schemaLocation="https://example.org/a.xsd"/>');

test.each([
  ['compact syntax', ['element a { element b { empty }* }'], [RNG]],
  ['trang schema.rnc schema.rng', ['# A <list>\ndefault namespace = ""\nstart = element a { empty }'], [RNG]],
  [
    /XSD 1\.1, as it has maxOccurs="unbounded" inside xs:all.*<xs:choice maxOccurs="unbounded">/s,
    [ofA('<xs:all><xs:element name="b" maxOccurs="unbounded"/></xs:all>')],
    [ofA('<xs:choice maxOccurs="unbounded"><xs:element name="b" maxOccurs="unbounded"/></xs:choice>')],
  ],
  ['Leave that out', [ofA(`${list}<xs:assert test="b"/>`)], [ofA(list)]],
  ['Pass it in { sources }', [including], [including, { sources: { 'https://example.org/a.xsd': ofA(list) } }]],
])('%s', (advice, mistake, remedy) => {
  expect(() => XmlSchema.from(...mistake)).toThrow(advice);
  expect('<a><b/><b/></a>').toBeValidXml(XmlSchema.from(...remedy));
});
