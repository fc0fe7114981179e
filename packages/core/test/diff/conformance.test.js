import {
  DefaultComparisonFormatter,
  DefaultNodeMatcher,
  DifferenceEvaluators,
  ElementSelectors,
  NodeFilters,
  XPathEngine,
} from '@xml-expect/core';
import { diffOf, readFixture, strictDiffOf } from '../support.js';

function selectorFrom([name, ...values]) {
  const member = ElementSelectors[name];
  return values.length === 0
    ? member
    : member(...values.map((value) => (Array.isArray(value) ? selectorFrom(value) : value)));
}

const TRANSLATIONS = {
  selectors: (selectors) => ({ nodeMatcher: new DefaultNodeMatcher(...selectors.map(selectorFrom)) }),
  skipAttribute: (skipped) => ({ attributeFilter: ({ name }) => name !== skipped }),
  skipElement: (skipped) => ({
    nodeFilter: NodeFilters.satisfiesAll(NodeFilters.Default, ({ localName }) => localName !== skipped),
  }),
  acceptAllNodes: () => ({ nodeFilter: NodeFilters.AcceptAll }),
  evaluator(name) {
    const { Accept, Default, chain } = DifferenceEvaluators;
    if (name === 'placeholders') return { placeholders: true };
    return { differenceEvaluator: name === 'Accept' ? Accept : chain(Default, DifferenceEvaluators[name]()) };
  },
};

const optionsFrom = (recorded) =>
  Object.assign({}, ...Object.entries(recorded).map(([key, value]) => TRANSLATIONS[key]?.(value) ?? { [key]: value }));

describe("XMLUnit's answers", () => {
  const cases = readFixture('conformance/compare.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  test('each verdict is the same, and each failure has a change to report', () => {
    expect(cases).toHaveLength(1158);
    for (const { id, control, test, options, similar } of cases) {
      const diff = diffOf(control, test, optionsFrom(options));
      expect([id, !diff.hasDifferences(), diff.changes.length === 0]).toEqual([id, similar, similar]);
      expect(diff.toString()).toMatch(
        similar ? /^No differences/ : /^(\d+ differences?:\n1\) |The indentation differs)/,
      );
    }
  });

  test('each list of differences is the same', () => {
    const formatter = new DefaultComparisonFormatter();
    for (const { id, control, test, options, differences } of cases.filter((known) => known.differences)) {
      const found = strictDiffOf(control, test, optionsFrom(options)).differences;
      const rows = found.map(({ comparison: { type, controlDetails, testDetails }, result }) => [
        type,
        result,
        controlDetails.xpath,
        testDetails.xpath,
      ]);
      expect([id, rows.sort()]).toEqual([id, differences.map((row) => row.slice(0, 4)).sort()]);
      const descriptions = found.map(({ comparison }) => formatter.getDescription(comparison)).join('\n');
      for (const [, , , , start] of differences) expect(descriptions).toContain(start ?? '');
    }
  });
});

test('each XPath has the value that the JDK and libxml2 give', () => {
  const { documents, cases } = JSON.parse(readFixture('conformance/xpath.json'));
  expect(cases).toHaveLength(363);
  for (const [name, path, value] of cases) {
    const { xml, namespaces } = documents[name];
    expect([path, new XPathEngine({ namespaces }).evaluate(path, xml)]).toEqual([path, value]);
  }
});
