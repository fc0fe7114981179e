import { assertXml, XPathEngine, xmlOptions } from '@xml-expect/core';
import { ASSERTIONS, projectDefaults } from '@xml-expect/core/internal';
import { contains, messageOf, similar } from '../support.js';

/** Calls an assertion as an adapter with project defaults does. */
const check = (name, defaults, received, ...values) =>
  ASSERTIONS.find(({ matcher }) => matcher === name).check(
    received,
    { defaults: projectDefaults(defaults), negated: false },
    ...values,
  );

describe("alsoCompare: 'all'", () => {
  const all = { alsoCompare: 'all' };
  const declared = '<?xml version="1.0"?><a xmlns:p="urn:p"><b x="1" y="2"/></a>';

  test('asks for all three', () => {
    expect(similar(declared, declared, all)).toBe(true);
    for (const [from, to] of [
      [/<\?.*\?>/, ''],
      [' xmlns:p="urn:p"', ''],
      ['x="1" y="2"', 'y="2" x="1"'],
    ]) {
      expect(similar(declared, declared.replace(from, to), all)).toBe(false);
      expect(similar(declared, declared.replace(from, to), xmlOptions().alsoCompare('all'))).toBe(false);
    }
  });

  test.each([
    [all, {}],
    [{}, all],
    [{}, { alsoCompare: ['prolog', 'namespaceDeclarations', 'attributeOrder'] }],
  ])('gives way to what leaves an extra out, as a default does: %j, %j', (own, defaults) => {
    const passes = (expected, more) => check('toBeSimilarXml', defaults, declared, expected, { ...own, ...more }).pass;
    expect(passes('<a><b x="1" y="2"/></a>', { ignoreProlog: true, ignoreNamespaces: true })).toBe(true);
    expect(passes('<a><b x="1" y="2"/></a>', { ignoreProlog: true })).toBe(false);
    expect(passes('<b x="1" y="2"/>', { at: '//b' })).toBe(true);
    expect(passes('<b y="2" x="1"/>', { at: '//b' })).toBe(false);
  });

  test('an extra that the call names stays an error, whatever the defaults say', () => {
    const options = { alsoCompare: ['prolog'], at: '//b' };
    expect(() => check('toBeSimilarXml', options, declared, '<b/>', options)).toThrow('the option at leaves out');
  });
});

describe('toContainXml with exact', () => {
  const exact = { exact: true };
  const map =
    '<set xmlns="urn:s"><url a="1"><loc>x</loc></url><url><loc>y</loc><mod/></url><url><loc>z</loc></url></set>';

  test.each([
    ['x', false],
    ['y', false],
    ['z', true],
  ])('allows nothing more: %s', (loc, verdict) => {
    expect(contains(map, `<url><loc>${loc}</loc></url>`)).toBe(true);
    expect(contains(map, `<url><loc>${loc}</loc></url>`, exact)).toBe(verdict);
  });

  test('an empty element has no text, and the options apply', () => {
    expect(contains(map, '<loc/>', exact)).toBe(false);
    expect(contains(map, '<url><loc>x</loc></url>', { ...exact, ignore: '//@a' })).toBe(true);
    expect(
      contains(map, '<url>\n <mod/>\n <loc>y</loc>\n</url>', {
        ...exact,
        ignoreChildNodesOrder: true,
        ignoreIndentation: true,
      }),
    ).toBe(true);
  });

  test('a failure shows what the closest element has besides', () => {
    expect(messageOf(() => assertXml(map).containsXml('<url><loc>y</loc></url>', exact))).toContain(
      'Unexpected element <mod>',
    );
  });

  test('as a default, it concerns toContainXml alone', () => {
    expect(check('toContainXml', exact, map, '<loc/>').pass).toBe(false);
    expect(check('toContainXml', exact, map, '<loc/>', { exact: false }).pass).toBe(true);
    expect(check('toBeSimilarXml', exact, map, map).pass).toBe(true);
  });

  test('several nodes are refused', () => {
    expect(() => contains(map, '<loc>y</loc><mod/>', exact)).toThrow('must be one element');
  });
});

describe('at in XPath assertions', () => {
  const order = '<o><l n="1"><q>2</q></l><l n="2"><q>5</q><q>6</q></l></o>';
  const at = { at: '//l[@n="2"]' };

  test('the path starts at that element', () => {
    expect(check('toHaveXPathValue', {}, order, 'q', [5, 6], at).pass).toBe(true);
    expect(check('toHaveXPathCount', {}, order, './/q', 2, xmlOptions().at(at.at)).pass).toBe(true);
    expect(check('toHaveXPath', {}, order, 'q[. = 2]', at).pass).toBe(false);
  });

  test('without exactly one element it fails, and under .not it is an error', () => {
    expect(check('toHaveXPath', {}, order, 'q', { at: '//l' }).message()).toContain('selects 2 elements');
    const { check: negatable } = ASSERTIONS.find(({ matcher }) => matcher === 'toHaveXPath');
    expect(() => negatable(order, { defaults: {}, negated: true }, 'q', { at: '//x' })).toThrow('selects none');
  });

  test('a default does not move the start, and XPathEngine refuses it', () => {
    expect(check('toHaveXPath', at, order, 'o/l').pass).toBe(true);
    assertXml(order, at).hasXPath('o/l');
    expect(() => new XPathEngine(at)).toThrow("Unknown XPath option 'at'");
  });

  test('one node goes on with paths of its own', () => {
    const line = assertXml(order).at(at.at);
    line.valueByXPath('sum(q)').asInt().isEqualTo(11);
    line.nodesByXPath('q').hasSize(2).last().and('<q>6</q>').areSimilar();
    expect(messageOf(() => line.valueByXPath('@n').isEqualTo('1'))).toContain("but it is '2'");
  });
});

describe('errors that lead somewhere', () => {
  test.each([
    ['strict', 'toBeIdenticalXml'],
    ['exact', 'It is for toContainXml'],
    ['ignoreOrder', 'ignoreFieldOrder: true'],
    ['ignoreAttributes', "ignore: '//@*'"],
    ['ignoreCase', 'compareAs'],
    ['trim', 'ignoreWhitespace'],
    ['tolerance', 'numericTolerance'],
    ['ignoreComment', "Did you mean 'ignoreComments'?"],
  ])('the option %s', (name, advice) => {
    expect(messageOf(() => similar('<a/>', '<a/>', { [name]: true }))).toContain(advice);
  });

  test('a name that is like none gets no suggestion', () => {
    expect(messageOf(() => similar('<a/>', '<a/>', { deep: true }))).toBe("Unknown option 'deep'.");
  });

  test('an object that is not XML has its keys named', () => {
    expect(messageOf(() => similar('<a/>', { status: 200, data: '<a/>' }))).toMatch(
      /an object with the keys status, data\. Its 'data' holds XML, so pass that\.$/,
    );
  });
});
