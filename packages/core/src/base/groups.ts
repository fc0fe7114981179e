// Small helpers for grouping and memoizing.

export function addToGroup<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addToGroup(groups, keyOf(item), item);
  return groups;
}

/** Returns a function that gives, on each call with a key, the next item that has that key. */
export function queuesBy<Key, Item>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): (key: Key) => Item | undefined {
  const groups = groupBy(items.toReversed(), keyOf);
  return (key) => groups.get(key)?.pop();
}

/** A Map or a WeakMap. */
interface Cache<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, compute: () => Value): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Value;
  const value = compute();
  cache.set(key, value);
  return value;
}

export function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

/**
 * Returns a function that makes one small instance of a class and keeps it alive. V8 discards a class's optimized code
 * when a full garbage collection finds no instance of it, which would double the time of the next assertion.
 */
export const keepingOneInstance = (make: () => object): (() => void) => once(make);

/** Like `once`, for a value that our ES module build and our CommonJS build must share. */
export function cachedGlobally<Value>(key: symbol, compute: () => Value): Value {
  const holder = globalThis as Record<symbol, Value>;
  holder[key] ??= compute();
  return holder[key];
}
