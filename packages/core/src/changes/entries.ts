import { groupBy } from '../base/groups';
import { nearest } from '../base/nearest';
import type { Comparator } from '../diff/comparator';
import { isBlankText, isElement, NONE, type XmlNode } from '../tree/node';
import type { NodeChange } from './change-set';
import type { NodeDiff } from './node-diff';

/** One thing that was done to the document. A report numbers these. */
export interface ReportEntry {
  readonly kind: 'single' | 'prose' | 'wrapped' | 'unwrapped' | 'relocated' | 'renamed' | 'run';
  /** What it explains. The first gives it its place. */
  readonly changes: readonly [NodeChange, ...NodeChange[]];
  /** For a wrapper: the elements inside it, as the other side has them. */
  readonly inside?: readonly XmlNode[];
  /** For elements that have another parent: how they changed besides. */
  readonly edit?: NodeDiff;
  /** The act whose `edit` this is a part of. */
  readonly within?: ReportEntry;
  /** The same act at later places. */
  repeats?: ReportEntry[];
}

/** Finds acts of one kind among the entries that no earlier finder has explained. */
export type Grouper = (changes: readonly NodeChange[], comparator: Comparator) => ReportEntry[];

/**
 * From this many on, neighbours that came or went are a run, and one change at several places is said once.
 *
 *   two rows without a unit     "Missing attribute unit="kg"", twice
 *   three                       "Missing attribute unit="kg", in 3 places"
 */
const MANY = 3;

export const isAdded = ({ comparison }: NodeChange): boolean =>
  comparison.type.endsWith('_LOOKUP') && comparison.controlValue === null;
export const isRemoved = ({ comparison }: NodeChange): boolean =>
  comparison.type.endsWith('_LOOKUP') && comparison.testValue === null;
export const nodeOf = (change: NodeChange): XmlNode =>
  isRemoved(change) ? change.comparison.control : change.comparison.test;
export const cameOrWent = (change: NodeChange): boolean => change.comparison.type === 'CHILD_LOOKUP';

/** Texts and inline elements that were cut up differently. Changed values alone are told better one by one. */
export const proseGrouper =
  (shows: (prose: NodeDiff) => boolean): Grouper =>
  (changes) =>
    [...groupBy(changes, ({ ancestry }) => ancestry?.prose)].flatMap(([prose, [first, ...rest]]): ReportEntry[] =>
      prose && first && rest.length > 0 && [first, ...rest].some(cameOrWent) && shows(prose.diff)
        ? [{ kind: 'prose', changes: [first, ...rest] }]
        : [],
    );

/** color="red" to colour="red". */
export const findRenamedAttributes: Grouper = (changes) => {
  const lookUps = changes.filter(({ comparison }) => comparison.type === 'ATTR_NAME_LOOKUP');
  return [...groupBy(lookUps, ({ ancestry }) => ancestry?.diff).values()].flatMap((ofElement) => {
    const removed = groupBy(ofElement.filter(isRemoved), (change) => nodeOf(change).value);
    return ofElement.filter(isAdded).flatMap((added): ReportEntry[] => {
      const namesakes = removed.get(nodeOf(added).value) ?? [];
      const meant = nearest(
        nodeOf(added).name.local,
        namesakes.map((change) => nodeOf(change).name.local),
      );
      const [gone] = namesakes.splice(
        namesakes.findIndex((change) => nodeOf(change).name.local === meant),
        1,
      );
      return gone ? [{ kind: 'renamed', changes: [added, gone] }] : [];
    });
  });
};

type Neighbours = [NodeChange, ...NodeChange[]];

/** The siblings that came or went, in groups that have nothing but blanks between them. */
function neighboursAmong(changes: readonly NodeChange[]): Neighbours[] {
  const byDiff = new Map(changes.filter(cameOrWent).map((change) => [change.ancestry?.diff, change]));
  const parents = new Set([...byDiff.values()].map(({ ancestry }) => ancestry?.up?.diff.children));
  const groups: Neighbours[] = [];
  for (const parent of parents) {
    let group: Neighbours | undefined;
    for (const diff of parent?.diffs ?? []) {
      const change = byDiff.get(diff);
      if (diff.unchangedBefore.length > 0) group = undefined;
      if (isBlankText(diff.test ?? diff.control)) continue;
      if (change && group && isAdded(change) === isAdded(group[0])) group.push(change);
      else {
        group = change && [change];
        if (group) groups.push(group);
      }
    }
  }
  return groups;
}

export const findRuns: Grouper = (changes) =>
  neighboursAmong(changes)
    .filter(({ length }) => length >= MANY)
    .map((run) => ({ kind: 'run', changes: run }));

/** Equal for two acts that are the same change. */
function keyOf({ kind, changes }: ReportEntry, comparator: Comparator): string | undefined {
  const [change] = changes;
  const { type, control, controlValue, testValue } = change.comparison;
  const node = nodeOf(change);
  if (kind === 'prose' || kind === 'run' || type === 'CHILD_NODELIST_SEQUENCE') return undefined;
  const what = [kind, type, node.parent?.name.key, node.name.key, controlValue, testValue];
  if (kind === 'renamed' || kind === 'relocated')
    what.push(...changes.map((each) => nodeOf(each).name.key + nodeOf(each).parent?.name.key));
  if (kind === 'single' && cameOrWent(change)) {
    // A field that each record lacks is one change, whatever it holds. Records that are missing are not.
    const { controls = NONE, tests = NONE } = change.ancestry?.up?.diff.children?.siblings ?? {};
    const siblings = node === control ? controls : tests;
    const isField =
      isElement(node) &&
      siblings.length <= 200 &&
      siblings.every((other) => other === node || other.name.key !== node.name.key);
    if (!isField) what.push((node === control ? comparator.controlFingerprints : comparator.testFingerprints).of(node));
  }
  return what.join('\0');
}

export function withRepeatsFolded(entries: readonly ReportEntry[], comparator: Comparator): ReportEntry[] {
  const folded = new Set<ReportEntry>();
  for (const [key, [first, ...rest]] of groupBy(entries, (entry) => keyOf(entry, comparator))) {
    if (key === undefined || !first || rest.length + 1 < MANY) continue;
    first.repeats = rest;
    for (const entry of rest) folded.add(entry);
  }
  return entries.filter((entry) => !folded.has(entry));
}
