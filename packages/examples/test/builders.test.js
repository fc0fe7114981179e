// Nodes of other libraries that look like a DOM.
import '@xml-expect/vitest';
import { DOMParser } from 'linkedom';
import { expect, test } from 'vitest';
import xmlbuilder from 'xmlbuilder';
import { create } from 'xmlbuilder2';

test('a node of xmlbuilder, whose texts are escaped already', () => {
  const node = xmlbuilder.create('a').att('k', '<').txt('x & y');
  expect(node).toBeSimilarXml('<a k="&lt;">x &amp; y</a>');
  expect(node.doc()).toContainXml('<a>x &amp; y</a>');
});

test('a builder of xmlbuilder2, and its node', () => {
  const builder = (text) => create().ele('a').txt(text);
  expect(builder('x & y').node).toBeSimilarXml('<a>x &amp; y</a>');
  expect(() => expect(builder('x &amp; y').node).not.toContainXml('<a>x &amp; y</a>')).toThrow('toString()');
  expect(() => expect(builder('x')).toBeWellFormedXml()).toThrow('If its toString() gives XML, pass that');
});

test.each(['<a><B k="1"/></a>', '<a xmlns="urn:a" xmlns:p="urn:p"><p:b p:k="1"><c xmlns=""/><d/></p:b></a>'])(
  "linkedom's DOM of %s, which is not in the namespace of XHTML",
  (text) => expect(new DOMParser().parseFromString(text, 'text/xml')).toBeIdenticalXml(text),
);
