import type { Recursion } from '../../base/recursion';

/** A bipartite matching in the making: seekers that each need a candidate of their own. */
export interface Matching<Item> {
  /** From each candidate that is taken to the seeker that holds it. */
  readonly holders: Map<Item, Item>;
  /** Whether a seeker accepts a candidate. */
  fits(seeker: Item, candidate: Item): Recursion<boolean>;
  /** A candidate that is not taken and that the seeker accepts, if there is one. */
  freeFor(seeker: Item): Recursion<boolean, Item | undefined>;
}

/**
 * Finds a candidate for one more seeker, by a breadth-first search for an augmenting path: a chain of seekers in which
 * each gives its candidate to the one before, and the last takes a free one. Returns false if there is no such chain.
 */
export function* augment<Item>({ holders, fits, freeFor }: Matching<Item>, start: Item): Recursion<boolean> {
  /** For a seeker that would have to give way: who wants its candidate, and that candidate. */
  const claims = new Map<Item, [seeker: Item, candidate: Item]>();
  let unclaimed: Item[] | undefined;
  const queue = [start];
  for (const seeker of queue) {
    const free = yield* freeFor(seeker);
    if (free) {
      for (let claim: [Item, Item] | undefined = [seeker, free]; claim; claim = claims.get(claim[0]))
        holders.set(claim[1], claim[0]);
      return true;
    }
    const stillUnclaimed: Item[] = [];
    for (const candidate of unclaimed ?? holders.keys()) {
      const holder = holders.get(candidate) as Item;
      if (yield fits(seeker, candidate)) {
        claims.set(holder, [seeker, candidate]);
        queue.push(holder);
      } else stillUnclaimed.push(candidate);
    }
    unclaimed = stillUnclaimed;
  }
  return false;
}
