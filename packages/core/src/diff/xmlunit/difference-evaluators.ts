import type { Node } from '@xmldom/xmldom';
import { refusingSurplus } from '../../base/arguments';
import { didYouMean } from '../../base/nearest';
import { describeValue } from '../../base/printable';
import { aFunction, requireShape } from '../../base/shape';
import { UsageError } from '../../base/usage-error';
import { ATTRIBUTE, CDATA, DOCTYPE, DOCUMENT, ELEMENT, TEXT } from '../../tree/node';
import { type ComparedValue, type Comparison, ComparisonResult, ComparisonType } from '../comparison';
import type { DifferenceEvaluator } from '../plugins';

const MINOR = new Set<ComparisonType>([
  'HAS_DOCTYPE_DECLARATION',
  'DOCTYPE_SYSTEM_ID',
  'SCHEMA_LOCATION',
  'NO_NAMESPACE_SCHEMA_LOCATION',
  'NAMESPACE_PREFIX',
  'ATTR_VALUE_EXPLICITLY_SPECIFIED',
  'CHILD_NODELIST_SEQUENCE',
  'XML_ENCODING',
]);

/** Whether the default evaluator calls this difference SIMILAR. */
export function isMinor(type: ComparisonType, controlValue: ComparedValue, testValue: ComparedValue): boolean {
  if (type !== 'NODE_TYPE') return MINOR.has(type);
  return (controlValue === TEXT && testValue === CDATA) || (controlValue === CDATA && testValue === TEXT);
}

/** Calls an evaluator. Anything but a result, such as a forgotten `return`, must not pass for EQUAL. */
export function evaluateWith(evaluator: DifferenceEvaluator, comparison: Comparison, outcome: ComparisonResult) {
  const result = evaluator(comparison, outcome);
  if (result === 'EQUAL' || result === 'SIMILAR' || result === 'DIFFERENT') return result;
  const allowed = Object.keys(ComparisonResult).join(', ');
  throw new UsageError(`A difference evaluator must return one of ${allowed}, but returned ${describeValue(result)}.`);
}

function requireEvaluators(evaluators: DifferenceEvaluator[]): void {
  for (const evaluator of evaluators) requireShape(evaluator, aFunction, 'A difference evaluator');
}

function recording(result: ComparisonResult, types: ComparisonType[]): DifferenceEvaluator {
  const known = Object.keys(ComparisonType);
  for (const type of types) {
    if (known.includes(type)) continue;
    throw new UsageError(`Unknown comparison type: ${describeValue(type)}.${didYouMean(String(type), known)}`);
  }
  return ({ type }, outcome) => (outcome !== 'EQUAL' && types.includes(type) ? result : outcome);
}

function ignoringProlog(includingDoctype: boolean): DifferenceEvaluator {
  const isOutsideRoot = (node: Node | null) => {
    if (!node || node.nodeType === ELEMENT || node.nodeType === ATTRIBUTE) return false;
    if (node.nodeType === DOCTYPE) return includingDoctype;
    return node.nodeType === DOCUMENT || node.parentNode?.nodeType === DOCUMENT;
  };
  return ({ type, controlDetails, testDetails }, outcome) => {
    if (outcome === 'EQUAL') return outcome;
    if (type.includes('DOCTYPE')) return includingDoctype ? 'EQUAL' : outcome;
    const control = controlDetails.target;
    const isPlaceOfRoot =
      type === 'CHILD_NODELIST_SEQUENCE' && control?.nodeType === ELEMENT && control.parentNode?.nodeType === DOCUMENT;
    return isPlaceOfRoot || isOutsideRoot(control) || isOutsideRoot(testDetails.target) ? 'EQUAL' : outcome;
  };
}

const Accept: DifferenceEvaluator = (_, outcome) => outcome;

const Default: DifferenceEvaluator = ({ type, controlDetails, testDetails }, outcome) =>
  outcome === 'DIFFERENT' && isMinor(type, controlDetails.value, testDetails.value) ? 'SIMILAR' : outcome;

/** Evaluators for the `differenceEvaluator` option. */
export const DifferenceEvaluators = {
  /**
   * Leaves every outcome as it is.
   *
   * @example
   * const differenceEvaluator = DifferenceEvaluators.Accept;
   * expect('<a><![CDATA[1]]></a>').not.toBeSimilarXml('<a>1</a>', { differenceEvaluator });
   */
  Accept,
  /**
   * Calls these SIMILAR: text against CDATA, prefixes, positions, schema locations, encodings, and minor DOCTYPE
   * matters.
   *
   * @example
   * const differenceEvaluator = DifferenceEvaluators.Default;
   * expect('<a><![CDATA[1]]></a>').toBeSimilarXml('<a>1</a>', { differenceEvaluator });
   */
  Default,
  /**
   * The answer of the first evaluator that changes the outcome.
   *
   * @example
   * const differenceEvaluator = DifferenceEvaluators.first(DifferenceEvaluators.Default, () => 'EQUAL');
   * expect('<a n="2"/>').toBeSimilarXml('<a n="1"/>', { differenceEvaluator });
   */
  first(...evaluators: DifferenceEvaluator[]): DifferenceEvaluator {
    requireEvaluators(evaluators);
    return (comparison, outcome) => {
      for (const evaluator of evaluators) {
        const result = evaluateWith(evaluator, comparison, outcome);
        if (result !== outcome) return result;
      }
      return outcome;
    };
  },
  /**
   * Gives each evaluator the answer of the one before.
   *
   * @example
   * const differenceEvaluator = DifferenceEvaluators.chain(DifferenceEvaluators.Default, (_, outcome) => outcome);
   * expect('<a><![CDATA[1]]></a>').toBeSimilarXml('<a>1</a>', { differenceEvaluator });
   */
  chain(...evaluators: DifferenceEvaluator[]): DifferenceEvaluator {
    requireEvaluators(evaluators);
    return (comparison, outcome) =>
      evaluators.reduce((result, evaluator) => evaluateWith(evaluator, comparison, result), outcome);
  },
  /**
   * Makes differences of these types EQUAL.
   *
   * @example
   * const differenceEvaluator = DifferenceEvaluators.downgradeDifferencesToEqual('ATTR_VALUE');
   * expect('<a n="2"/>').toBeSimilarXml('<a n="1"/>', { differenceEvaluator });
   */
  downgradeDifferencesToEqual: (...types: ComparisonType[]): DifferenceEvaluator => recording('EQUAL', types),
  /**
   * Makes differences of these types SIMILAR.
   *
   * @example
   * const differenceEvaluator = DifferenceEvaluators.downgradeDifferencesToSimilar('ATTR_VALUE');
   * expect('<a n="2"/>').toBeSimilarXml('<a n="1"/>', { differenceEvaluator });
   */
  downgradeDifferencesToSimilar: (...types: ComparisonType[]): DifferenceEvaluator => recording('SIMILAR', types),
  /**
   * Makes differences of these types DIFFERENT.
   *
   * @example
   * const differenceEvaluator = DifferenceEvaluators.upgradeDifferencesToDifferent('NODE_TYPE');
   * expect('<a><![CDATA[1]]></a>').not.toBeSimilarXml('<a>1</a>', { differenceEvaluator });
   */
  upgradeDifferencesToDifferent: (...types: ComparisonType[]): DifferenceEvaluator => recording('DIFFERENT', types),
  /**
   * Makes every difference outside the root element EQUAL.
   *
   * @example
   * const differenceEvaluator = DifferenceEvaluators.ignorePrologDifferences();
   * expect('<!-- licence --><a/>').toBeSimilarXml('<a/>', { differenceEvaluator });
   */
  ignorePrologDifferences: refusingSurplus('ignorePrologDifferences', () => ignoringProlog(true)),
  /**
   * The same, except for differences in the DOCTYPE.
   *
   * @example
   * const differenceEvaluator = DifferenceEvaluators.ignorePrologDifferencesExceptDoctype();
   * expect('<!-- licence --><a/>').toBeSimilarXml('<a/>', { differenceEvaluator });
   */
  ignorePrologDifferencesExceptDoctype: refusingSurplus('ignorePrologDifferencesExceptDoctype', () =>
    ignoringProlog(false),
  ),
} as const;
