// Hints for documents that differ in the order of their elements.

import { asLiteral } from '../../base/printable';
import type { ChangeSet } from '../../changes/change-set';
import type { NodeDiff } from '../../changes/node-diff';
import { NodePaths } from '../../changes/node-path';
import type { ComparisonOptions } from '../../diff/options/comparison-options';
import { pathsIn } from '../../diff/options/settings';
import { labelBefore } from '../../diff/records/keys';
import { hasWords } from '../../tree/indentation';
import type { XmlNode } from '../../tree/node';
import { isElement, originalOf } from '../../tree/node';
import type { Hint } from './hint';

// With more paths than this, the option for the whole document is easier to read.
const MAX_PATHS = 3;

/** The parents in which the order may be what differs: those with a child that moved, or with several changed children. */
function reorderedIn({ top }: ChangeSet): Required<NodeDiff>[] {
  const all = top ? [top] : [];
  for (const diff of all) for (const child of diff.children?.diffs ?? []) all.push(child);
  const isChanged = ({ control, test, isOnlyIndented, movedTo }: NodeDiff) =>
    isElement((test ?? control) as XmlNode) && (movedTo !== undefined || !isOnlyIndented);
  return all.filter(({ children }) => (children?.diffs.filter(isChanged).length ?? 0) > 1) as Required<NodeDiff>[];
}

/** Whether a name comes back after another one, as in key, value, key, value. */
function alternates({ children }: XmlNode): boolean {
  const runs = children
    .filter(isElement)
    .map(({ name }) => name.local)
    .filter((name, index, names) => name !== names[index - 1]);
  return new Set(runs).size < runs.length;
}

/**
 * Whether the reordered elements mean something by their place: in prose, or where each belongs to the one before it, as
 * in a plist or a list of dt and dd. Ignoring their order would accept values that were swapped between two keys.
 */
export function orderHasMeaning(changeSet: ChangeSet): boolean {
  const hasLabels = ({ children }: XmlNode) => children.some((child) => isElement(child) && labelBefore(child));
  return reorderedIn(changeSet).some(
    ({ control, test }) => hasWords(test) || hasLabels(test) || (alternates(control) && alternates(test)),
  );
}

/** Something weaker than any order everywhere, if that passes too: the order of fields only, and only in some parents. */
export function weakerOrderHint(changeSet: ChangeSet, passes: (more: ComparisonOptions) => boolean): Hint | undefined {
  const { test, settings } = changeSet.comparator;
  const names = new NodePaths(test.tree, settings.namespaces);
  const parents = reorderedIn(changeSet).filter((diff) => isElement(diff.test));
  const all = [...new Set(parents.map((diff) => `//${names.nameTest(originalOf(diff.test).name)}`))];

  for (const option of ['ignoreFieldOrder', 'ignoreChildNodesOrder'] as const) {
    const what =
      option === 'ignoreFieldOrder' ? 'the order of children with different names' : 'the order of the children';
    const withOwn = (paths: readonly string[]) => [...new Set([...pathsIn(settings[option]), ...paths])];
    const serves = (paths: readonly string[]) => paths.length > 0 && passes({ [option]: withOwn(paths) });
    let needed = all.length <= 2 * MAX_PATHS && serves(all) ? all : [];
    for (const path of needed) {
      const others = needed.filter((other) => other !== path);
      if (serves(others)) needed = others;
    }
    const source = `${option}: [${withOwn(needed)
      .map((path) => asLiteral(path))
      .join(', ')}]`;
    if (needed.length > 0 && needed.length <= MAX_PATHS) return { source, stopsChecking: `${what} there` };
    if (option === 'ignoreFieldOrder' && passes({ [option]: true }))
      return { source: `${option}: true`, stopsChecking: what };
  }
  return undefined;
}
