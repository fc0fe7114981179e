import { parseXml } from '@xml-expect/core';
import { identical, readFixture, similar } from '../support.js';

const textIn = (input) => parseXml(input).documentElement.textContent;
const declaring = (encoding, hex) =>
  Buffer.concat([
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>\n<a>`),
    Buffer.from(hex, 'hex'),
    Buffer.from('</a>'),
  ]);

describe.each(['feed.xml', 'soap.xml', 'drawing.svg', 'settings.plist', 'pom.xml'])('%s', (name) => {
  const original = readFixture(`samples/${name}`);

  test.each([
    ['UTF-8', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['ISO-8859-1', (text) => Buffer.from(text, 'latin1')],
    ['windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('is similar to itself in %s, with any line ends (%#)', (encoding, encode) => {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      const saved = original.replace('UTF-8', encoding).replaceAll('\n', lineEnd);
      expect(similar(original, encode(saved))).toBe(true);
      expect(similar(original, encode(saved.replace(/[À-ÿ]/, '?')))).toBe(false);
    }
  });
});

test.each([
  ['windows-1252', '8093', '€“'],
  ['ISO-8859-1', '80e9', '\u0080é'],
  ['ISO-8859-15', 'a4', '€'],
  ['ISO-8859-2', 'b3', 'ł'],
  ['windows-1251', 'c4e0', 'Да'],
  ['Shift_JIS', '93fa967b', '日本'],
  ['EUC-KR', 'c7d1', '한'],
])('%s is decoded as declared', (encoding, hex, text) => {
  expect(textIn(declaring(encoding, hex))).toBe(text);
});

test.each([
  ['UTF-8', 'e9', 'at line 2, column 4: the bytes here are not valid UTF-8'],
  ['Shift_JIS', '81', 'not valid Shift_JIS'],
  ['US-ASCII', 'e9', 'not valid US-ASCII'],
  ['UTF-16', '41', 'it declares UTF-16, but its bytes are not UTF-16'],
  ['EBCDIC-X', '41', 'its encoding, EBCDIC-X, is not supported'],
])('wrong bytes for %s are an error that names it', (encoding, hex, message) => {
  expect(() => parseXml(declaring(encoding, hex))).toThrow(message);
});

test('a byte-order mark wins over the declaration', () => {
  expect(textIn(Buffer.from('\uFEFF<?xml version="1.0" encoding="UTF-8"?><a>é</a>', 'utf16le'))).toBe('é');
});

test("a string's declared encoding does not affect it", () => {
  expect(textIn('<?xml version="1.0" encoding="Shift_JIS"?><a>é€</a>')).toBe('é€');
});

test('CRLF equals LF, while U+0085 and U+2028 are ordinary characters', () => {
  expect(identical('<a>\n</a>', '<a>\r\n</a>')).toBe(true);
  expect(textIn('<a>\u0085\u2028</a>')).toBe('\u0085\u2028');
  expect(similar('<a>\n</a>', '<a>\u0085</a>', { normalizeWhitespace: true })).toBe(false);
});
