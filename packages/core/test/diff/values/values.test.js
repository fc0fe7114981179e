import { assertXml, parseXml, xml } from '@xml-expect/core';
import { contains, messageOf, passes, reportOf, similar } from '../../support.js';

const placeholder = (keyword) => `\${xmlunit.${keyword}}`;

describe('what a value is', () => {
  const ignore = placeholder('ignore');

  test.each([
    [`<!--${ignore}-->`, '<e>boom</e>', false],
    [`<!--${ignore}-->`, '<!--boom-->', true],
    [ignore, 'a<!--c-->b', true],
    [ignore, '<?i?>', true],
  ])('the content %s against %s: %s', (control, test, verdict) => {
    expect(similar(`<r>${control}</r>`, `<r>${test}</r>`, { placeholders: true })).toBe(verdict);
  });

  test.each([
    ['<e>boom<b/></e>', xml`<e>${''}<b/></e>`, false],
    ['<e><b/>boom</e>', xml`<e><b/>${''}</e>`, false],
    ['<e><b/>boom</e>', xml`<e>${''}<b/></e>`, true],
    ['<e><a/>boom<b/></e>', xml`<e><a/>\n${''}\n<b></b></e>`, false],
    ['<e>\n  <a>text</a>\n  <b/>\n</e>', xml`<e>${''}<b/></e>`, true],
    ['<e><b>x</b>boom</e>', xml`<e><b>x</b>${''}${''}</e>`, false],
    ['<e>boom<b/></e>', xml`<e>bo${''}om<b/></e>`, true],
  ])('%j contains the template %s: %s', (received, template, verdict) => {
    for (const options of [{}, { ignoreWhitespace: true }, { parser: parseXml }])
      expect(contains(received, template, options)).toBe(verdict);
  });

  test('the text that an empty interpolation refuses is shown', () => {
    expect(messageOf(() => assertXml('<e>boom<b/></e>').containsXml(xml`<e>${''}<b/></e>`))).toContain(
      "Unexpected text 'boom'",
    );
  });

  const asKind = (expected, received, kind, options) =>
    similar(`<v>${expected}</v>`, `<v>${received}</v>`, { compareAs: { '/v': kind }, ...options });

  test.each([
    ['12,5', '12,05', false],
    ['1,00', '1,000', false],
    ['1 00', '1 000', false],
    ['#00e000', '#000000', false],
    ['#1e1', '#10', false],
    ['00e000', '000000', false],
    ['url(#g1)', 'url(#g01)', false],
    ['Room 1', 'Room1', false],
    ['0,0 1.5,2', '0,0.0 1.50,2', true],
    ['M1 1e-17', 'M1-1e-17', true],
    ['0.5 0.5', '.5.5', true],
    ['1', ' 1.0', true],
    ['7', '007', true],
    ['1px solid #001', '1.001px solid #001', true],
  ])('as numbers, %j and %j: %s', (expected, received, verdict) => {
    expect(asKind(expected, received, { as: 'numbers', tolerance: 0.01 })).toBe(verdict);
  });

  test('a function is asked about empty elements', () => {
    const isFilled = (_, received) => received !== '';
    expect([asKind('', '', isFilled), asKind('', 'x', isFilled), asKind('x', '', isFilled)]).toEqual([
      false,
      true,
      false,
    ]);
    expect(reportOf('<v/>', '<v/>', { compareAs: { '/v': isFilled } })).toContain('the function in compareAs');
  });

  test('the tolerance does not overrule a kind, but serves values that are not of it', () => {
    const options = { numericTolerance: 1 };
    expect(asKind('20260101', '20260102', 'dateTime', options)).toBe(false);
    expect(asKind('123', '00123', 'ignoreCase', options)).toBe(false);
    expect(asKind('1', '0', 'boolean', options)).toBe(false);
    expect(asKind('5', '5.5', 'dateTime', options)).toBe(true);
  });

  test('whitespace options apply inside a carried document, and not to its markup', () => {
    const carried = (attribute, text) => `<![CDATA[<a k="${attribute}">${text}</a>]]>`;
    const options = { normalizeWhitespace: true };
    expect(asKind(carried('x y', ''), carried('x  y', ''), 'xml', options)).toBe(false);
    expect(asKind(carried('x', 'a b'), carried('x', ' a  b'), 'xml', options)).toBe(true);
    expect(asKind('no  XML', ' no XML', 'xml', options)).toBe(true);
  });

  test.each([
    ['20260301T090000Z', true],
    ['2026-03-01T09', true],
    ['2016-12-31T23:59:60Z', true],
    ['2017-01-01T05:29:60+05:30', true],
    ['2016-12-31T23:58:60Z', false],
    ['2026-02-30', false],
    ['2026-03-01T24:00:01Z', false],
  ])('isDateTime and the kind agree that %s is a date: %s', (date, verdict) => {
    expect(
      passes(() =>
        assertXml(`<v>${date}</v>`)
          .and(`<v>${placeholder('isDateTime')}</v>`)
          .withPlaceholders()
          .areSimilar(),
      ),
    ).toBe(verdict);
    expect(asKind(date, ` ${date}`, 'dateTime')).toBe(verdict);
  });

  test('a leap second is an instant of its own', () => {
    const others = ['2017-01-01T00:59:60+01:00', '2017-01-01T00:00:00Z', '2016-12-31T23:59:59Z'];
    expect(others.map((other) => asKind('2016-12-31T23:59:60Z', other, 'dateTime'))).toEqual([true, false, false]);
  });
});
