import type { Comparator } from '../diff/comparator';
import type { NodeComparison } from '../diff/node-comparison';
import { firstFailures, type Outcome } from '../diff/outcome';
import { indentationIn, isUnderPreserve, preservesSpace } from '../tree/indentation';
import { isBlankText, walk } from '../tree/node';
import { diffNodes, type NodeDiff } from './node-diff';
import { isProse } from './prose';

/** The most entries that a report lists. */
export const MAX_ENTRIES = 20;

/** A node's diff, linked to those of its ancestors. */
export interface Ancestry {
  readonly diff: NodeDiff;
  readonly up: Ancestry | undefined;
  /** The outermost ancestor that is shown as prose, if any. */
  readonly prose?: Ancestry | undefined;
}

export interface NodeChange {
  readonly comparison: NodeComparison;
  readonly ancestry: Ancestry | undefined;
  /** Whether `ignoreIndentation` would leave it out. */
  readonly isIndentation?: boolean;
}

// Past these sizes, aligning two documents that differ everywhere would not fit into Node's default heap.
const MAX_NODES = 8_000_000;
const MAX_SIBLINGS = 1_000_000;

function isTooLargeToAlign({ control, test }: Comparator): boolean {
  if (control.tree.size + test.tree.size > MAX_NODES) return true;
  let widest = 0;
  for (const { tree, root } of [control, test]) {
    if (tree.size <= MAX_SIBLINGS) continue;
    walk(root, ({ children }) => {
      widest = Math.max(widest, children.length);
    });
  }
  return widest > MAX_SIBLINGS;
}

/** All changes between two documents that failed, in document order. Changes to blank texts come last. */
export class ChangeSet {
  readonly changes: readonly NodeChange[];
  /**
   * The diff of the top nodes. It is absent when the documents are too large to align, and `changes` then holds just
   * the first differences.
   */
  readonly top: NodeDiff | undefined;
  readonly comparator: Comparator;

  constructor({ comparator, control, test, comparisons, stopped }: Outcome) {
    this.comparator = comparator;
    if (isTooLargeToAlign(comparator)) {
      this.changes = firstFailures(comparator, control, test, MAX_ENTRIES).map((comparison) => ({
        comparison,
        ancestry: undefined,
      }));
      return;
    }
    this.top = diffNodes(comparator, control, test);
    const aligned = changesUnder(this.top, !comparator.isPartial);
    // A user's evaluator can fail a comparison that alignment leaves out, such as a count of children. The raw
    // comparisons are then listed, so that a report is never empty.
    const changes =
      aligned.length > 0 ? aligned : comparisons().map((comparison) => ({ comparison, ancestry: undefined }));
    this.changes = stopped ? changes.slice(0, comparisons().length) : changes;
  }
}

/**
 * The changes inside an element that has a new parent. Its indentation is left out, since a new depth is bound to
 * change that.
 */
export function changesOfEdit(edit: NodeDiff, up?: Ancestry): NodeChange[] {
  return changesUnder(edit, true, up).filter(({ isIndentation }) => !isIndentation);
}

/**
 * Lists the changes at and below a diff. `up` is the ancestry under which that diff is to be shown, if it is not the
 * top one.
 */
function changesUnder(top: NodeDiff, findsProse: boolean, up?: Ancestry): NodeChange[] {
  const changes: NodeChange[] = [];
  const blanks: NodeChange[] = [];
  const pending: { ancestry: Ancestry; isIndentation: boolean; preserves: boolean }[] = [
    { ancestry: { diff: top, up }, isIndentation: false, preserves: up !== undefined && isUnderPreserve(top.test) },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { ancestry, isIndentation } = next;
    const { control, test, comparisons, children } = ancestry.diff;
    const isBlank = (!control || isBlankText(control)) && (!test || isBlankText(test));
    for (const comparison of comparisons) (isBlank ? blanks : changes).push({ comparison, ancestry, isIndentation });
    ancestry.diff.isOnlyIndented = true;
    const hasChanged = comparisons.length > 0 && !isIndentation;
    for (let above: Ancestry | undefined = ancestry; hasChanged && above?.diff.isOnlyIndented; above = above.up)
      above.diff.isOnlyIndented = false;
    if (!children || !control || !test) continue;

    const preserves = preservesSpace(test, next.preserves);
    const prose = ancestry.prose ?? (findsProse && isProse(ancestry.diff) ? ancestry : undefined);
    const [inControl, inTest] = [
      indentationIn(control, { isPreserved: preserves }),
      indentationIn(test, { isPreserved: preserves }),
    ];
    for (const diff of children.diffs.toReversed()) {
      const isIndentation = (!diff.control || inControl(diff.control)) && (!diff.test || inTest(diff.test));
      pending.push({ ancestry: { diff, up: ancestry, prose }, isIndentation, preserves });
    }
  }
  return changes.concat(blanks);
}
