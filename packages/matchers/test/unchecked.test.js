import { assertXml, xml } from '@xml-expect/core';
import { outcomeOf, UNCHECKED } from '../../core/test/unchecked.js';

const NAMES = {
  similar: 'toBeSimilarXml',
  contain: 'toContainXml',
  xpath: 'toHaveXPath',
  count: 'toHaveXPathCount',
  value: 'toHaveXPathValue',
};

const FLUENT = {
  similar: (subject, negated, expected) => subject.and(expected)[negated ? 'areNotSimilar' : 'areSimilar'](),
  xpath: (subject, negated, path) => subject[negated ? 'doesNotHaveXPath' : 'hasXPath'](path),
  count: (subject, _, path, count) => subject.nodesByXPath(path).hasSize(count),
};

describe.each(UNCHECKED)('case %#', (...row) => {
  const [wanted, assertion] = row;

  test(`${assertion} gives ${wanted}`, () => {
    const assert = (received, negated, kind, ...values) =>
      (negated ? expect(received).not : expect(received))[NAMES[kind]](...values);
    const fluently = (received, negated, kind, ...values) => {
      if (kind === 'contain') return assertXml(received)[negated ? 'doesNotContainXml' : 'containsXml'](...values);
      if (kind === 'value')
        return assertXml(received).valueByXPath(values[0])[negated ? 'doesNotMatch' : 'matches']([values[1]].flat()[0]);
      return FLUENT[kind](assertXml(received, values[kind === 'count' ? 2 : 1]), negated, ...values);
    };
    expect([outcomeOf(row, assert), outcomeOf(row, fluently)]).toEqual([wanted, wanted]);
  });
});

test.each(['dateTime', 'same', 'each', 'optional'])('xml.%s without brackets is refused in a template', (name) => {
  expect(() => xml`<r>${xml[name]}</r>`).toThrow(`xml.${name} makes a test, and is none itself.`);
});

test("a function that returns one of the runner's matchers is refused, also inside another", () => {
  for (const value of [() => expect.stringContaining('q'), expect.arrayContaining([() => expect.any(Number)])])
    expect(() => expect('<r>a</r>').toHaveXPathValue('/r', value)).toThrow(
      'returned a matcher, and so has tested nothing',
    );
});
