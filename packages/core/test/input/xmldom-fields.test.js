// The DOM that users get is built by setting fields of xmldom's nodes, since its factories would check each name again
// and refuse entity references. That is not xmldom's public API, so its version is pinned, and these tests hold what we
// assume. Run them before you change the version.
import { parseXml } from '@xml-expect/core';

const text = '<!DOCTYPE p:a SYSTEM "a.dtd"><p:a xmlns:p="urn:p" p:k="1">x&e;<![CDATA[<]]><p:b/></p:a>';

test('xmldom finds our nodes by the names that we set', () => {
  const root = parseXml(text).documentElement;
  expect([root.tagName, root.localName, root.prefix, root.namespaceURI]).toEqual(['p:a', 'a', 'p', 'urn:p']);
  expect([root.getAttribute('p:k'), root.getAttributeNS('urn:p', 'k'), root.lookupNamespaceURI('p')]).toEqual([
    '1',
    '1',
    'urn:p',
  ]);
  expect(root.getElementsByTagNameNS('urn:p', 'b')).toHaveLength(1);
});

test('xmldom keeps an entity reference that was appended as a text, and writes the document out again', () => {
  const document = parseXml(text);
  expect(Array.from(document.documentElement.childNodes, ({ nodeType }) => nodeType)).toEqual([3, 5, 4, 1]);
  expect(document.doctype.name).toBe('p:a');
  expect(String(document)).toBe(text);
});
