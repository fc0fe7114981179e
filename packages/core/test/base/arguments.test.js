import {
  assertXml,
  DiffBuilder,
  ElementSelectors,
  formatXml,
  Input,
  NodeRules,
  parseXml,
  XPathEngine,
  xmlOptions,
} from '@xml-expect/core';
import { messageOf, passes, similar } from '../support.js';

const XML = '<r><i><n>1</n></i></r>';
const nodes = () => assertXml(XML).nodesByXPath('//i');

test.each([
  () => nodes().first().hasXPath('n', 'WRONG'),
  () => nodes().containsAllNodesHavingXPath('n', 'WRONG'),
  () => nodes().exist(2),
  () => nodes().extractingText().isEqualTo(['1'], ['WRONG']),
  () => nodes().first().doesNotHaveAttribute('k', '1', '2'),
  () => assertXml(XML).and('<r/>').areNotSimilar({ ignoreWhitespace: true }),
  () => assertXml(XML).isWellFormed({ limits: { depth: 1 } }),
  () => assertXml(XML).valueByXPath('//n').isEqualTo('1', 'WRONG'),
  () => assertXml(XML).valueByXPath('//n').asInt().isPositive(2),
  () => assertXml(XML, {}, {}),
  () => xmlOptions().withNodeFilter(Boolean, Boolean),
  () => DiffBuilder.compare(XML, XML),
  () => DiffBuilder.compare(XML).withTest(XML).build({ ignoreComments: true }),
  () => new XPathEngine().evaluate('1', XML, { namespaces: {} }),
  () => Input.fromFile('folder', 'file.xml'),
  () => Input.from(XML).withoutComments(false),
  () => NodeRules.from({}, {}),
  () => ElementSelectors.not(ElementSelectors.byName, ElementSelectors.byName),
  () => formatXml(XML, {}, 4),
  () => parseXml(XML, {}, 'text/xml'),
])('a surplus argument is an error (%#)', (call) => {
  expect(call).toThrow(/takes (no|at most).*would ignore/);
});

test('the index that map adds is no argument of the user', () => {
  expect(['<a/>'].map(Input.from).map((source) => formatXml(source))).toEqual(['<a/>']);
});

test('a fluent option can be turned off, or narrowed, under a default', () => {
  const defaults = { ignoreWhitespace: true, ignoreChildNodesOrder: true, numericTolerance: 1, ignoreNamespaces: true };
  const pair = assertXml('<r xmlns="u"><b> 1</b><a/></r>', defaults).and('<r><a/><b>2</b></r>');
  const narrowed = [
    pair.ignoreWhitespace(true),
    pair.ignoreChildNodesOrder(false),
    pair.ignoreChildNodesOrder('//t'),
    pair.withNumericTolerance(false),
    pair.withOptions({ numericTolerance: false }),
    pair.ignoreNamespaces(false),
  ];
  expect(narrowed.map((each) => passes(() => each.areSimilar()))).toEqual([true, false, false, false, false, false]);
  expect(similar('<a> x</a>', '<a>x</a>', xmlOptions().ignoreWhitespace().ignoreWhitespace(false))).toBe(false);
  expect(() => xmlOptions().ignoreComments('no')).toThrow('must be true or false');
});

describe('the name of an attribute', () => {
  const element = assertXml('<r xmlns:x="u"><a xmlns:y="u" xmlns:k="v" y:id="1" k:id="2"/></r>').nodesByXPath('//a');

  test.each([['x:id'], ['y:id'], ['@id'], ['{u}id'], ['xmlns:k'], ['id', '2']])('%s finds it', (...name) => {
    expect([passes(() => element.haveAttribute(...name)), passes(() => element.doNotHaveAttribute(...name))]).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    ['z:id', 'the prefix is unbound'],
    ['id="1"', 'is not the name of an attribute'],
    ['', 'is not the name of an attribute'],
  ])('%j is an error', (name, message) => {
    expect(() => element.doNotHaveAttribute(name)).toThrow(message);
  });
});

test('a bad pattern cannot steer the terminal', () => {
  const value = assertXml(XML).valueByXPath('//n');
  expect(messageOf(() => value.matches('(\u0007'))).toBe(
    "The pattern '(\\u0007' is not a regular expression (Unterminated group).",
  );
  expect(() => value.matches('1)|(2')).toThrow('is not a regular expression');
});

test('a fluent method without its argument is an error', () => {
  for (const method of ['withRules', 'withNamespaceContext', 'withNumericTolerance', 'withNodeFilter']) {
    expect(() => xmlOptions()[method]()).toThrow('but is null');
  }
});
