import { distance } from 'fastest-levenshtein';

/** The name that `wanted` is most likely a misspelling of. */
export function nearest(wanted: string, names: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Number.POSITIVE_INFINITY;
  for (const name of names) {
    const edits = editsBetween(wanted, name);
    if (edits < bestDistance) [best, bestDistance] = [name, edits];
  }
  return best;
}

/** Like `nearest`, but only when the two are close enough to suggest. */
export function likelyMeant(wanted: string, names: Iterable<string>): string | undefined {
  const name = nearest(wanted, names);
  return name !== undefined && editsBetween(wanted, name) <= Math.max(2, wanted.length / 2) ? name : undefined;
}

function editsBetween(a: string, b: string): number {
  return distance(a.slice(0, 100).toLowerCase(), b.slice(0, 100).toLowerCase());
}
