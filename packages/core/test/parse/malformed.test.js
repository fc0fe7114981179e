import { parseXml, XmlParseError } from '@xml-expect/core';
import { identical, messageOf, similar, thrownBy } from '../support.js';

test('the error has the side, the cause, the place and a caret', () => {
  expect(messageOf(() => similar('<a/>', '<menu>\n  <dish>Fish & chips</dish>\n</menu>'))).toMatchInlineSnapshot(`
    "The received XML is not well-formed at line 2, column 14: a bare "&" must be written as "&amp;".

      2 |   <dish>Fish & chips</dish>
        |              ^"
  `);
  expect(() => similar('<a>', '<a/>')).toThrow(/^The expected XML is not well-formed/);
});

test.each([
  ['<a>\n<b></a>', 2, 4, 'the end tag </a> does not match the unclosed tag <b> from line 2'],
  ['<a>\n <b>', 2, 2, 'unclosed tag: <b> is never closed'],
  ['<a><p:b/></a>', 1, 4, 'the prefix "p" is unbound'],
  ['<a k="x?y=1&z=2"/>', 1, 12, 'a bare "&" must be written as "&amp;"'],
  ['<a>1 < 2</a>', 1, 6, 'must be written as "&lt;"'],
  ['<a>&nbsp;</a>', 1, 4, 'the entity "&nbsp;" is undeclared'],
  ['<a k=1/>', 1, 6, 'an attribute value must be in quotes'],
  ['<a k="1" k="2"/>', 1, 1, 'the attribute "k" appears twice'],
  ['<a xmlns:p="u" xmlns:q="u" p:k="1" q:k="2"/>', 1, 36, 'appears twice'],
  ['<a/>\n<b/>', 2, 1, 'a second root element'],
  ['<a/> x', 1, 6, 'text outside the root element'],
  ['<a><!-- x</a>', 1, 4, 'this comment is never closed'],
  ['<a>\u0001</a>', 1, 4, 'the character \\u0001 is not allowed'],
  ['<a>\uD800</a>', 1, 4, 'half of a surrogate pair'],
  ['', 1, 1, 'it is empty'],
  ['{"error": 500}', 1, 1, 'it looks like JSON'],
  ['[object Object]', 1, 1, 'an object that was turned into a string'],
  ['&lt;a/&gt;', 1, 1, 'escaped once too often'],
  ['<html><title>502 Bad Gateway</title><hr></html>', 1, 41, "it looks like an HTML page ('502 Bad Gateway')"],
  ['fixtures/order.xml', 1, 1, "pass Input.fromFile('fixtures/order.xml')"],
])('%j is refused at %d:%d', (text, line, column, cause) => {
  const error = thrownBy(() => parseXml(text));
  expect(error).toBeInstanceOf(XmlParseError);
  expect(error).toMatchObject({ line, column, message: expect.stringContaining(cause) });
});

test('a line break before the declaration is accepted in a control alone', () => {
  const text = '\n  <?xml version="1.0"?><a/>';
  expect(identical(text, text.trim())).toBe(true);
  expect(() => similar(text, text)).toThrow(/^The received XML .* a line break or space comes before it/);
});

test('parsed nodes know their line and column', () => {
  const { lastChild } = parseXml('<a>\r\n  <b\n k="1"/></a>').documentElement;
  const places = [lastChild, lastChild.getAttributeNode('k')].map((node) => [node.lineNumber, node.columnNumber]);
  expect(places).toEqual([
    [2, 3],
    [3, 2],
  ]);
});

test('a hinted path can be pasted, backslashes and all', () => {
  expect(() => expect(String.raw`C:\new\o'a.xml`).toHaveXPath('/a')).toThrow(
    String.raw`Input.fromFile('C:\\new\\o\'a.xml')`,
  );
});
