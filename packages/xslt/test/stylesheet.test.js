import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exported, file, folder, giving, sheet, transforming, useFolder } from './stylesheets.js';

useFolder();

test.each([
  'standalone="yes" indent="yes"',
  'method="html" version="5.0"',
  'encoding="windows-1252"',
  'encoding="ISO-8859-1" doctype-system="r.dtd"',
  'method="text"',
])('xsl:output with %s has no effect', (attributes) => {
  expect(transforming(sheet(`<xsl:output ${attributes}/>${giving("'€'")}`)).toXml()).toBe('<r>€</r>');
});

test('disable-output-escaping has its effect', () => {
  const body =
    '<xsl:template match="/"><r><xsl:text disable-output-escaping="yes">&lt;b/></xsl:text></r></xsl:template>';
  expect(transforming(sheet(body)).toXml()).toBe('<r><b/></r>');
});

test('cdata-section-elements has its effect', () => {
  expect(transforming(sheet(`<xsl:output cdata-section-elements="r"/>${giving(1)}`)).toXml()).toBe(
    '<r><![CDATA[1]]></r>',
  );
});

test("a reference in the source starts at the source's file", () => {
  file('other.xml', Buffer.from('<?xml version="1.0" encoding="windows-1252"?><o>\x80</o>', 'latin1'));
  expect(transforming(sheet(giving('document(/a/@href)')), file('a.xml', '<a href="other.xml"/>')).toXml()).toBe(
    '<r>€</r>',
  );
});

test("id() knows the IDs of the source's DTD", () => {
  const source = '<!DOCTYPE a [<!ATTLIST b key ID #IMPLIED>]><a> <b key="x">found</b></a>';
  expect(transforming(sheet(`<xsl:strip-space elements="*"/>${giving("id('x')")}`), source).toXml()).toBe(
    '<r>found</r>',
  );
});

test("document('') is a stylesheet that was given as a string", () => {
  expect(transforming(sheet(giving("name(document('')/*/*)"))).toXml()).toBe('<r>xsl:template</r>');
});

test('an included stylesheet may be in Latin-1, and have entities', () => {
  file(
    'part.xsl',
    Buffer.from(
      `<?xml version='1.0' encoding='ISO-8859-1'?><!DOCTYPE x [<!ENTITY e "ü">]>${sheet(giving("'é&e;'"))}`,
      'latin1',
    ),
  );
  expect(transforming(file('main.xsl', sheet('<xsl:include href="part.xsl"/>'))).toXml()).toBe('<r>éü</r>');
});

describe('a parameter becomes the type that it is declared with', () => {
  const text = sheet(
    `<xsl:output standalone="yes" encoding="windows-1252"/><xsl:param name="p" as="xs:integer" select="0"/><xsl:param name="d" as="xs:decimal" select="0"/>${giving('$p + $d')}`,
  );

  test.each([
    ['XSLT', () => text],
    ['a compiled stylesheet', () => exported('sum', text)],
    ['its parsed JSON', () => JSON.parse(readFileSync(join(folder, 'sum.sef.json'), 'utf8'))],
  ])('in %s', (_, stylesheet) => {
    const sum = transforming(stylesheet()).withParameter('d', 0.1);
    expect(sum.withParameter('p', 3).toXml()).toBe('<r>3.1</r>');
    expect(() => sum.withParameter('p', 3.5).toXml()).toThrow('The stylesheet');
  });
});

test('a compiled stylesheet reads its code list from the folder that it was moved to', () => {
  exported('codes', sheet(giving("document('codes.xml')")));
  mkdirSync(join(folder, 'moved'));
  file('moved/codes.xml', '<c>EUR</c>');
  const moved = file('moved/codes.sef.json', readFileSync(join(folder, 'codes.sef.json')));
  expect(transforming(moved).toXml()).toBe('<r>EUR</r>');
});

test('a large number has an exponent, as the limits in the docs say', () => {
  const summing = (expression) =>
    transforming(sheet(giving(expression)).replace('2.0', '1.0'), '<a n="1250000"/>').toXml();
  expect([summing('sum(//@n)'), summing("format-number(sum(//@n), '0')")]).toEqual(['<r>1.25E6</r>', '<r>1250000</r>']);
});

test('xsl:result-document without href gives the result, and one with href is dropped', () => {
  const body =
    '<xsl:result-document href="other.xml"><b/></xsl:result-document><xsl:result-document><a/></xsl:result-document>';
  expect(transforming(sheet(`<xsl:template match="/">${body}</xsl:template>`)).toXml()).toBe('<a/>');
});
