import { assertXml, parseXml, xml } from '@xml-expect/core';
import { contains, messageOf, passes, reportOf, similar } from '../support.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const placeholder = (keyword) => `\${xmlunit.${keyword}}`;

describe('layout and words', () => {
  test.each([{}, { rules: {} }, { ignoreIndentation: true }, { ignoreComments: true }])(
    'among words, the place of a blank counts, with %j',
    (options) => {
      const [control, test] = ['<p>See <b>a</b> <i>b</i><u>c</u>.</p>', '<p>See <b>a</b><i>b</i> <u>c</u>.</p>'];
      expect(similar(control, test, options)).toBe(false);
      expect(reportOf(control, test, options)).toContain('1 difference');
      expect(similar('<p>a <b>to</b><i>day</i></p>', '<p>a <b>to</b>\n<i>day</i></p>', options)).toBe(false);
      expect(similar('<p xml:space="preserve"> <b/></p>', '<p xml:space="preserve"><b/> </p>', options)).toBe(false);
    },
  );

  test('a comment or an instruction that moves stays similar', () => {
    expect(similar('<p><!--c--><?i?>a<b/></p>', '<p>a<b/><?i?><!--c--></p>')).toBe(true);
  });

  test.each([
    ['<r xml:space="preserve"><c> a </c></r>', '<c> a </c>', true],
    ['<r xml:space="preserve"><c>a</c></r>', '<c> a </c>', false],
    ['<r><c xml:space="preserve"> a </c></r>', '<c> a </c>', true],
    ['<r><p xml:space="preserve"><c>b</c></p><c>a</c></r>', '<c> a </c>', true],
    ['<r xml:space="preserve"><c><a/><b/></c></r>', '<c><a/> <b/></c>', false],
    ['<r xml:space="preserve"><c><a/></c></r>', '<c>\n  <a/>\n</c>', true],
  ])('%s contains %j under the xml:space of its place: %s', (received, fragment, verdict) => {
    expect(contains(received, fragment, { ignoreWhitespace: true })).toBe(verdict);
  });

  test.each([
    ['/a', '<b/>'],
    ['/b', '<a/>'],
  ])('ignoring %s at the edge of a fragment leaves no blank', (ignore, rest) => {
    expect(similar(rest, '<a/>\n<b/>', { fragments: true, ignore })).toBe(true);
  });
});

describe('where a part stands', () => {
  const table = '<t id="x"><row id="1">a</row><row id="2">b</row></t>';
  const any = () => true;

  test.each([
    ['<row id="1">WRONG</row>', { ignore: '//row[last()]/text()' }, false],
    ['<row id="2">WRONG</row>', { ignore: '//row[last()]/text()' }, true],
    ['<t><row id="1">WRONG</row></t>', { ignore: '//row[last()]/text()' }, false],
    ['<t><row id="2">WRONG</row></t>', { ignore: '//row[2]/text()' }, true],
    ['<t><row id="9">a</row></t>', { ignore: '//row[last()]/@id' }, false],
    ['<row id="999"/>', { ignore: '/*/@id' }, false],
    ['<row id="999"/>', { ignore: '/row/@id' }, true],
    ['<row id="1">a</row>', { ignore: '//row[last()]' }, true],
    ['<row id="1">WRONG</row>', { compareAs: { '//row[last()]': any } }, false],
    ['<t><row id="1">WRONG</row></t>', { compareAs: { '//row[last()]': any } }, false],
    ['<row id="999"/>', { compareAs: { '/*/@id': any } }, false],
    ['<row id="999"/>', { compareAs: { '/row/@id': any } }, true],
  ])('the table contains %s with %o: %s', (fragment, options, verdict) => {
    expect(contains(table, fragment, options)).toBe(verdict);
  });

  test('the paths of any order are read alike', () => {
    const verdicts = ['/*', '/l', '/r/l'].map((path) =>
      contains('<r><l><a/><b/></l></r>', '<l><b/><a/></l>', { ignoreChildNodesOrder: path }),
    );
    expect(verdicts).toEqual([false, true, true]);
  });

  test('among many candidates, the verdicts are the same', () => {
    const rows = `<t>${Array.from({ length: 400 }, (_, id) => `<row id="${id}"><row>a</row></row>`).join('')}</t>`;
    const verdictFor = (id, ignore) => contains(rows, `<row id="${id}"><row>WRONG</row></row>`, { ignore });
    expect([0, 399].map((id) => verdictFor(id, '/t/row[last()]/row/text()'))).toEqual([false, true]);
    expect(verdictFor(7, '/row/row/text()')).toBe(true);
  });

  test('a text in mixed content is ignored only if it could be the one that the path selects', () => {
    const ignore = '/p/text()[1]';
    expect(['<p>X<b/></p>', '<p><b/>X</p>'].map((fragment) => contains('<p>a<b/>c</p>', fragment, { ignore }))).toEqual(
      [true, false],
    );
  });

  test('a fragment that is left out wherever it could stand is an error', () => {
    for (const ignore of ['//row', '//row[@id="3"]'])
      expect(() => assertXml(table).doesNotContainXml('<row id="3"/>', { ignore })).toThrow('The ignore option');
  });

  test.each([
    ['<row id="2">b</row>', '/*/@id', true],
    ['<row id="7">b</row>', '/*/@id', false],
    ['<row id="7">b</row>', '/row/@id', true],
    ['<row id="2" new="1">b</row>', '/t/row/@new', true],
  ])('with at, %s and ignore %s: %s', (control, ignore, verdict) => {
    expect(similar(control, table, { at: '/t/row[2]', ignore })).toBe(verdict);
  });
});

describe('prefixes', () => {
  const dogs = `<r ${XSI} xmlns:k="urn:one"><g xmlns:k="urn:two"><a xsi:type="k:Dog">k:Dog</a></g></r>`;

  test.each([
    ['<a xsi:type="k:Dog"/>', {}, true],
    ['<r><g><a xsi:type="k:Dog"/></g></r>', {}, true],
    ['<a xsi:type="k:Dog"/>', { namespaces: { k: 'urn:one' } }, false],
    ['<a xsi:type="j:Dog"/>', { namespaces: { j: 'urn:two' } }, true],
    [`<a xsi:type="k:${placeholder('ignore')}"/>`, { placeholders: true }, true],
    ['<a>k:Dog</a>', { compareAs: { '//a': 'qname' } }, true],
    ['<a>j:Dog</a>', { compareAs: { '//a': 'qname' }, namespaces: { j: 'urn:two' } }, true],
  ])('a prefix in a value of %s is resolved like one in a name, with %j: %s', (fragment, options, verdict) => {
    expect(contains(dogs, fragment, options)).toBe(verdict);
  });

  test('namespaces binds a prefix in a value of a whole expected document, and never of the received one', () => {
    const options = { compareAs: { '/a': 'qname' }, namespaces: { j: 'u' } };
    const [bare, declared] = ['<a>j:Dog</a>', '<a xmlns:k="u">k:Dog</a>'];
    expect([similar(bare, declared, options), similar(declared, bare, options), similar(bare, bare, options)]).toEqual([
      true,
      false,
      true,
    ]);
    expect(
      similar(`<a ${XSI} xsi:type="j:T"/>`, `<a ${XSI} xmlns:k="u" xsi:type="k:T"/>`, { namespaces: { j: 'u' } }),
    ).toBe(true);
  });

  test('a prefix that is neither bound nor written is an error, with fragments too', () => {
    const run = assertXml(`<w:r xmlns:w="urn:w" ${XSI} w:k="1"/>`, { fragments: true });
    expect(() => run.doesNotHaveXPath('//ww:r')).toThrow("'ww' is unbound");
    expect(() => run.doesNotContainXml('<ww:r/>')).toThrow("'ww' is unbound");
    expect(() => run.doesNotContainXml('<w:r xsi:type="ww:T"/>')).toThrow("'ww' is unbound");
    expect(() => run.nodesByXPath('/*').doNotHaveAttribute('ww:k')).toThrow('is unbound');
  });

  test.each(['<u/><u/>oops', '<u/><u/>', '<w:u/>', ''])('after an XML declaration, %j is no fragment', (rest) => {
    const message = messageOf(() => assertXml(`<?xml version="1.0"?>${rest}`, { fragments: true }).hasXPath('/*'));
    expect(message).toContain('Its XML declaration says that it is a whole document');
  });

  test('no report shows the stand-in for an unbound prefix', () => {
    const fragments = true;
    const reports = [
      reportOf('<v:a/>', '<w:a/>', { fragments }),
      reportOf('<v:a xmlns:v="u"/>', '<v:a/>', { fragments }),
      reportOf('<a v:k="1"/>', '<a w:k="1"/>', { fragments }),
      reportOf('<a xmlns:v="u" v:k="1"/>', '<a v:k="2"/>', { fragments }),
      reportOf('<l><v:a/></l>', '<l><v:a/><v:a xmlns:v="u"/><v:a/></l>', { fragments }),
      messageOf(() => assertXml('<v:a/>', { fragments }).hasXPath('/a')),
      messageOf(() => assertXml('<v:a/>', { fragments }).valueByXPath('namespace-uri(/*)').isEqualTo('u')),
    ];
    expect(reports.join('\n')).not.toMatch(/unbound [vw]/);
    expect(reports[0]).toContain("Expected the unbound prefix 'v', but there is the unbound prefix 'w'");
  });
});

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
