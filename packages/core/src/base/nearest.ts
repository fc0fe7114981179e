import { distance } from 'fastest-levenshtein';
import { printable, quoted } from './printable';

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
  const allowed = wanted.length < 4 ? 1 : Math.max(2, wanted.length / 4);
  return name !== undefined && editsBetween(wanted, name) <= allowed ? name : undefined;
}

// A longer list of names is too much to read in an error.
const MAX_LISTED = 10;

/** The end of an error about an unknown name: the one that was probably meant, or else all of them if they are few. */
export function didYouMean(wanted: string, names: readonly string[]): string {
  const [longer, another] = wanted.length < 4 ? [] : names.filter((name) => name.startsWith(wanted));
  const meant = likelyMeant(wanted, names) ?? (another ? undefined : longer);
  if (meant !== undefined) return ` Did you mean ${quoted(meant)}?`;
  return names.length > MAX_LISTED ? '' : ` The choices are: ${names.map((name) => printable(name)).join(', ')}.`;
}

export function editsBetween(a: string, b: string): number {
  return distance(a.slice(0, 100).toLowerCase(), b.slice(0, 100).toLowerCase());
}
