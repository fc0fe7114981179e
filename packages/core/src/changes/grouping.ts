import type { Comparator } from '../diff/comparator';
import { type ChangeSet, changesOfEdit, type NodeChange } from './change-set';
import {
  findRenamedAttributes,
  findRuns,
  type Grouper,
  proseGrouper,
  type ReportEntry,
  withRepeatsFolded,
} from './entries';
import { findRelocations, findWrappers } from './new-parents';
import type { NodeDiff } from './node-diff';

const single = (change: NodeChange): ReportEntry => ({ kind: 'single', changes: [change] });

/**
 * Groups changes into the entries of a report, in their order. `shows` tells whether a paragraph's changes would be
 * visible when it is shown as prose.
 */
export function entriesBehind(
  changes: readonly NodeChange[],
  { comparator, top }: ChangeSet,
  shows: (prose: NodeDiff) => boolean,
): ReportEntry[] {
  // A user's formatter can word only single comparisons, so nothing is grouped for it.
  if (!top || comparator.settings.comparisonFormatter || changes.length < 2) return changes.map(single);
  // Groupers that explain more come first. Three elements that were wrapped must not be taken for three missing ones.
  const groupers = [findWrappers, proseGrouper(shows), findRelocations, findRenamedAttributes, findRuns];
  // An entry can lie inside one other entry at most, so no new parents are looked for inside an edit.
  const withoutEdits = groupers.filter((find) => find !== findWrappers && find !== findRelocations);
  const entries = explain(changes, groupers, comparator).flatMap((entry) => {
    const inEdit = entry.edit ? changesOfEdit(entry.edit, entry.changes[0].ancestry) : [];
    const parts = inEdit.length > 0 ? explain(inEdit, withoutEdits, comparator) : [];
    return [entry, ...parts.map((part) => ({ ...part, within: entry }))];
  });
  return withRepeatsFolded(entries, comparator);
}

function explain(changes: readonly NodeChange[], groupers: readonly Grouper[], comparator: Comparator): ReportEntry[] {
  const entryOf = new Map<NodeChange, ReportEntry>();
  for (const find of groupers) {
    const unexplained = changes.filter((change) => !entryOf.has(change));
    for (const entry of find(unexplained, comparator)) {
      if (entry.changes.some((change) => entryOf.has(change))) continue;
      for (const change of entry.changes) entryOf.set(change, entry);
    }
  }
  return [...new Set(changes.map((change) => entryOf.get(change) ?? single(change)))];
}
