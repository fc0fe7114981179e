import { firstPassing } from './binary-search';

/**
 * The longest increasing subsequence of items by their ranks, in O(n log n). The items that are left out are the fewest
 * that must have moved.
 */
export function longestIncreasing<Item>(items: readonly Item[], rankOf: (item: Item) => number): Item[] {
  const ranks = items.map(rankOf);
  // tails[k] is the index of the last item in the best subsequence of length k + 1 so far.
  const tails: number[] = [];
  const previous = new Int32Array(items.length);
  for (const [index, rank] of ranks.entries()) {
    const length = firstPassing(tails.length, (at) => (ranks[tails[at] as number] as number) >= rank);
    previous[index] = length > 0 ? (tails[length - 1] as number) : -1;
    tails[length] = index;
  }
  const run: Item[] = [];
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index] as number) run.push(items[index] as Item);
  return run.reverse();
}
