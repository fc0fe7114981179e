import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { assertXml } from '@xml-expect/core';
import { Input, Schematron } from '@xml-expect/xslt';

const folder = mkdtempSync(join(tmpdir(), 'xslt é-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return Input.fromFile(join(folder, name));
}

/** What the command in the docs makes of a stylesheet. */
function exported(name, text) {
  file(`${name}.xsl`, text);
  const options = [`-xsl:${name}.xsl`, `-export:${name}.sef.json`, '-nogo', '-relocate:on'];
  execFileSync(process.execPath, [resolve('packages/xslt/node_modules/xslt3/xslt3.js'), ...options], { cwd: folder });
  return Input.fromFile(join(folder, `${name}.sef.json`));
}

const sheet = (body) =>
  `<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="xs">${body}</xsl:stylesheet>`;
const giving = (expression) => `<xsl:template match="/"><r><xsl:value-of select="${expression}"/></r></xsl:template>`;
const transforming = (stylesheet, source = '<a/>') => Input.byTransforming(source).withStylesheet(stylesheet);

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

describe('Schematron', () => {
  const text = readFileSync('test-fixtures/schemas/invoice-rules.xsl', 'utf8');
  const invoice = (total, note = '<note/>') =>
    `<invoice xmlns="urn:example:invoice">\n  <line amount="0.1"/><line amount="0.2"/>${note}\n  <total>${total}</total>\n</invoice>`;

  describe.each([
    ['XSLT', () => text],
    ['.sef.json', () => exported('rules', text)],
  ])('from %s', (_, compiled) => {
    let rules;
    beforeAll(() => {
      rules = Schematron.from(compiled());
    });

    test('a failed assert is a problem, and a warning is none', () => {
      expect(rules.validate(invoice('0.4', ''))).toEqual({
        valid: false,
        problems: [
          {
            id: 'SUM',
            flag: 'fatal',
            message: 'The total must be the sum of the lines.',
            path: '/*:invoice/*:total',
            excerpt: '<total>0.4</total>',
            line: 3,
            column: 3,
          },
        ],
        warnings: [expect.objectContaining({ id: 'NOTE', role: 'warning', path: '/*:invoice' })],
      });
      expect(invoice('0.3', '')).toBeValidXml(rules);
    });

    test('a document to which no rule applies is an error', () => {
      expect(() => expect('<order/>').not.toBeValidXml(rules)).toThrow('None of the Schematron rules applies');
    });
  });

  test('the rules are a schema like any other', () => {
    const rules = Schematron.from(text);
    const dtd =
      '<!ELEMENT invoice (line*, note, total)><!ATTLIST invoice xmlns CDATA #IMPLIED><!ELEMENT line EMPTY><!ATTLIST line amount CDATA #IMPLIED><!ELEMENT note EMPTY><!ELEMENT total ANY>';
    expect(invoice('0.3', '')).not.toBeValidXml([dtd, rules]);
    expect(() => expect(invoice('0.4')).toBeValidXml([dtd, rules])).toThrow(
      '1) [SUM] The total must be the sum of the lines. (fatal)',
    );
    expect(() => assertXml(`<mail>\n${invoice('0.4')}</mail>`, { at: '/mail/*' }).isValidAgainst(rules)).toThrow(
      'at /mail/*:invoice/*:total (4:3)',
    );
  });

  test.each([
    [sheet(giving('1')), 'is not SVRL'],
    [sheet(''), 'is not SVRL'],
    ['<schema xmlns="http://purl.oclc.org/dsdl/schematron"/>', 'no rule to run'],
    ['{ "name": "other" }', 'is not a .sef.json'],
  ])('what is no compiled Schematron is an error (%#)', (stylesheet, message) => {
    expect(() => Schematron.from(stylesheet).validate('<a/>')).toThrow(message);
  });
});
