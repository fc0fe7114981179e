import { assertXml, DefaultNodeMatcher, ElementSelectors } from '@xml-expect/core';
import { copyOf, dice, elementsIn, fc, holds, trees, write } from '../arbitraries.js';
import { messageOf, reportOf } from '../support.js';

describe('the two sides never look the same', () => {
  const signed = (report, sign) =>
    report
      .split('\n')
      .filter((line) => line.startsWith(`${sign} `) && !/^. (Expected|Received)$/.test(line))
      .map((line) => line.slice(2));
  const long = 'x'.repeat(90);

  test('whatever is shown as different differs', () => {
    const edits = [
      (element) => Object.assign(element.attributes, { e: `${long}2` }),
      (element) => Object.assign(element.attributes, { a: `${long}2${long}` }),
      (element) => Object.assign(element.attributes, { xmlns: 'other' }),
      (element) => Object.assign(element.attributes, { 'xmlns:t': 'other' }),
      (element) => Object.assign(element, { name: `n${long}2` }),
      (element) => element.children.push(`${long}2`),
      (element) => element.children.push(' '),
    ];
    const options = [
      {},
      { rules: {} },
      { ignoreChildNodesOrder: true },
      { nodeMatcher: new DefaultNodeMatcher(ElementSelectors.byNameAndAllAttributes) },
      { nodeMatcher: new DefaultNodeMatcher(ElementSelectors.byNameAndText) },
    ];
    holds(
      500,
      trees({ depth: 2, width: 3, names: ['a', `n${long}1`], values: ['1', `${long}1`] }),
      fc.constantFrom(...edits),
      fc.constantFrom(...options),
      dice,
      (tree, edit, option, roll) => {
        const control = copyOf(tree);
        for (const element of elementsIn(control)) {
          element.attributes = {
            a: `${long}1${long}`,
            b: '1',
            c: '1',
            d: '1',
            e: `${long}1`,
            'xmlns:t': 'u',
            't:id': '1',
          };
        }
        const test = copyOf(control);
        edit(elementsIn(test)[roll(elementsIn(test).length)]);
        const report = reportOf(`<r>${write(control)}</r>`, `<r>${write(test)}</r>`, option);
        fc.pre(report !== 'No differences.');
        expect(signed(report, '-')).not.toEqual(signed(report, '+'));
        expect(report).not.toMatch(/'(.+)' but was '\1'/);
      },
    );
  });

  test('nor in a list of long values', () => {
    const texts = assertXml(`<r><i>${long}a</i></r>`).nodesByXPath('//i').extractingText();
    expect(messageOf(() => texts.containsExactly(`${long}b`))).toMatch(/value 1 to be '…x+b', but there is '…x+a'/);
  });
});
