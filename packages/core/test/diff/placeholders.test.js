import { xmlOptions } from '@xml-expect/core';
import { identical, reportOf, similar } from '../support.js';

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
