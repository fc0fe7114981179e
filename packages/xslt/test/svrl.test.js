import { readFileSync } from 'node:fs';
import { assertXml } from '@xml-expect/core';
import { Schematron } from '@xml-expect/xslt';
import { exported, giving, sheet, useFolder } from './stylesheets.js';

useFolder();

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

test.each(['sch', 'xsl'])('ignore leaves nodes out before rules in .%s see them', (extension) => {
  const rules = Schematron.from(readFileSync(`test-fixtures/schemas/invoice-rules.${extension}`, 'utf8'));
  const invoice =
    '<invoice xmlns="urn:example:invoice"><total old="1">9</total><line amount="5"/><total>6</total></invoice>';
  expect(rules.validate(invoice, { ignore: '//*[@old]' }).problems).toMatchObject([
    { id: 'SUM', path: '/*:invoice/*:total[2]' },
  ]);
});
