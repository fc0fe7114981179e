import { assertXml } from '@xml-expect/core';
import { messageOf } from '../../support.js';

describe.each([
  ['the document', (say) => say(assertXml('<a n="1"/>')).hasXPath('/b')],
  ['the rest of the chain', (say) => say(assertXml('<a n="1"/>')).valueByXPath('//@n').asInt().isZero()],
  ['a comparison', (say) => say(assertXml('<a/>').and('<b/>')).ignoreComments().areSimilar()],
  ['nodes', (say) => say(assertXml('<a/>').nodesByXPath('/a')).first().and('<b/>').areSimilar()],
  ['a node', (say) => say(assertXml('<a/>').at('/a')).containsXml('<b/>')],
  ['a list', (say) => say(assertXml('<a/>').nodesByXPath('/a').extractingText()).hasSize(2)],
  ['a value', (say) => say(assertXml('<a>x</a>').valueByXPath('/a')).asXml('w').hasXPath('/b')],
  ['a number', (say) => say(assertXml('<a>1</a>').valueByXPath('/a').asInt()).isZero()],
  ['a boolean', (say) => say(assertXml('<a>1</a>').valueByXPath('/a').asBoolean()).isFalse()],
])('the failure of %s', (_, fail) => {
  test('can be described, or have another message', () => {
    const plain = messageOf(() => fail((subject) => subject));
    expect(messageOf(() => fail((subject) => subject.as('feed')))).toBe(`[feed] ${plain}`);
    expect(messageOf(() => fail((subject) => subject.withFailMessage('No.').describedAs('feed')))).toBe('[feed] No.');
  });
});

test('a description leaves the assertion that it came from alone', () => {
  const base = assertXml('<a/>');
  base.as('other');
  expect(messageOf(() => base.hasXPath('/b'))).toMatch(/^No node/);
  expect(() => base.as('%s', 'x')).toThrow('takes at most 1 argument');
});

test.each([
  ['an XPath', (labelled) => labelled.hasXPath('/a')],
  ['nodes', (labelled) => labelled.nodesByXPath('/a')],
  ['a value', (labelled) => labelled.valueByXPath('/a')],
  ['a comparison', (labelled) => labelled.and('<a/>').areSimilar()],
  ['a fragment', (labelled) => labelled.doesNotContainXml('<a/>')],
])('the description stands once before the error for malformed XML, with %s', (_, use) => {
  const action = () => use(assertXml('<a>').as('word/header1.xml'));
  expect(action).toThrow(/^\[word\/header1\.xml\] The received XML is not well-formed/);
  expect(action).toThrow(expect.objectContaining({ name: 'XmlParseError', line: 1 }));
});
