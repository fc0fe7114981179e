import { DefaultNodeMatcher, ElementSelectors, parseXml, XPathEngine } from '@xml-expect/core';
import { fc, holds } from '../../arbitraries.js';
import { changesOf, identical, similar, typesOf } from '../../support.js';

const { and, byName, byNameAndAllAttributes, byNameAndAttributes, byNameAndText, byXPath, Default, not, or, xor } =
  ElementSelectors;
const element = (xml) => parseXml(xml).documentElement;
const matching = (...selectors) => ({ nodeMatcher: new DefaultNodeMatcher(...selectors) });

describe('a selector is a function of two elements', () => {
  const inU = (rest) => `<a xmlns:p="u" ${rest}`;
  const keyed = (key) => `<a><k xmlns="u">${key}</k></a>`;
  const engine = new XPathEngine({ namespaces: { n: 'u' } });

  test.each([
    ['byName', byName, '<a xmlns="u"/>', '<p:a xmlns:p="u" k="1"/>', '<a/>'],
    ['byNameAndText', byNameAndText, '<a>x<b>1</b></a>', '<a>x<b>2</b></a>', '<a>y<b>1</b></a>'],
    ['byNameAndAllAttributes', byNameAndAllAttributes, '<a x="1" y="2"/>', inU('y="2" x="1"/>'), '<a x="1"/>'],
    [
      'its filtered form',
      byNameAndAllAttributes.where(({ name }) => name !== 'y'),
      '<a x="1" y="2"/>',
      '<a x="1"/>',
      '<a x="2" y="2"/>',
    ],
    ['byNameAndAttributes', byNameAndAttributes('x', 'z'), '<a x="1" y="2"/>', '<a x="1"/>', '<a x="1" z=""/>'],
    [
      'the same, qualified',
      byNameAndAttributes({ namespaceURI: 'u', localName: 'x' }),
      inU('p:x="1"/>'),
      '<a xmlns:q="u" q:x="1"/>',
      '<a x="1"/>',
    ],
    ['the same, as a string', byNameAndAttributes('{u}x'), inU('p:x="1"/>'), inU('p:x="1" x="2"/>'), inU('p:x="2"/>')],
    [
      'byNameAndAttributesControlNS',
      ElementSelectors.byNameAndAttributesControlNS('x'),
      inU('p:x="1"/>'),
      '<a xmlns:q="u" q:x="1"/>',
      '<a x="1"/>',
    ],
    [
      'byNameAndTextRec',
      ElementSelectors.byNameAndTextRec,
      '<a><b><c>1</c></b></a>',
      '<a k="1"><b><c>1</c></b></a>',
      '<a><b><c>2</c></b></a>',
    ],
    [
      'multiLevelByNameAndText',
      ElementSelectors.multiLevelByNameAndText(2),
      '<a><b>1</b><c/></a>',
      '<a><b>1</b></a>',
      '<a><b>2</b><c/></a>',
    ],
    ['byXPath', byXPath('./k', byNameAndText), '<a><k>1</k></a>', '<a><v/><k>1</k></a>', '<a><k>2</k></a>'],
    ['the same, with namespaces', byXPath('n:k', { n: 'u' }, byNameAndText), keyed(1), keyed(1), keyed(2)],
    ['the same, with an engine', byXPath('n:k', engine, byNameAndText), keyed(1), keyed(1), keyed(2)],
    ['the same, with both', byXPath('m:k', engine, { m: 'u' }, byNameAndText), keyed(1), keyed(1), keyed(2)],
    ['and', and(byNameAndText, byNameAndAttributes('x')), '<a x="1">t</a>', '<a x="1">t</a>', '<a x="2">t</a>'],
    ['or', or(byNameAndText, byNameAndAttributes('x')), '<a x="1">t</a>', '<a x="2">t</a>', '<a x="2">u</a>'],
    ['xor', xor(Default, byName), '<a/>', '<b/>', '<a/>'],
    ['not', not(byName), '<a/>', '<b/>', '<a/>'],
    [
      'conditionalSelector',
      ElementSelectors.conditionalSelector((control) => control.hasAttribute('x'), byName),
      '<a x=""/>',
      '<a/>',
      '<b/>',
    ],
    [
      'selectorForElementNamed',
      ElementSelectors.selectorForElementNamed('a', byNameAndText),
      '<a>1</a>',
      '<a>1</a>',
      '<a>2</a>',
    ],
  ])('%s', (_, selector, control, accepted, refused) => {
    expect([accepted, refused].map((test) => selector(element(control), element(test)))).toEqual([true, false]);
  });

  test('a conditional selector refuses a control that fails its condition', () => {
    const named = ElementSelectors.selectorForElementNamed({ namespaceURI: 'u', localName: 'a' }, Default);
    expect(['<a xmlns="u"/>', '<a/>'].map((control) => named(element(control), element('<z/>')))).toEqual([
      true,
      false,
    ]);
  });
});

describe('DefaultNodeMatcher', () => {
  test('byName makes reordered elements similar, though not identical', () => {
    const pair = ['<size><w>3</w><h>4</h></size>', '<size><h>4</h><w>3</w></size>', matching(byName)];
    expect([similar(...pair), identical(...pair)]).toEqual([true, false]);
  });

  test('with several selectors the first wins, which is not so with or', () => {
    const pair = ['<r><i>1</i><i>2</i></r>', '<r><i>2</i><i>1</i></r>'];
    expect(similar(...pair, matching(byNameAndText, byName))).toBe(true);
    expect(similar(...pair, matching(or(byNameAndText, byName)))).toBe(false);
  });

  test('conditionalBuilder pairs rows by a cell, and all else by name', () => {
    const selector = ElementSelectors.conditionalBuilder()
      .whenElementIsNamed('tr')
      .thenUse(byXPath('th', byNameAndText))
      .when((control) => control.hasAttribute('id'))
      .thenUse(byNameAndAttributes('id'))
      .elseUse(byName)
      .build();
    const table = (...rows) =>
      `<t>${rows.map(([key, value]) => `<tr><th>${key}</th><td>${value}</td></tr>`).join('')}</t>`;
    expect(similar(table('a1', 'b2'), table('b2', 'a1'), matching(selector))).toBe(true);
    expect(changesOf(table('a1', 'b2'), table('b3', 'a1'), matching(selector))).toEqual(['updated /t/tr[1]/td/text()']);
  });

  test("a user's selector gets DOM elements", () => {
    const caseless = (control, test) =>
      control.getAttribute('k')?.toLowerCase() === test.getAttribute('k')?.toLowerCase();
    expect(changesOf('<r><i k="a"/><i k="b"/></r>', '<r><i k="b"/><i k="A"/></r>', matching(caseless))).toEqual([
      'updated /r/i[2]/@k',
    ]);
  });

  test('it can be called on DOM nodes', () => {
    const [controls, tests] = ['<r><a/><b/></r>', '<r><b/><a/></r>'].map((xml) => [...element(xml).childNodes]);
    const pairs = new DefaultNodeMatcher(byName).match(controls, tests);
    expect(pairs.map(([control, test]) => [controls.indexOf(control), tests.indexOf(test)])).toEqual([
      [0, 1],
      [1, 0],
    ]);
  });

  test.each([
    [byNameAndAttributes, 'Did you forget to call it?'],
    [async () => false, 'returned a promise'],
    [undefined, 'An element selector must be a function'],
  ])('a selector that would accept everything by mistake is an error (%#)', (selector, message) => {
    expect(() => similar('<a/>', '<a/>', matching(selector))).toThrow(message);
  });
});

describe("a user's node matcher", () => {
  const backwards = (controls, tests) => controls.map((control, index) => [control, tests.at(-1 - index)]);

  test('decides the pairs, in the verdict and in the report', () => {
    expect(similar('<r><a/><b/></r>', '<r><b/><a/></r>', { nodeMatcher: { match: backwards } })).toBe(true);
    expect(changesOf('<r><i>1</i><i>2</i></r>', '<r><i>1</i><i>2</i></r>', { nodeMatcher: backwards })).toHaveLength(2);
  });

  test('cannot use a node twice', () => {
    const nodeMatcher = (controls, tests) => controls.map((control) => [control, tests[0]]);
    expect(() => similar('<r><a/><a/></r>', '<r><a/><b/></r>', { nodeMatcher })).toThrow('each node at most once');
  });
});

test('selectors answer false for null', () => {
  const { byName, byNameAndText, byXPath, not, Default } = ElementSelectors;
  for (const selector of [byName, byNameAndText, byXPath('a', byName), not(byName), Default])
    expect(selector(null, null)).toBe(false);
  const nodeMatcher = new DefaultNodeMatcher((a, b) => byName(a.firstChild, b.firstChild), byName);
  expect(similar('<r><a/><a><b/></a></r>', '<r><a><b/></a><a/></r>', { nodeMatcher })).toBe(true);
});

test('byXPath takes a Map of namespaces', () => {
  const selector = ElementSelectors.byXPath('p:k', new Map([['p', 'urn:p']]), ElementSelectors.byNameAndText);
  const list = (...keys) => `<r xmlns="urn:p">${keys.map((key) => `<i><k>${key}</k></i>`).join('')}</r>`;
  expect(similar(list(1, 2), list(2, 1), { nodeMatcher: new DefaultNodeMatcher(selector) })).toBe(true);
});

test("a selector's own calls to other selectors see the same documents", () => {
  const own = (control, test) => ElementSelectors.byNameAndText(control, test);
  const nodeMatcher = new DefaultNodeMatcher(own);
  expect(similar('<r><a> 1</a><a>2</a></r>', '<r><a>2</a><a>1</a></r>', { nodeMatcher, ignoreWhitespace: true })).toBe(
    true,
  );
});

test('byXPath pairs by lookup as it does pair by pair', () => {
  const { and, byName, byNameAndText, byXPath, conditionalBuilder, or } = ElementSelectors;
  const byKeys = byXPath('k', byNameAndText);
  const selectors = [
    byKeys,
    and(byName, byKeys),
    conditionalBuilder().whenElementIsNamed('a').thenUse(byKeys).elseUse(byName).build(),
  ];
  const record = fc
    .tuple(fc.constantFrom('a', 'b'), fc.array(fc.nat(3), { maxLength: 2 }))
    .map(([name, keys]) => `<${name}>${keys.map((key) => `<k>${key}</k>`).join('')}</${name}>`);
  const list = fc.array(record, { minLength: 10, maxLength: 14 }).map((records) => `<r>${records.join('')}</r>`);
  holds(150, list, list, fc.constantFrom(...selectors), (control, test, selector) => {
    const typesWith = (used) => typesOf(control, test, { nodeMatcher: new DefaultNodeMatcher(used, byNameAndText) });
    expect(typesWith(selector)).toEqual(typesWith(or(selector)));
  });
});
