import {
  ComparisonControllers,
  ComparisonResult,
  ComparisonType,
  DefaultComparisonFormatter,
  DifferenceEvaluators,
  NodeFilters,
  xmlOptions,
} from '@xml-expect/core';
import { DOMParser } from '@xmldom/xmldom';
import { diffOf, identical, reportOf, similar, strictDiffOf, typesOf } from '../support.js';

const { Accept, chain, Default, first } = DifferenceEvaluators;
const using = (differenceEvaluator) => ({ differenceEvaluator });
const CDATA = ['<a>x</a>', '<a><![CDATA[x]]></a>'];
const VALUES = ['<a k="1"/>', '<a k="2"/>'];

describe('evaluators', () => {
  const resultOf = (pair, evaluator) => strictDiffOf(...pair, using(evaluator)).differences[0]?.result ?? 'EQUAL';
  const equalTypes = DifferenceEvaluators.downgradeDifferencesToEqual('NODE_TYPE');

  test.each([
    ['Accept', Accept, CDATA, 'DIFFERENT'],
    ['Default', Default, CDATA, 'SIMILAR'],
    ['first', first(Accept, Default, equalTypes), CDATA, 'SIMILAR'],
    ['chain', chain(Accept, Default, equalTypes), CDATA, 'EQUAL'],
    [
      'downgradeDifferencesToSimilar',
      DifferenceEvaluators.downgradeDifferencesToSimilar('ATTR_VALUE'),
      VALUES,
      'SIMILAR',
    ],
    ['downgradeDifferencesToEqual, for another type', equalTypes, VALUES, 'DIFFERENT'],
    [
      'upgradeDifferencesToDifferent',
      chain(Default, DifferenceEvaluators.upgradeDifferencesToDifferent('NODE_TYPE')),
      CDATA,
      'DIFFERENT',
    ],
  ])('%s', (_, evaluator, pair, result) => {
    expect(resultOf(pair, evaluator)).toBe(result);
  });

  test('the prolog can be ignored, with or without the DOCTYPE', () => {
    const passes = (name, test) =>
      similar('<!DOCTYPE a><a/>', test, { nodeFilter: NodeFilters.AcceptAll, ...using(DifferenceEvaluators[name]()) });
    const tests = ['<?xml version="1.1"?><!DOCTYPE a><!--c--><?p?><a/>', '<!DOCTYPE b><a/>', '<!DOCTYPE a><b/>'];
    expect(tests.map((test) => passes('ignorePrologDifferences', test))).toEqual([true, true, false]);
    expect(tests.map((test) => passes('ignorePrologDifferencesExceptDoctype', test))).toEqual([true, false, false]);
  });

  test('one can forgive an attribute by its name', () => {
    const forgiving = ({ type, controlDetails }, outcome) =>
      type === ComparisonType.ATTR_VALUE && controlDetails.target.name === 'k' ? ComparisonResult.SIMILAR : outcome;
    expect(similar(...VALUES, using(chain(Default, forgiving)))).toBe(true);
    expect(similar('<a j="1"/>', '<a j="2"/>', using(chain(Default, forgiving)))).toBe(false);
  });

  test("one can compare an element's text as a number, through the DOM", () => {
    const numeric = ({ controlDetails, testDetails }, outcome) => {
      const [control, test] = [controlDetails, testDetails].map(({ target }) => target?.parentNode);
      return control?.nodeName === 'fee' && Number(control.textContent) === Number(test.textContent)
        ? 'EQUAL'
        : outcome;
    };
    const passes = (fee) => similar('<a><fee>2</fee></a>', `<a><fee>${fee}</fee></a>`, using(numeric));
    expect(['2.000', '2.001'].map(passes)).toEqual([true, false]);
  });

  test('one sees equal comparisons, and can fail them', () => {
    const noSecrets = ({ testDetails }, outcome) => (testDetails.value === 'secret' ? 'DIFFERENT' : outcome);
    expect(reportOf('<a>secret</a>', '<a>secret</a>', using(noSecrets))).toContain('1 difference:');
  });

  test('a forgotten return and an unknown type are errors', () => {
    expect(() =>
      similar(
        ...VALUES,
        using(() => {}),
      ),
    ).toThrow('must return one of EQUAL, SIMILAR, DIFFERENT, but returned undefined');
    expect(() => DifferenceEvaluators.downgradeDifferencesToEqual('ATTR_VALUES')).toThrow("Did you mean 'ATTR_VALUE'?");
  });
});

describe('controllers', () => {
  const pair = ['<a><b>x</b><c k="1"/><d k="1"/></a>', '<a><b><![CDATA[x]]></b><c k="2"/><d k="2"/></a>'];

  test.each([
    ['Default', ['NODE_TYPE', 'ATTR_VALUE', 'ATTR_VALUE']],
    ['StopWhenDifferent', ['NODE_TYPE', 'ATTR_VALUE']],
    ['StopWhenSimilar', ['NODE_TYPE']],
  ])('%s finds %j', (name, types) => {
    expect(typesOf(...pair, { comparisonController: ComparisonControllers[name] })).toEqual(types);
  });

  test('stopping early cannot pass what was never looked at', () => {
    expect(similar(...pair, { comparisonController: ComparisonControllers.StopWhenSimilar })).toBe(false);
  });
});

describe('listeners', () => {
  test('each hears of a comparison once, however much is asked of the diff', () => {
    const [all, differing] = [[], []];
    const options = xmlOptions()
      .withComparisonListeners(({ type, controlDetails }) => all.push(`${type} ${controlDetails.xpath}`))
      .withDifferenceListeners(({ type }, outcome) => differing.push(`${type} ${outcome}`));
    const diff = diffOf('<a x="1" y="2"> </a>', '<a x="3" y="4"> </a>', options);
    expect(
      [diff.differences, diff.changes, diff.toString().match(/expected . '/g)].map(({ length }) => length),
    ).toEqual([2, 2, 2]);
    expect(differing).toEqual(['ATTR_VALUE DIFFERENT', 'ATTR_VALUE DIFFERENT']);
    expect(all.filter((heard) => heard.includes('_VALUE '))).toEqual([
      'ATTR_VALUE /a[1]/@x',
      'ATTR_VALUE /a[1]/@y',
      'TEXT_VALUE /a[1]/text()[1]',
    ]);
  });

  test('they hear of equal documents too', () => {
    const outcomes = new Set();
    similar('<a/>', '<a/>', { comparisonListeners: [(_, outcome) => outcomes.add(outcome)] });
    expect([...outcomes]).toEqual(['EQUAL']);
  });
});

describe('filters', () => {
  test('an attribute filter hides attributes on both sides', () => {
    const options = xmlOptions().withAttributeFilter(({ name }) => name !== 'k');
    expect(['<a/>', '<a k="2"/>', '<a j="1"/>'].map((test) => identical(VALUES[0], test, options))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('node filters hide nodes, and combine', () => {
    const [noB, noC] = ['b', 'c'].map((name) => (node) => node.nodeName !== name);
    const pair = ['<a><b/></a>', '<a><c/></a>'];
    expect(identical(...pair, xmlOptions().withNodeFilter(NodeFilters.satisfiesAll(noB, noC)))).toBe(true);
    expect(identical(...pair, xmlOptions().withNodeFilter(NodeFilters.satisfiesAny(noB, noC)))).toBe(false);
  });
});

describe('formatters', () => {
  test('the default one words a comparison as XMLUnit does', () => {
    expect(new DefaultComparisonFormatter().getDescription(diffOf(...VALUES).differences[0].comparison)).toBe(
      "Expected attribute value '1' but was '2' - comparing /a[1]/@k to /a[1]/@k",
    );
  });

  test("a user's words reach the report", () => {
    const getDescription = ({ testDetails }) => `Surprise: ${testDetails.value}`;
    for (const formatter of [getDescription, { getDescription }]) {
      expect(reportOf(...VALUES, xmlOptions().withComparisonFormatter(formatter))).toContain('1) Surprise: 2');
    }
  });
});

test("a user's parser reads both texts", () => {
  const lowering = (text) => new DOMParser().parseFromString(text.toLowerCase(), 'text/xml');
  expect(identical('<A>x</A>', '<a>X</a>', xmlOptions().withParser(lowering))).toBe(true);
  expect(() => similar('<a/>', '<a/>', { parser: () => null })).toThrow(
    'The parser must return a Document, but returned null.',
  );
});

test('a comparison that a listener keeps can be written as JSON', () => {
  const heard = [];
  diffOf('<a>1</a>', '<a>2</a>', { differenceListeners: [(comparison) => heard.push(comparison)] });
  expect(JSON.parse(JSON.stringify(heard[0].testDetails))).toEqual({
    value: '2',
    xpath: '/a[1]/text()[1]',
    parentXPath: '/a[1]',
  });
  expect(strictDiffOf('<a/>', '<a/>').toString()).toBe('No differences.');
});
