import type { Finding } from '../diff/finding';
import type { Job } from '../diff/job';
import { firstFindings, type Outcome } from '../diff/outcome';
import { indentationIn, isUnderPreserve, preservesSpace } from '../tree/indentation';
import { isBlankText, walk } from '../tree/node';
import { findChanges, type Row } from './change-tree';
import { isProse } from './prose';

/** As many changes as a report lists. */
export const MAX_ENTRIES = 20;

/** A row of the change tree, and the way up from it. */
export interface Trail {
  readonly row: Row;
  readonly up: Trail | undefined;
  /** The outermost element above it that is shown as prose. */
  readonly prose?: Trail | undefined;
}

export interface Entry {
  readonly finding: Finding;
  readonly trail: Trail | undefined;
  /** Whether `ignoreIndentation` would leave it out. */
  readonly isIndentation?: boolean;
}

// Aligning more, when all of them differ, would not fit into Node's default heap.
const MAX_NODES = 8_000_000;
const MAX_SIBLINGS = 1_000_000;

function isTooLargeToAlign({ control, test }: Job): boolean {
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

/** The changes behind a failure, in document order, with those of mere layout last. */
export class Changes {
  readonly entries: readonly Entry[];
  /** Absent when the documents are too large to align. The entries are then just the first differences. */
  readonly top: Row | undefined;
  readonly job: Job;

  constructor({ job, control, test, findings, stopped }: Outcome) {
    this.job = job;
    if (isTooLargeToAlign(job)) {
      this.entries = firstFindings(job, control, test, MAX_ENTRIES).map((finding) => ({ finding, trail: undefined }));
      return;
    }
    this.top = findChanges(job, control, test);
    const aligned = entriesUnder(this.top, !job.isPartial);
    // An evaluator can fail what alignment explains away, such as a count alone. The report is never empty.
    const entries = aligned.length > 0 ? aligned : findings().map((finding) => ({ finding, trail: undefined }));
    this.entries = stopped ? entries.slice(0, findings().length) : entries;
  }
}

/** What changed in elements that have another parent. A new depth changes the indentation, which is then no news. */
export function entriesOfEdit(edit: Row, up?: Trail): Entry[] {
  return entriesUnder(edit, true, up).filter(({ isIndentation }) => !isIndentation);
}

/** The entries at and below a row, which may hang under the trail `up` of another tree. */
function entriesUnder(top: Row, findsProse: boolean, up?: Trail): Entry[] {
  const entries: Entry[] = [];
  const blanks: Entry[] = [];
  const pending: { trail: Trail; isIndentation: boolean; preserves: boolean }[] = [
    { trail: { row: top, up }, isIndentation: false, preserves: up !== undefined && isUnderPreserve(top.test) },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { trail, isIndentation } = next;
    const { control, test, findings, children } = trail.row;
    const isBlank = (!control || isBlankText(control)) && (!test || isBlankText(test));
    for (const finding of findings) (isBlank ? blanks : entries).push({ finding, trail, isIndentation });
    trail.row.isOnlyIndented = true;
    const hasChanged = findings.length > 0 && !isIndentation;
    for (let above: Trail | undefined = trail; hasChanged && above?.row.isOnlyIndented; above = above.up)
      above.row.isOnlyIndented = false;
    if (!children || !control || !test) continue;

    const preserves = preservesSpace(test, next.preserves);
    const prose = trail.prose ?? (findsProse && isProse(trail.row) ? trail : undefined);
    const [inControl, inTest] = [
      indentationIn(control, { isPreserved: preserves }),
      indentationIn(test, { isPreserved: preserves }),
    ];
    for (const row of children.rows.toReversed()) {
      const isIndentation = (!row.control || inControl(row.control)) && (!row.test || inTest(row.test));
      pending.push({ trail: { row, up: trail, prose }, isIndentation, preserves });
    }
  }
  return entries.concat(blanks);
}
