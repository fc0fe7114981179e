import { assertXml, xml } from '@xml-expect/core';
import { check } from '../../check.js';
import { contains, messageOf } from '../../support.js';

const shop = `<shop>
  <order id="1" state="open"><to>Oslo</to><line sku="A"/><line sku="B"/></order>
  <order id="2" state="paid"><to>Bern</to><line sku="C"/><total>9.50</total></order>
</shop>`;

test.each(
  [
    ['an element at any depth', '<line sku="C"/>'],
    ['the root', '<shop/>'],
    ['some of the attributes and children', '<order id="1"><line sku="B"/></order>'],
    ['an indented fragment', '\n  <order>\n    <to>Bern</to>\n    <total/>\n  </order>\n'],
    ['a template', xml`<total>${/^\d+\.\d\d$/}</total>`],
    ['children in any order, if allowed', '<order><line sku="B"/><to/></order>', { ignoreChildNodesOrder: true }],
    ['a pairing that greed would miss', '<order><line/><line sku="A"/></order>', { ignoreChildNodesOrder: true }],
    ['a number within the tolerance', '<total>9.5</total>', { numericTolerance: 0 }],
    ['all but an ignored attribute', '<order id="9" state="paid"/>', { ignore: '//@id' }],
    ['a placeholder', '<order id="${xmlunit.isNumber}"/>', { placeholders: true }],
  ].map(([name, fragment, options = {}]) => [name, fragment, options]),
)('it finds %s', (_, fragment, options) => {
  expect(messageOf(() => assertXml(shop).containsXml(fragment, options).doesNotContainXml(fragment, options))).toMatch(
    /^Expected no element to match/,
  );
});

test.each([
  ['parts of two elements', '<order id="1"><to>Bern</to></order>'],
  ['children in another order', '<order><line sku="B"/><line sku="A"/></order>'],
  ['one child twice', '<order><to/><to/></order>'],
  ['a part of a text', '<to>Os</to>'],
  ['a grandchild as a child', '<shop><to/></shop>'],
  ['another namespace', '<to xmlns="u"/>'],
])('it does not find %s', (_, fragment) => {
  expect(messageOf(() => assertXml(shop).doesNotContainXml(fragment).containsXml(fragment))).toMatch(
    /^No element matches/,
  );
});

test('a failure shows the closest candidate, and how it differs', () => {
  expect(messageOf(() => assertXml(shop).containsXml('<order id="2"><to>Basel</to></order>'))).toMatchInlineSnapshot(`
    "No element matches the fragment.
    The closest of 2 candidates, <order> at /shop/order[@id="2"] (3:3) has 1 difference:
    1) <to> in <order id="2">: Expected text value 'Basel' but was 'Bern'
       → at //order[@id="2"]/to (expected 1:19, received 3:34)

    - Expected
    + Received
      <order id="2" state="paid">
    -   <to>Basel</to>
    +   <to>Bern</to>"
  `);
});

test('with no candidate, it lists the names that there are', () => {
  expect(messageOf(() => assertXml(shop).containsXml('<totl/>'))).toMatchInlineSnapshot(`
    "The received XML has no element <totl>.
    Its elements are: shop, order, to, line, total.
    Did you mean 'total'?"
  `);
});

test('a namespace cannot make a negated check pass', () => {
  const subject = assertXml('<r xmlns:p="u"><p:secret/></r>');
  expect(() => subject.doesNotContainXml('<secret/>')).toThrow('absent only because it has no namespace');
  expect(() => subject.containsXml('<secret/>')).toThrow('would pass with { ignoreNamespaces: true }');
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
});

test('in any order, a hole in a fragment does not get the text of the elements that were found', () => {
  const fragment = xml`<p>${expect.not.stringContaining('x')}<b>x</b></p>`;
  expect('<p><b>x</b></p>').toContainXml(fragment, { ignoreChildNodesOrder: true });
});

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

test.each(['schemaLocation', 'noNamespaceSchemaLocation'])('xsi:%s in a fragment is checked', (name) => {
  const at = (location) => `<a ${XSI} xsi:${name}="${location}"/>`;
  expect([at('x'), at('y'), '<a/>'].map((received) => contains(received, at('x')))).toEqual([true, false, false]);
  expect(contains(at('y'), '<a/>')).toBe(true);
});

test.each([
  ['<o><l id="1"/></o>', '<l id="1"/>', '/o/l/@id', true],
  ['<o><l/></o>', '<l id="9"/>', '/o/l/@id', true],
  ['<o><l><t>1</t></l></o>', '<l><t>2</t></l>', '/o/l/t', true],
  ['<o><l><l>1</l></l></o>', '<l>2</l>', '/o/l/l/text()', true],
  ['<o><l k="draft" id="1"/></o>', '<l id="9"/>', '//l[@k="draft"]/@id', true],
  ['<o><l id="1"/><l id="2" k="b"/></o>', '<l id="9" k="b"/>', '/o/l[1]/@id', false],
  ['<o><l id="1"/></o>', '<l id="9"/>', '/x/l/@id', false],
])('in %s, the fragment %s with %s ignored is found: %s', (received, fragment, ignore, verdict) => {
  expect(contains(received, fragment, { ignore })).toBe(verdict);
});
