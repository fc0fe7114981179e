/** The longest run of items, not necessarily adjacent, whose ranks increase. Takes O(n log n). */
export function longestIncreasing<Item>(items: readonly Item[], rankOf: (item: Item) => number): Item[] {
  const ranks = items.map(rankOf);
  // tails[k] ends the best run of length k + 1 so far.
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
