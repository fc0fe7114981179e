import { asLiteral } from '../../base/printable';
import type { ChangeSet } from '../../changes/change-set';
import { NodePaths } from '../../changes/node-path';
import type { NodeComparison } from '../../diff/node-comparison';
import type { ComparisonOptions } from '../../diff/options/comparison-options';
import { prefixesAt } from '../../diff/values/attribute-value';
import { KIND_NAMES, KINDS, type KindName, meanTheSame } from '../../diff/values/kinds';
import type { XmlNode } from '../../tree/node';
import { ATTRIBUTE, isElement, isText, localNameOfValue, originalOf, stringValue } from '../../tree/node';
import { trim } from '../../tree/whitespace';
import type { Hint } from './hint';

const STOPS_CHECKING: Record<KindName, string> = {
  numbers: 'how those numbers are written',
  boolean: 'how those booleans are written',
  dateTime: 'the format and the time zone of those dates',
  qname: 'the prefixes in those values',
  tokens: 'the order of the words in those values',
  ignoreCase: 'the case of those values',
  base64: 'the line breaks in those values',
  xml: 'how the XML in those values is written',
};

// Shorter texts are Base64 by chance.
const SHORTEST_BASE64 = 16;

/** The options with which a failure in the values of one name would pass. */
export function kindThatPasses(
  { comparator, changes }: ChangeSet,
  passes: (more: ComparisonOptions) => boolean,
): Hint[] | undefined {
  const comparisons = changes.filter(({ isIndentation }) => !isIndentation).map(({ comparison }) => comparison);
  const ownerOf = ({ type, test }: NodeComparison) =>
    type === 'TEXT_VALUE' && isText(test) ? test.parent : type === 'ATTR_VALUE' && test;
  const [first] = comparisons;
  const owner = first && ownerOf(first);
  if (!first || !owner) return undefined;
  if (!comparisons.every((comparison) => (ownerOf(comparison) || undefined)?.name.local === owner.name.local))
    return undefined;

  const isAttribute = owner.type === ATTRIBUTE;
  const name = new NodePaths(comparator.test.tree, comparator.settings.namespaces).nameTest(
    originalOf(owner).name,
    isAttribute,
  );
  const path = `//${isAttribute ? '@' : ''}${name}`;
  const ignoreIndentation = comparisons.length < changes.length || comparator.settings.ignoreIndentation;
  const { compareAs = {} } = comparator.settings;
  // The later path wins, so the hint would overrule a kind that the user chose for a value of this name.
  const selected = Object.keys(compareAs).flatMap((each) => [
    ...comparator.control.select(each),
    ...comparator.test.select(each),
  ]);
  if (selected.map(localNameOfValue).includes(owner.name.local)) return undefined;
  const kind = KIND_NAMES.find(
    (each) =>
      comparisons.every((comparison) => suits(each, comparison)) &&
      passes({ ignoreIndentation, compareAs: { ...compareAs, [path]: each } }),
  );
  const indentation =
    comparisons.length < changes.length ? [{ source: 'ignoreIndentation: true', stopsChecking: 'indentation' }] : [];
  return (
    kind && [
      ...indentation,
      { source: `compareAs: { ${asLiteral(path)}: '${kind}' }`, stopsChecking: STOPS_CHECKING[kind] },
    ]
  );
}

/** A quick look at one pair of values, before the whole assertion is tried again. */
function suits(kind: KindName, { control, test }: NodeComparison): boolean {
  if (kind === 'xml') return /^\s*</.test(control.value) && /^\s*</.test(test.value);
  if (!isLikelySpelling(kind, control, test)) return false;
  if (kind === 'base64' && control.value.length < SHORTEST_BASE64) return false;
  const [expected, received] = [control, test].map((node) => KINDS[kind].read(node.value, prefixesAt(node)));
  return expected !== undefined && received !== undefined && meanTheSame(expected, received, 0);
}

// Names of values in which 1.10 is not 1.1, and 007 is not 7.
const NO_QUANTITY = /version|release|revision|colou?r|sdk|(\b|_)(v|ver|rev|id|fill|stroke|rgb)\b|code\b|zip|phone/i;
// Names of values whose words are a set. Elsewhere, as in a viewBox or a sentence, their order has a meaning.
const A_SET = /^(class(es|name)?|rel|roles?|scopes?|tags|keywords|flags|permissions|features|categories)$/i;
const CASE_SENSITIVE = /(id|ref|url|uri|src|path|file|key|token|password|secret)$/i;

/** As in a path, or in a letter beside a number: the commands of SVG path data, or units such as "5 mW" and "5 MW". */
const caseHasMeaning = (value: string) =>
  value.includes('/') ||
  (/(?<![a-z])[a-z]{1,2}[\s.-]*\d|\d\s*[a-z]{1,2}(?![a-z])/i.test(value) &&
    !/^#?[\da-f][\da-f-]*[\da-f]$/i.test(value));

/** Whether two values that are equal as a kind probably mean the same to the user too. */
function isLikelySpelling(kind: KindName, control: XmlNode, test: XmlNode): boolean {
  const element = test.parent as XmlNode;
  const name = (isText(test) ? element : test).name.local;
  const values = [control, test].map(({ value }) => trim(value));
  if (kind === 'tokens') return A_SET.test(name);
  if (kind === 'ignoreCase') return !CASE_SENSITIVE.test(name) && !values.some(caseHasMeaning);
  if (kind !== 'numbers') return true;

  // A value may get its name from beside it: <key>Version</key><string>1.1</string>, or name="version" value="1.1".
  const previous = element.parent?.children.findLast((node) => isElement(node) && node.order < element.order);
  const label = previous && /^(key|name|dt)$/.test(previous.name.local) ? stringValue(previous) : '';
  const labels = [
    name,
    label,
    ...element.attributes.filter((node) => /^(key|name)$/.test(node.name.local)).map(({ value }) => value),
  ];
  const looksLikeCode = (value: string) =>
    /^0\d|^[\da-f]*e[\da-f]*$|^v\d|^[\w-]*\d+\.\d+\.\d|[a-z]{2}[-_/]?\d/i.test(value);
  return !labels.some((each) => NO_QUANTITY.test(each)) && !values.some(looksLikeCode);
}
