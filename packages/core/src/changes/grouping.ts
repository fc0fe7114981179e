import type { Job } from '../diff/job';
import { type Act, type Finder, findRenamedAttributes, findRuns, proseFinder, withRepeatsFolded } from './acts';
import type { Row } from './change-tree';
import { type Changes, type Entry, entriesOfEdit } from './changes';
import { findRelocations, findWrappers } from './new-parents';

const single = (entry: Entry): Act => ({ kind: 'single', entries: [entry] });

/** The acts behind some entries, in their order. `shows` tells whether an element's changes can be seen in its prose. */
export function actsBehind(entries: readonly Entry[], { job, top }: Changes, shows: (prose: Row) => boolean): Act[] {
  // A user's formatter has words for comparisons only.
  if (!top || job.settings.comparisonFormatter || entries.length < 2) return entries.map(single);
  // The more an act explains, the earlier it is looked for: three elements that were wrapped are no run of missing ones.
  const finders = [findWrappers, proseFinder(shows), findRelocations, findRenamedAttributes, findRuns];
  // An entry can lie inside one other entry at most, so no new parents are looked for inside an edit.
  const withoutEdits = finders.filter((find) => find !== findWrappers && find !== findRelocations);
  const acts = explain(entries, finders, job).flatMap((act) => {
    const changes = act.edit ? entriesOfEdit(act.edit, act.entries[0].trail) : [];
    const parts = changes.length > 0 ? explain(changes, withoutEdits, job) : [];
    return [act, ...parts.map((part) => ({ ...part, within: act }))];
  });
  return withRepeatsFolded(acts, job);
}

function explain(entries: readonly Entry[], finders: readonly Finder[], job: Job): Act[] {
  const actOf = new Map<Entry, Act>();
  for (const find of finders) {
    const unexplained = entries.filter((entry) => !actOf.has(entry));
    for (const act of find(unexplained, job)) {
      if (act.entries.some((entry) => actOf.has(entry))) continue;
      for (const entry of act.entries) actOf.set(entry, act);
    }
  }
  return [...new Set(entries.map((entry) => actOf.get(entry) ?? single(entry)))];
}
