import { cached, once } from '../base/groups';
import type { ComparisonType } from '../diff/comparison';
import type { Finding } from '../diff/finding';
import type { Job } from '../diff/job';
import { firstFindings, type Outcome } from '../diff/outcome';
import type { Side } from '../diff/side';
import { isBlankText, isElement, walk, type XmlNode } from '../input/node';
import { type Location, locate } from '../input/position';
import { findChanges, type Row, type Rows } from './change-tree';
import { NodePaths } from './node-path';
import { MAX_ENTRIES } from './report';
import { type Order, orderOf, sentenceFor } from './sentences';

/** What a person would call one change. */
export interface Change {
  readonly kind: 'added' | 'removed' | 'updated' | 'moved';
  /** The comparison that failed. */
  readonly type: ComparisonType;
  /** The sentence in the report. */
  readonly message: string;
  /** Selects the node in the received XML; a removed one, in the expected XML. */
  readonly path: string;
  /** Where the node starts in the expected text. Absent for an added node, and for a DOM. */
  readonly expected?: Location;
  /** Where the node starts in the received text. Absent for a removed node, and for a DOM. */
  readonly received?: Location;
}

/** A row of the change tree, and the way up from it. */
export interface Trail {
  readonly row: Row;
  readonly up: Trail | undefined;
}

export interface Entry {
  readonly finding: Finding;
  readonly trail: Trail | undefined;
  /** Whether only blank text is concerned. */
  readonly isLayout?: boolean;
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
  private readonly orders = new Map<Rows, Order>();

  constructor({ job, control, test, findings, stopped }: Outcome) {
    this.job = job;
    if (isTooLargeToAlign(job)) {
      this.entries = firstFindings(job, control, test, MAX_ENTRIES).map((finding) => ({ finding, trail: undefined }));
      return;
    }
    this.top = findChanges(job, control, test);
    const aligned = entriesUnder(this.top);
    // An evaluator can fail what alignment explains away, such as a count alone. The report is never empty.
    const entries = aligned.length > 0 ? aligned : findings().map((finding) => ({ finding, trail: undefined }));
    this.entries = stopped ? entries.slice(0, findings().length) : entries;
  }

  describe({ finding, trail }: Entry): Change {
    const { job } = this;
    const { type, control, controlValue, test, testValue } = finding;
    const isLookUp = type === 'CHILD_LOOKUP' || type === 'ATTR_NAME_LOOKUP';
    const [isRemoved, isAdded] = [isLookUp && testValue === null, isLookUp && controlValue === null];
    const siblings = trail?.up?.row.children;
    const expected = isAdded ? undefined : locate(job.control.tree, control);
    const received = isRemoved ? undefined : locate(job.test.tree, test);

    let kind: Change['kind'] = type === 'CHILD_NODELIST_SEQUENCE' ? 'moved' : 'updated';
    // Rules speak of elements: one that gained or lost an attribute or its text was updated.
    if (isLookUp && (!job.settings.rules || isElement(isRemoved ? control : test)))
      kind = isRemoved ? 'removed' : 'added';
    return {
      kind,
      type,
      message: sentenceFor(
        finding,
        job,
        siblings && (() => cached(this.orders, siblings, () => orderOf(siblings.pairs))),
      ),
      path: isRemoved ? this.controlPaths().of(control) : this.testPaths().of(test),
      ...(expected && { expected }),
      ...(received && { received }),
    };
  }

  private readonly controlPaths = once(() => this.pathsFor(this.job.control));
  private readonly testPaths = once(() => this.pathsFor(this.job.test));

  private pathsFor({ tree }: Side): NodePaths {
    const { namespaces, rules } = this.job.settings;
    return new NodePaths(tree, namespaces, rules && ((element: XmlNode) => rules.identifyingAttributes(element)));
  }
}

function entriesUnder(top: Row): Entry[] {
  const entries: Entry[] = [];
  const layout: Entry[] = [];
  const pending: Trail[] = [{ row: top, up: undefined }];
  for (let trail = pending.pop(); trail; trail = pending.pop()) {
    const { control, test, findings, children } = trail.row;
    const isLayout = (!control || isBlankText(control)) && (!test || isBlankText(test));
    for (const finding of findings) (isLayout ? layout : entries).push({ finding, trail, isLayout });
    for (const row of children?.rows.toReversed() ?? []) pending.push({ row, up: trail });
  }
  return entries.concat(layout);
}
