import { addToGroup, groupBy } from '../../base/groups';

/**
 * A list of candidates, some of which are taken. It remembers the first free one, so taking them in order costs
 * constant time each.
 */
export class Pool<Item> {
  private first = 0;

  constructor(
    readonly items: readonly Item[],
    private readonly taken: { has(item: Item): boolean },
  ) {}

  /** The index of the first free item at or after `from`, or -1. */
  next(from = 0): number {
    const { items, taken } = this;
    while (this.first < items.length && taken.has(items[this.first] as Item)) this.first++;
    for (let index = Math.max(from, this.first); index < items.length; index++) {
      if (!taken.has(items[index] as Item)) return index;
    }
    return -1;
  }

  find(fits: (item: Item) => boolean): Item | undefined {
    for (let index = this.next(); index >= 0; index = this.next(index + 1)) {
      if (fits(this.items[index] as Item)) return this.items[index];
    }
    return undefined;
  }
}

export function poolsBy<Key, Item>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
  taken: { has(item: Item): boolean },
) {
  const pools = new Map<Key, Pool<Item>>();
  for (const [key, group] of groupBy(items, keyOf)) pools.set(key, new Pool(group, taken));
  return pools;
}

/** Like `poolsBy`, for items that have several keys each. */
export function poolsByEach<Item>(
  items: readonly Item[],
  keysOf: (item: Item) => readonly string[],
  taken: { has(item: Item): boolean },
) {
  const groups = new Map<string, Item[]>();
  for (const item of items) for (const key of new Set(keysOf(item))) addToGroup(groups, key, item);
  return new Map([...groups].map(([key, group]) => [key, new Pool(group, taken)]));
}
