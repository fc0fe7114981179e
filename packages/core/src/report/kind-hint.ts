import { asLiteral } from '../base/printable';
import type { ChangeSet } from '../changes/change-set';
import { NodePaths } from '../changes/node-path';
import type { NodeComparison } from '../diff/node-comparison';
import type { ComparisonOptions } from '../diff/options/comparison-options';
import { prefixesAt } from '../diff/values/attribute-value';
import { KIND_NAMES, KINDS, type KindName, meanTheSame } from '../diff/values/kinds';
import { ATTRIBUTE, isText, originalOf } from '../tree/node';

// Shorter texts are Base64 by chance.
const SHORTEST_BASE64 = 16;

/** The options, as source, with which a failure in the values of one name would pass. */
export function kindThatPasses(
  { comparator, changes }: ChangeSet,
  passes: (more: ComparisonOptions) => boolean,
): string | undefined {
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
  const { [path]: _, ...others } = comparator.settings.compareAs ?? {};
  const kind = KIND_NAMES.find(
    (each) => suits(each, first) && passes({ ignoreIndentation, compareAs: { ...others, [path]: each } }),
  );
  const indentation = comparisons.length < changes.length ? 'ignoreIndentation: true, ' : '';
  return kind && `${indentation}compareAs: { ${asLiteral(path)}: '${kind}' }`;
}

/** A quick look at one pair of values, before the whole assertion is tried again. */
function suits(kind: KindName, { control, test }: NodeComparison): boolean {
  if (kind === 'xml') return /^\s*</.test(control.value) && /^\s*</.test(test.value);
  if (kind === 'base64' && control.value.length < SHORTEST_BASE64) return false;
  const [expected, received] = [control, test].map((node) => KINDS[kind].read(node.value, prefixesAt(node)));
  return expected !== undefined && received !== undefined && meanTheSame(expected, received, 0);
}
