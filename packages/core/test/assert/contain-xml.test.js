import { assertXml, xml } from '@xml-expect/core';
import { messageOf } from '../support.js';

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
       at //order[@id="2"]/to (expected 1:19, received 3:34)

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
