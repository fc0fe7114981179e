import { groupBy } from '../base/groups';
import { nearest } from '../base/nearest';
import type { Job } from '../diff/job';
import { isBlankText, isElement, NONE, type XmlNode } from '../tree/node';
import type { Row } from './change-tree';
import type { Entry } from './changes';

/** One thing that was done to the document. A report numbers these. */
export interface Act {
  readonly kind: 'single' | 'prose' | 'wrapped' | 'unwrapped' | 'relocated' | 'renamed' | 'run';
  /** What it explains. The first gives it its place. */
  readonly entries: readonly [Entry, ...Entry[]];
  /** For a wrapper: the elements inside it, as the other side has them. */
  readonly inside?: readonly XmlNode[];
  /** For elements that have another parent: how they changed besides. */
  readonly edit?: Row;
  /** The act whose `edit` this is a part of. */
  readonly within?: Act;
  /** The same act at later places. */
  repeats?: Act[];
}

/** Finds acts of one kind among the entries that no earlier finder has explained. */
export type Finder = (entries: readonly Entry[], job: Job) => Act[];

/**
 * From this many on, neighbours that came or went are a run, and one change at several places is said once.
 *
 *   two rows without a unit     "Missing attribute unit="kg"", twice
 *   three                       "Missing attribute unit="kg", in 3 places"
 */
const MANY = 3;

export const isAdded = ({ finding }: Entry): boolean =>
  finding.type.endsWith('_LOOKUP') && finding.controlValue === null;
export const isRemoved = ({ finding }: Entry): boolean =>
  finding.type.endsWith('_LOOKUP') && finding.testValue === null;
export const nodeOf = (entry: Entry): XmlNode => (isRemoved(entry) ? entry.finding.control : entry.finding.test);
export const cameOrWent = (entry: Entry): boolean => entry.finding.type === 'CHILD_LOOKUP';

/** Texts and inline elements that were cut up differently. Changed values alone are told better one by one. */
export const proseFinder =
  (shows: (prose: Row) => boolean): Finder =>
  (entries) =>
    [...groupBy(entries, ({ trail }) => trail?.prose)].flatMap(([prose, [first, ...rest]]): Act[] =>
      prose && first && rest.length > 0 && [first, ...rest].some(cameOrWent) && shows(prose.row)
        ? [{ kind: 'prose', entries: [first, ...rest] }]
        : [],
    );

/** color="red" to colour="red". */
export const findRenamedAttributes: Finder = (entries) => {
  const lookUps = entries.filter(({ finding }) => finding.type === 'ATTR_NAME_LOOKUP');
  return [...groupBy(lookUps, ({ trail }) => trail?.row).values()].flatMap((ofElement) => {
    const removed = groupBy(ofElement.filter(isRemoved), (entry) => nodeOf(entry).value);
    return ofElement.filter(isAdded).flatMap((added): Act[] => {
      const namesakes = removed.get(nodeOf(added).value) ?? [];
      const meant = nearest(
        nodeOf(added).name.local,
        namesakes.map((entry) => nodeOf(entry).name.local),
      );
      const [gone] = namesakes.splice(
        namesakes.findIndex((entry) => nodeOf(entry).name.local === meant),
        1,
      );
      return gone ? [{ kind: 'renamed', entries: [added, gone] }] : [];
    });
  });
};

type Neighbours = [Entry, ...Entry[]];

/** The siblings that came or went, in groups that have nothing but blanks between them. */
function neighboursAmong(entries: readonly Entry[]): Neighbours[] {
  const byRow = new Map(entries.filter(cameOrWent).map((entry) => [entry.trail?.row, entry]));
  const parents = new Set([...byRow.values()].map(({ trail }) => trail?.up?.row.children));
  const groups: Neighbours[] = [];
  for (const parent of parents) {
    let group: Neighbours | undefined;
    for (const row of parent?.rows ?? []) {
      const entry = byRow.get(row);
      if (row.unchangedBefore.length > 0) group = undefined;
      if (isBlankText(row.test ?? row.control)) continue;
      if (entry && group && isAdded(entry) === isAdded(group[0])) group.push(entry);
      else {
        group = entry && [entry];
        if (group) groups.push(group);
      }
    }
  }
  return groups;
}

export const findRuns: Finder = (entries) =>
  neighboursAmong(entries)
    .filter(({ length }) => length >= MANY)
    .map((run) => ({ kind: 'run', entries: run }));

/** Equal for two acts that are the same change. */
function keyOf({ kind, entries }: Act, job: Job): string | undefined {
  const [entry] = entries;
  const { type, control, controlValue, testValue } = entry.finding;
  const node = nodeOf(entry);
  if (kind === 'prose' || kind === 'run' || type === 'CHILD_NODELIST_SEQUENCE') return undefined;
  const what = [kind, type, node.parent?.name.key, node.name.key, controlValue, testValue];
  if (kind === 'renamed' || kind === 'relocated')
    what.push(...entries.map((each) => nodeOf(each).name.key + nodeOf(each).parent?.name.key));
  if (kind === 'single' && cameOrWent(entry)) {
    // A field that each record lacks is one change, whatever it holds. Records that are missing are not.
    const { controls = NONE, tests = NONE } = entry.trail?.up?.row.children?.siblings ?? {};
    const siblings = node === control ? controls : tests;
    const isField =
      isElement(node) &&
      siblings.length <= 200 &&
      siblings.every((other) => other === node || other.name.key !== node.name.key);
    if (!isField) what.push((node === control ? job.controlPrints : job.testPrints).of(node));
  }
  return what.join('\0');
}

export function withRepeatsFolded(acts: readonly Act[], job: Job): Act[] {
  const folded = new Set<Act>();
  for (const [key, [first, ...rest]] of groupBy(acts, (act) => keyOf(act, job))) {
    if (key === undefined || !first || rest.length + 1 < MANY) continue;
    first.repeats = rest;
    for (const act of rest) folded.add(act);
  }
  return acts.filter((act) => !folded.has(act));
}
