import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { assertXml, formatXml, Input, parseXml } from '@xml-expect/core';
import * as xmldom from '@xmldom/xmldom';
import * as oldXmldom from 'xmldom-0.8';
import { fixture, identical, readFixture, similar } from '../support.js';
import { testDomsFrom, testErrorDocumentsFrom } from './dom-cases.js';

// In Jest's jsdom environment it is there already, and could not be loaded again.
const browser = async () => globalThis.window ?? new (await import('jsdom')).JSDOM().window;

// happy-dom is only an ES module, which Jest cannot load.
const happyDom = process.env.VITEST ? [['happy-dom', async () => new (await import('happy-dom')).Window()]] : [];

describe('on either side', () => {
  const path = fixture('order.xml');
  const text = readFixture('order.xml');
  const bytes = [...readFileSync(path)];

  test.each([
    ['a Buffer', () => readFileSync(path)],
    ['a part of a larger array', () => new Uint8Array([0, ...bytes, 0]).subarray(1, -1)],
    ['a Uint8Array from another realm', () => runInNewContext('new Uint8Array(bytes)', { bytes })],
    ['an ArrayBuffer from another realm', () => runInNewContext('new Uint8Array(bytes).buffer', { bytes })],
    ['a file: URL', () => pathToFileURL(path)],
    ['Input.fromFile', () => Input.fromFile(path).build()],
    ['Input.from', () => Input.from(Input.from(text))],
    ['toXml()', () => ({ toXml: () => text })],
    ['toXML()', () => ({ toXML: () => parseXml(text) })],
    ['text with a byte-order mark', () => `\uFEFF${text}`],
  ])('%s', (_, input) => {
    expect([identical(input(), text), identical(text, input()), similar('<order/>', input())]).toEqual([
      true,
      true,
      false,
    ]);
  });
});

testDomsFrom([
  ['xmldom 0.9', async () => xmldom],
  ['xmldom 0.8', async () => oldXmldom],
  ['jsdom', browser],
  ...happyDom,
]);

testErrorDocumentsFrom([['jsdom', browser], ...happyDom]);

test.each([
  { attributes: [{ nodeName: '', value: '1' }], firstChild: null },
  { attributes: { k: '1' }, firstChild: null },
  { attributes: [], childNodes: [{}] },
  { attributes: [], firstChild: { nodeType: 42, nodeName: 'x' } },
])('a DOM that cannot be read rightly is an error (%#)', (members) => {
  expect(() => similar('<a/>', { nodeType: 1, nodeName: 'a', ...members })).toThrow('cannot be read rightly');
});

describe('source decorators', () => {
  const source = Input.from('<a> <!--c--><b>\n x\n y </b> </a>');

  test.each([
    ['withoutComments', '<a> <b>\n x\n y </b> </a>'],
    ['withWhitespaceStripped', '<a><!--c--><b>x\n y</b></a>'],
    ['withWhitespaceNormalized', '<a> <!--c--><b> x y </b> </a>'],
    ['withElementContentWhitespaceStripped', '<a><!--c--><b>\n x\n y </b></a>'],
    ['normalized', '<a> <!--c--><b>\n x\n y </b> </a>'],
  ])('%s', (method, result) => {
    expect(identical(result, source[method]())).toBe(true);
  });

  test('they compose, serve XPath too, and leave the original alone', () => {
    const cleaned = source.withoutComments().withWhitespaceStripped().withWhitespaceNormalized();
    expect(formatXml(cleaned)).toBe('<a>\n  <b>x y</b>\n</a>');
    assertXml(cleaned).doesNotHaveXPath('//comment()');
    assertXml(source).hasXPath('//comment()');
  });
});

test.each([
  [undefined, 'but is undefined'],
  [null, 'but is null'],
  [42, 'but is 42'],
  [{ a: 1 }, 'but is an object'],
  [Promise.resolve('<a/>'), 'is a promise; await it first'],
  [{ toXml: () => undefined }, 'The received XML, from toXml(), must be'],
  [Input.fromFile('no-such.xml'), 'there is no file at'],
])('%o is not XML', (input, message) => {
  expect(() => similar('<a/>', input)).toThrow(message);
});

test('a DOM built by hand gets the declarations that writing it out would add', () => {
  const document = new xmldom.DOMImplementation().createDocument('u', 'a');
  document.documentElement.setAttributeNS('v', 'k', '1');
  expect(formatXml(document)).toBe('<a xmlns="u" xmlns:ns1="v" ns1:k="1"/>');
});
