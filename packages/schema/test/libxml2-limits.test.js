import { validateXml } from '@xml-expect/schema';
import { xsd } from './schemas.js';

describe('libxml2 falls short of XSD 1.0 as the docs say', () => {
  const listOf = (...types) =>
    xsd(
      '',
      `<xs:element name="r"><xs:complexType><xs:sequence>${types.map((type, index) => `<xs:element name="e${index}" type="${type}"/>`).join('')}</xs:sequence></xs:complexType></xs:element>
      <xs:simpleType name="letters"><xs:restriction base="xs:string"><xs:pattern value="\\p{L}+"/></xs:restriction></xs:simpleType>`,
    );
  const problemsFor = (types, values) =>
    validateXml(`<r>${values.map((value, index) => `<e${index}>${value}</e${index}>`).join('')}</r>`, listOf(...types))
      .problems.length;

  test.each([
    [['xs:base64Binary'], ['!!!'], 0],
    [['xs:date'], [' 2026-03-01 '], 1],
    [['letters'], ['漢字'], 1],
  ])('%j with %j has %d problems', (types, values, count) => {
    expect(problemsFor(types, values)).toBe(count);
  });

  const restricted = (base, facet) =>
    `<xs:element name="r"><xs:simpleType><xs:restriction base="xs:${base}">${facet}</xs:restriction></xs:simpleType></xs:element>`;
  test.each([
    [restricted('double', '<xs:minInclusive value="0"/>'), '<r>NaN</r>', true],
    [restricted('double', ''), '<r>1e</r>', true],
    [restricted('string', '<xs:pattern value="[\\P{Lu}]"/>'), '<r>A</r>', true],
    ['<xs:element name="r" type="xs:decimal" fixed="1.0"/>', '<r>1.00</r>', false],
    [restricted('anyURI', ''), '<r>a?b[]=1</r>', false],
    [restricted('ENTITY', ''), '<!DOCTYPE r [<!NOTATION n SYSTEM "n"><!ENTITY e SYSTEM "e" NDATA n>]><r>e</r>', false],
  ])('%s wrongly judges %s', (declaration, document, valid) => {
    expect(validateXml(document, xsd('', declaration)).valid).toBe(valid);
  });

  test('a misplaced element hides later problems among its siblings', () => {
    expect(validateXml('<r><other/><e0>x</e0></r>', listOf('xs:int')).problems).toHaveLength(1);
  });
});
