import { xml, xmlOptions } from '@xml-expect/core';
import { updated, useFolder } from '../../golden/files.js';
import { contains, identical, reportOf, similar } from '../../support.js';

useFolder();

const on = { placeholders: true };
const IGNORE = '${xmlunit.ignore}';

test.each([
  ['isNumber', ['7', '-1.5e3', ' 2 '], ['', 'seven', '0x10', '1,5']],
  ['isDateTime', ['2026-03-01', '2024-02-29T23:59:59.5+01:00'], ['', '2026-02-29', '2026-03-01T25:00', 'today']],
  ['isDateTime(dd.MM.yyyy HH:mm)', ['31.12.2026 08:15'], ['31.11.2026 08:15', '2026-12-31']],
  ["isDateTime(EEE, d MMM yyyy 'at' h a)", ['Sun, 1 Mar 2026 at 9 AM'], ['Sun, 1 Mrz 2026 at 9 AM']],
  ['matchesRegex(^\\d{2,3}(-x)?$)', ['12', '123-x'], ['1', '12-y']],
])('%s tests texts and attribute values', (keyword, accepted, refused) => {
  const placeholder = `\${xmlunit.${keyword}}`;
  for (const value of [...accepted, ...refused]) {
    const verdicts = [(v) => `<a>${v}</a>`, (v) => `<a k="${v}"/>`].map((xml) =>
      identical(xml(placeholder), xml(value), on),
    );
    expect([value, ...verdicts]).toEqual([value, accepted.includes(value), accepted.includes(value)]);
  }
});

test.each(['<a k="1">x</a>', '<a/>', '<a><b/>x<c/></a>', '<a><![CDATA[x]]></a>'])('ignore accepts %s', (test) => {
  expect(identical(`<a k="${IGNORE}">${IGNORE}</a>`, test, on)).toBe(true);
});

test.each([
  ['another attribute', `<a k="${IGNORE}"/>`, '<a j="1"/>'],
  ['a missing element', `<r><a>${IGNORE}</a></r>`, '<r/>'],
  ['elements, when it is not the only content', `<r>${IGNORE}<a/></r>`, '<r><b/><a/></r>'],
  ['anything on the received side', '<a>x</a>', `<a>${IGNORE}</a>`],
])('ignore does not stand for %s', (_, control, test) => {
  expect(similar(control, test, on)).toBe(false);
});

test('they are plain text until switched on, and the report says so', () => {
  expect(reportOf(`<a>${IGNORE}</a>`, '<a>x</a>')).toContain('would pass with { placeholders: true }');
});

test('users add handlers, and choose the delimiters', () => {
  const options = xmlOptions().withPlaceholders({
    handlers: { hasLength: (value, length) => value.length === Number(length) },
    delimiters: ['[[', ']]'],
    argumentDelimiters: ['{', '}'],
  });
  expect(['abc', 'ab'].map((text) => similar('<a>[[xmlunit.hasLength{3}]]</a>', `<a>${text}</a>`, options))).toEqual([
    true,
    false,
  ]);
});

test.each([
  ['${xmlunit.isNumbr}', "Did you mean 'isNumber'?"],
  ['${xmlunit.constructor}', 'Unknown placeholder'],
  ['No. ${xmlunit.ignore', 'must have the form'],
  ['${xmlunit.matchesRegex([)}', 'is not a regular expression'],
  ['${xmlunit.isDateTime(yyyy-qq)}', "the unknown letter 'q'"],
])('%s is an error, even against itself', (text, message) => {
  expect(() => similar(`<a>${text}</a>`, `<a>${text}</a>`, on)).toThrow(message);
});

const anyOrder = { ...on, ignoreChildNodesOrder: true };
const id = (name) => `\${xmlunit.same(${name})}`;

describe('a placeholder inside a longer value', () => {
  test.each([
    ['/p/${xmlunit.isNumber}', '/p/15', true],
    ['/p/${xmlunit.isNumber}', '/q/15', false],
    ['/p/${xmlunit.isNumber}', '/p/ 15', false],
    ['/p/${xmlunit.isNumber}', '/p/', false],
    ['INSERT (5,${xmlunit.ignore},x)', 'INSERT (5,a,b,x)', true],
    ['INSERT (5,${xmlunit.ignore},x)', 'INSERT (6,a,x)', false],
    ['${xmlunit.isNumber}x${xmlunit.isNumber}', '3x4', true],
    ['{${xmlunit.matchesRegex(^(a|b){2}$)}} {f(x)}', '{ab} {f(x)}', true],
    [`${id('a')} {f(x)}`, 'anything', false],
  ])('%s against %s', (expected, received, verdict) => {
    expect(similar(`<a b="${expected}"/>`, `<a b="${received}"/>`, on)).toBe(verdict);
    expect(contains(`<r><a>${received}</a></r>`, `<a>${expected}</a>`, anyOrder)).toBe(verdict);
  });

  test('stands for neither an absent attribute nor child elements', () => {
    expect(similar('<a b="x${xmlunit.ignore}"/>', '<a/>', on)).toBe(false);
    expect(similar('<a>x${xmlunit.ignore}</a>', '<a>x<b/></a>', on)).toBe(false);
  });

  test('in a comment, it also equals its own text', () => {
    const comment = (text) => `<a><!-- at ${text} --></a>`;
    for (const received of ['5', '${xmlunit.isNumber}'])
      expect(similar(comment('${xmlunit.isNumber}'), comment(received), on)).toBe(true);
    expect(similar(comment('${xmlunit.isNumber}'), comment('x'), on)).toBe(false);
  });

  test('an unknown or malformed one is an error, wherever it stands', () => {
    expect(() => similar('<a>${xmlunit.ignore} ${xmlunit.isNumbr}</a>', '<a/>', on)).toThrow(
      "Did you mean 'isNumber'?",
    );
    expect(() => similar('<a>x ${xmlunit.ignore</a>', '<a/>', on)).toThrow('must have the form');
  });

  test.each([
    ['/p/${xmlunit.isNumber}', '/q/15', '/q/${xmlunit.isNumber}'],
    ['v${xmlunit.isNumber}', 'w1.5', 'w${xmlunit.isNumber}'],
    ['INSERT (5,${xmlunit.ignore},x)', 'INSERT (6,secret,y)', 'INSERT (6,${xmlunit.ignore},y)'],
    ['${xmlunit.isNumber} of ${xmlunit.isNumber}', 'none of 7', 'none of ${xmlunit.isNumber}'],
    ['/p/${xmlunit.isNumber}', '/${xmlunit.ignore}/1', '${xmlunit.isText(/${xmlunit%2Eignore}/1)}'],
  ])('a golden update of %s to %s', (before, received, after) => {
    const document = (value) => `<a b="${value}">${value}</a>`;
    expect(updated(document(before), document(received))).toBe(document(after));
  });
});

describe('placeholders', () => {
  const placeholders = true;
  const typed = (type) =>
    `<a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:p="urn:p" xmlns:q="urn:p" xmlns:o="urn:o" xsi:type="${type}"/>`;

  test.each([
    ['p:T', {}, true],
    ['q:T', {}, true],
    ['o:T', {}, false],
    ['T', {}, false],
    ['o:T', { ignoreNamespaces: true }, true],
  ])('after a prefix in xsi:type, against %s with %j', (type, options, passes) => {
    expect(similar(typed('p:${xmlunit.ignore}'), typed(type), { placeholders, ...options })).toBe(passes);
  });

  test.each([false, true])('after a prefix, the attribute must be there (ignoreNamespaces: %s)', (ignoreNamespaces) => {
    expect(similar(typed('p:${xmlunit.ignore}'), '<a/>', { placeholders, ignoreNamespaces })).toBe(false);
  });

  test('a prefix before a hole stands for its namespace', () => {
    const control = xml`<a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:o="urn:p" xsi:type="o:${/^T/}"/>`;
    expect(['p:T', 'p:U', 'o:T'].map((type) => similar(control, typed(type)))).toEqual([true, false, false]);
  });

  test("as a comment's whole text", () => {
    const against = (received) =>
      similar('<a><!-- ${xmlunit.isNumber} --></a>', `<a><!--${received}--></a>`, { placeholders });
    expect([against(7), against('x')]).toEqual([true, false]);
  });

  test.each([
    ['dd.MM.yyyy', '5.4.2031', true],
    ['dd.MM.yyyy', '31.4.2031', false],
    ['yyyyMMdd', '203145', false],
  ])('isDateTime(%s) against %s', (pattern, value, passes) => {
    expect(similar(`<a>\${xmlunit.isDateTime(${pattern})}</a>`, `<a>${value}</a>`, { placeholders })).toBe(passes);
  });
});

describe('the blanks around a placeholder', () => {
  const accepts = (expected, received) => similar(expected, received, { placeholders: true });

  describe.each(['${xmlunit.isNumber}', '${xmlunit.same(n)}', '${xmlunit.matchesRegex(^\\d$)}'])('%s', (hole) => {
    test.each(['<p><b>Total:</b>#</p>', '<p xml:space="preserve">#</p>'])('count in %s', (form) => {
      const [expected, right, wrong] = [` ${hole}`, ' 5', '5'].map((text) => form.replace('#', () => text));
      expect([accepts(expected, right), accepts(expected, wrong)]).toEqual([true, false]);
    });

    test.each([`<p>\n  ${hole}\n</p>`, `<p> ${hole} </p>`])('are layout in %j', (expected) => {
      expect(['<p>5</p>', '<p>\n    5\n  </p>', '<p> </p>'].map((received) => accepts(expected, received))).toEqual([
        true,
        true,
        false,
      ]);
    });
  });

  test('are no part of an id that stands on a line of its own', () => {
    const expected = '<l><i>\n  ${xmlunit.same(a)}\n</i><r to="${xmlunit.same(a)}"/></l>';
    const options = { placeholders: true, ignoreChildNodesOrder: true };
    expect(accepts(expected, '<l><i>\n  c7\n</i><r to="c7"/></l>')).toBe(true);
    expect(similar(expected, '<l><r to="c7"/><i> c7 </i></l>', options)).toBe(true);
    expect(accepts(expected, '<l><i>\n  c7\n</i><r to="c8"/></l>')).toBe(false);
  });

  test('are no part of a number inside a longer value', () => {
    const width = xml`<a w="${expect.any(Number)}px"/>`;
    expect([similar(width, '<a w="15px"/>'), similar(width, '<a w="15 px"/>')]).toEqual([true, false]);
  });
});

test('without namespaces, an id finds its attribute among several of that name', () => {
  const options = { placeholders: true, ignoreNamespaces: true };
  const received = '<l xmlns:r="urn:r"><sldId id="256" r:id="rId2"/><rel Id="rId2"/></l>';
  expect(contains(received, '<sldId r:id="${xmlunit.same(a)}"/>', options)).toBe(true);
  expect(contains(received, '<sldId r:id="${xmlunit.same(a)}"/><rel Id="${xmlunit.same(a)}"/>', options)).toBe(true);
});

test.each([
  ['yyyy-DDD', '2024-366', '2026-366'],
  ['yyyy-DDD MM', '2026-032 02', '2026-032 03'],
  ['HH:mm:ss', '23:59:60', '23:58:60'],
  ['HH:mm:ssX', '05:29:60+05:30', '05:59:60+05:30'],
  ['EEE, dd MMM yyyy', 'Sun, 01 Mar 2026', 'Mon, 01 Mar 2026'],
  ['EEEE yy-MM-dd', 'Sunday 26-03-01', 'Friday 26-03-01'],
  ['EEE dd.MM.', 'Mon 29.02.', 'Mon 30.02.'],
])('isDateTime(%s) accepts %s, and not %s', (pattern, ...texts) => {
  const expected = `<a>\${xmlunit.isDateTime(${pattern})}</a>`;
  expect(texts.map((text) => similar(expected, `<a>${text}</a>`, { placeholders: true }))).toEqual([true, false]);
});
