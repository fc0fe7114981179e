import { assertXml, xml, xmlOptions } from '@xml-expect/core';
import { contains, passes, repeat, reportOf, similar } from '../../support.js';

const NAMES = 'xmlns:a="u" xmlns:b="u" xmlns:c="v"';

describe.each([
  [
    'numbers',
    [
      ['M 1.0 2', 'M 1 2'],
      ['1.50px', '1.5px'],
      ['1e3', '1000'],
    ],
    [
      ['1px', '1em'],
      ['1 2', '1 2 3'],
      ['9007199254740993', '9007199254740992'],
      ['a', 'b'],
    ],
  ],
  [{ as: 'numbers', tolerance: 0.01 }, [['M 0.10 2', 'M 0.11 2']], [['M 0.10 2', 'M 0.12 2']]],
  [
    'dateTime',
    [
      ['2026-03-01T09:00:00+01:00', 'Sun, 01 Mar 2026 08:00:00 GMT'],
      ['2026-03-01T08:00', '2026-03-01T08:00:00.000'],
      ['1 Mar 26 03:00 EST', '20260301T0800Z'],
    ],
    [
      ['2026-03-01T08:00Z', '2026-03-01T08:00'],
      ['2026-03-01T08:00:00.0001Z', '2026-03-01T08:00:00.0002Z'],
      ['2026-02-30', '2026-03-02'],
      ['Mon, 01 Mar 2026 08:00 GMT', '2026-03-01T08:00Z'],
    ],
  ],
  [
    { as: 'dateTime', tolerance: 1000 },
    [['2026-03-01T08:00:00Z', '2026-03-01T07:59:59Z']],
    [['2026-03-01T08:00:00Z', '2026-03-01T08:00:01.001Z']],
  ],
  [
    'boolean',
    [
      ['1', 'true'],
      ['maybe', 'maybe'],
    ],
    [
      ['0', 'true'],
      ['yes', 'true'],
    ],
  ],
  [
    'tokens',
    [
      ['a b', ' b  a'],
      ['', ' '],
    ],
    [
      ['a b', 'a'],
      ['a a', 'a'],
    ],
  ],
  ['ignoreCase', [['Open', 'OPEN']], [['Open', 'Opened']]],
  [
    'base64',
    [['aGVsbG8gd29ybGQ=', 'aGVs&#10; bG8g d29ybGQ=']],
    [
      ['aGVsbG8=', 'aGVsbA=='],
      ['a*b', 'a* b'],
    ],
  ],
  [
    'qname',
    [
      ['a:Server', 'b:Server'],
      ['z:Server', 'z:Server'],
    ],
    [
      ['a:Server', 'c:Server'],
      ['a:Server', 'Server'],
    ],
  ],
  [
    'xml',
    [['&lt;a  k="1"/>'.replaceAll('"', "'"), "&#10;&lt;?xml version='1.0'?>&lt;a k='1'>&lt;/a>"]],
    [
      ['&lt;a/>', '&lt;b/>'],
      ['&lt;a', '&lt;a '],
    ],
  ],
  [
    (expected, received) => received.length > expected.length,
    [
      ['a', 'xy'],
      ['', 'x'],
    ],
    [['a', 'a']],
  ],
])('as %o', (kind, equal, different) => {
  const cases = [...equal.map((pair) => [...pair, true]), ...different.map((pair) => [...pair, false])];

  test.each(cases)('%j against %j: %s', (expected, received, verdict) => {
    const record = (value) => `<v k="${value}">${value}</v>`;
    const [control, test] = [`<r ${NAMES}>${record(expected)}<o/></r>`, `<r ${NAMES}><o/>${record(received)}</r>`];
    for (const text of ['//v', '/r/v/text()']) {
      const options = { compareAs: { '//@k': kind, [text]: kind }, ignoreChildNodesOrder: true };
      expect([similar(control, test, options), contains(test, record(expected), options)]).toEqual([verdict, verdict]);
    }
  });
});

test.each([
  ['xmlns:a="u"', 'xmlns:a="v"'],
  ['xmlns:a="u"', ''],
])('one qname as written differs under %j and %j', (first, second) => {
  expect(similar(`<f ${first}>a:Server</f>`, `<f ${second}>a:Server</f>`, { compareAs: { '/f': 'qname' } })).toBe(
    false,
  );
});

test('a path may select on one side only', () => {
  expect(similar('<a>1</a>', '<a>1.0</a>', { compareAs: { '/a[contains(., ".")]': 'numbers' } })).toBe(true);
});

test('a placeholder or a matcher wins over a kind', () => {
  const options = { compareAs: { '/a': () => true }, placeholders: true };
  expect(
    ['<a>${xmlunit.isNumber}</a>', xml`<a>${/\d/}</a>`].map((control) => similar(control, '<a>x</a>', options)),
  ).toEqual([false, false]);
});

test("the later path wins, and a call's map merges with the project's", () => {
  const pair = assertXml('<r><a>TRUE</a><b>X</b></r>', {
    compareAs: { '//a': 'ignoreCase', '/r/*': 'ignoreCase' },
  }).and('<r><a>1</a><b>x</b></r>');
  const variants = [
    pair,
    pair.compareAs({ '//a': 'boolean' }),
    pair.compareAs('//a/text()', 'boolean').compareAs('//a', 'tokens'),
  ];
  expect(variants.map((each) => passes(() => each.areSimilar()))).toEqual([false, true, false]);
});

test('carried documents compare under the same options, those with paths aside', () => {
  const carrying = (inner) => `<m><![CDATA[${inner}]]></m>`;
  const options = { compareAs: { '/m': 'xml' }, ignoreChildNodesOrder: true, placeholders: true, ignore: '//b' };
  const control = carrying('<r><a>${xmlunit.isNumber}</a><b/></r>');
  expect(['<r><b/><a>1</a></r>', '<r><a>1</a></r>'].map((inner) => similar(control, carrying(inner), options))).toEqual(
    [true, false],
  );
  expect(similar(xml`<m>${'<a>${xmlunit.ignore}</a>'}</m>`, carrying('<a>1</a>'), options)).toBe(false);
});

test.each([
  [{ '//a': 'datetme' }, "Did you mean 'dateTime'?"],
  [{ '//a': { as: 'tokens', tolerance: 1 } }, 'take a tolerance'],
  [{ '//a': { as: 'numbers', tolerence: 1 } }, "Did you mean 'tolerance'?"],
  [{ '//a': 3 }, 'must be an object from XPaths to kinds'],
  [{ '/': 'xml' }, 'selects other nodes'],
  [{ '//a': async () => true }, 'returned a promise'],
])('%o is an error', (compareAs, message) => {
  expect(() => similar('<a>1</a>', '<a>1</a>', { compareAs })).toThrow(message);
});

describe('a report', () => {
  test('says when a value is not of its kind, and when a path matched nothing', () => {
    expect(
      reportOf('<a>2026-03-01</a>', '<a>soon</a>', xmlOptions().compareAs({ '/a': 'dateTime', '//b': 'tokens' })),
    ).toMatchInlineSnapshot(`
      "1 difference:
      1) <a>: Expected text value '2026-03-01' but was 'soon', at /a (expected 1:4, received 1:4)
         The received value is not a date in ISO 8601 or as in RSS, so they were compared as text, not as dateTime.

      - Expected
      + Received
      - <a>2026-03-01</a>
      + <a>soon</a>

      Note: the compareAs path '//b' matched nothing on either side."
    `);
  });

  test('shows the changes inside a carried document', () => {
    expect(
      reportOf('<m>&lt;a k="1"/></m>', '<m>&lt;a k="2"/></m>', { compareAs: { '/m': 'xml' } }),
    ).toMatchInlineSnapshot(`
      "1 difference:
      1) <m>: the XML in this value differs, at /m (expected 1:4, received 1:4)
           1 difference:
           1) k of <a>: Expected attribute value '1' but was '2', at /a/@k (expected 1:4, received 1:4)
           - <a k="1"/>
           + <a k="2"/>

      - Expected
      + Received
      - <m>&lt;a k="1"/></m>
      + <m>&lt;a k="2"/></m>"
    `);
  });

  test.each([
    ['<r><p d="M 1.0"/><p d="M 2.0"/></r>', '<r><p d="M 1"/><p d="M 2"/></r>', "compareAs: { '//@d': 'numbers' }"],
    [
      '<r xmlns="u"><on>1</on></r>',
      '<r xmlns="u">\n<on>true</on></r>',
      "ignoreIndentation: true, compareAs: { '//*:on': 'boolean' }",
    ],
    ['<r><p d="M 1.0"/><p d="M 2.0"/></r>', '<r><p d="M 1"/><p d="M 3"/></r>', undefined],
    ['<r a="1.0" b="2.0"/>', '<r a="1" b="2"/>', undefined],
  ])('on %j and %j hints at %s', (control, test, options) => {
    expect(/^Hint: .* pass \{ (.*) \}/m.exec(reportOf(control, test))?.[1]).toBe(options);
  });
});

test('kinds with a canonical form pair shuffled records by look-up', () => {
  let asked = 0;
  const compareAs = { '//@on': 'dateTime', '//n': 'numbers', '//@k': () => ++asked };
  const list = (make) => `<r>${repeat(500, make)}</r>`;
  const control = list((id) => `<i k="${id}" on="2026-03-01T08:00Z"><n>${id}.0</n></i>`);
  const test = list((id) => `<i k="x${id}" on="2026-03-01T09:00+01:00"><n>${(id * 7) % 500}</n></i>`);
  expect(similar(control, test, { compareAs, ignoreChildNodesOrder: true })).toBe(true);
  expect(asked).toBeLessThan(600);
});
