import { parseXml, xml } from '@xml-expect/core';
import { fc, holds } from '../arbitraries.js';
import { identical, reportOf, similar } from '../support.js';

test.each([
  ['a RegExp', /^INV-\d+$/g, 'INV-7', 'INV-'],
  ['a predicate', (value) => value.length === 2, 'ab', 'abc'],
  ['a string matcher', expect.stringContaining('b'), 'abc', 'xyz'],
  ['a negated matcher', expect.not.stringContaining('1'), '2', '1'],
  ['expect.any(Number)', expect.any(Number), '1.5', 'one'],
  ['expect.closeTo', expect.closeTo(0.3, 2), '0.301', '0.4'],
  ['expect.any(Boolean)', expect.any(Boolean), 'true', 'yes'],
])('%s tests the value at its place', (_, test, accepted, refused) => {
  const control = xml`<a k="${test}">${test}</a>`;
  const passes = ([attribute, text]) => identical(control, `<a k="${attribute}">${text}</a>`);
  expect(
    [
      [accepted, accepted],
      [accepted, refused],
      [refused, accepted],
    ].map(passes),
  ).toEqual([true, false, false]);
});

test('expect.any(String) takes digits too, but no absent attribute', () => {
  const control = xml`<a k="${expect.any(String)}"/>`;
  expect(['<a k="1"/>', '<a/>'].map((test) => similar(control, test))).toEqual([true, false]);
});

test('tests can stand amid text', () => {
  const control = xml`<a>${/^\d+$/} of ${/^\d+$/} pages</a>`;
  expect(['<a>2 of 10 pages</a>', '<a>2 of x pages</a>'].map((test) => similar(control, test))).toEqual([true, false]);
});

test('any string stays text, in content, attributes and CDATA', () => {
  const texts = fc.string({
    unit: fc.constantFrom(...'<>&"\']x \t\n\r\u0085\u{F4000}', ']]>', '&amp;', '${xmlunit.ignore}'),
  });
  holds(300, texts, (text) => {
    const root = parseXml(
      xml`<a d="${text}" s='${text}'><t>${text}</t><c><![CDATA[]${text}>]]></c></a>`,
    ).documentElement;
    const values = [
      root.getAttribute('d'),
      root.getAttribute('s'),
      root.firstChild.textContent,
      root.lastChild.textContent,
    ];
    expect(values).toEqual([text, text, text, `]${text}>`]);
  });
});

test('interpolated text is never a placeholder', () => {
  expect(similar(xml`<a>${'${xmlunit.ignore}'}</a>`, '<a>x</a>', { placeholders: true })).toBe(false);
});

test('nested templates, and arrays of them, are markup', () => {
  const items = [1, 2].map((id) => xml`<i id="${id}">${/x/}</i>`);
  expect(identical(xml`<r>${xml`<h/>`}${items}</r>`, '<r><h/><i id="1">x</i><i id="2">xx</i></r>')).toBe(true);
});

test('a report shows the test that failed', () => {
  expect(reportOf(xml`<no>${/^INV/}</no>`, '<no>7</no>')).toContain("Expected text value '${/^INV/}' but was '7'");
});

test.each([
  [() => xml`<a>${undefined}</a>`, 'but got undefined'],
  [() => xml`<a ${'k="1"'}/>`, 'must stand between the quotes'],
  [() => xml`<!--${'-->'}--><a/>`, 'cannot stand in a comment'],
  [() => xml('<a/>'), 'is a template tag'],
  [() => similar('<a>x</a>', xml`<a>${/x/}</a>`), 'can only be the expected XML'],
  [() => similar(xml`<a>${async () => false}</a>`, '<a>x</a>'), 'returned a promise'],
])('misuse is an error (%#)', (action, message) => {
  expect(action).toThrow(message);
});

describe('a test with state', () => {
  const anyOrder = { ignoreChildNodesOrder: true };

  test('a matcher with a global RegExp gives each value its own answer', () => {
    const control = xml`<r><a>${expect.not.stringMatching(/secret/g)}</a><b/></r>`;
    for (const text of ['secret', 'secret', 'secrets'])
      expect(similar(control, `<r><a>${text}</a><b/></r>`, anyOrder)).toBe(false);
  });

  test('a predicate is asked once about a value, and again in the next assertion', () => {
    const asked = [];
    const control = xml`<r><a>${(value) => value === 'x' && asked.push(value) > 1}</a><b/></r>`;
    expect([1, 2].map(() => similar(control, '<r><a>x</a><b/></r>', anyOrder))).toEqual([false, true]);
    expect(asked).toEqual(['x', 'x']);
  });
});

describe('holes and text', () => {
  const placeholders = true;
  const onlyWords = { defaultRule: { CDATA: { applyRegex: [{ replaceFrom: /\W/, replaceTo: '' }] } } };

  test.each([
    ['${xmlunit.isNumber(}-${xmlunit.isNumber()}', 'must have the form'],
    ['${xmlunit.isNumber(2)}', 'takes no argument'],
  ])('%s is an error', (text, message) => {
    expect(() => similar(`<a>${text}</a>`, '<a>12</a>', { placeholders })).toThrow(message);
  });

  test.each([xml`<a>No. ${/^\d+$/}</a>`, '<a>${xmlunit.matchesRegex(^No\\d+$)}</a>'])(
    'a rule leaves the hole in %s alone',
    (control) => {
      const verdicts = ['No. 7', 'No.'].map((text) =>
        similar(control, `<a>${text}</a>`, { placeholders, rules: onlyWords }),
      );
      expect(verdicts).toEqual([true, false]);
    },
  );

  test.each([
    [xml`<a> <!--c-->${'${xmlunit.ignore}'}</a>`, { ignoreComments: true }],
    [xml`<a> <b/>${'${xmlunit.ignore}'}</a>`, { ignore: '//b' }],
    [xml`<a> <!--c-->${'${xmlunit.ignore}'}</a>`.withoutComments(), {}],
    [xml`<a>${'${xmlunit.ignore}'}<!--c--></a>`, { parser: parseXml, ignoreComments: true }],
    [
      '<a>$!{xmlunit.ignore}</a>',
      { rules: { defaultRule: { CDATA: { applyRegex: [{ replaceFrom: '!', replaceTo: '' }] } } } },
    ],
  ])('text never becomes a placeholder (%#)', (control, options) => {
    expect(similar(control, '<a>x</a>', { ...options, placeholders })).toBe(false);
  });

  test('a character reference never becomes a hole', () => {
    expect(similar(xml`<a k="&#xF4000;">${/x/}</a>`, '<a k="x">x</a>')).toBe(false);
  });
});
