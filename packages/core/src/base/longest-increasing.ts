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
    let low = 0;
    for (let high = tails.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((ranks[tails[middle] as number] as number) < rank) low = middle + 1;
      else high = middle;
    }
    previous[index] = low > 0 ? (tails[low - 1] as number) : -1;
    tails[low] = index;
  }
  const run: Item[] = [];
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index] as number) run.push(items[index] as Item);
  return run.reverse();
}
