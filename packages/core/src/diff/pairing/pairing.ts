import { groupBy, queuesBy } from '../../base/groups';
import type { Recursion } from '../../base/recursion';
import { indexAmong, kindOf, NONE, type XmlNode } from '../../tree/node';

// The types and helpers that all pairing strategies share.

/** Two siblings to compare, and the positions for their CHILD_NODELIST_SEQUENCE comparison. */
export interface Pair {
  readonly control: XmlNode;
  readonly test: XmlNode;
  from: number;
  to: number;
  /** Whether the positions count as different, before any evaluator has its say. */
  moved: boolean;
  /** Set if the move fails a check for similarity too. */
  significant: boolean;
  /** Whether the two pass, if pairing found that out. */
  passes: boolean | undefined;
}

export interface Pairing {
  readonly pairs: readonly Pair[];
  readonly missing: readonly XmlNode[];
  readonly extra: readonly XmlNode[];
}

/** The children of two nodes that are being compared. */
export interface Siblings {
  readonly control: XmlNode;
  readonly test: XmlNode;
  readonly controls: readonly XmlNode[];
  readonly tests: readonly XmlNode[];
  /** Set when only the verdict matters, so the pairing may stop at the first failure. */
  readonly verdictOnly: boolean;
}

/**
 * A computation that needs trials, which are silent comparisons of two nodes. It yields each one, and is resumed with
 * whether they pass.
 */
export type Trials<Result> = Recursion<boolean, Result>;

export type Pairer = (siblings: Siblings) => Pairing | Trials<Pairing>;

/** The nodes that are paired so far, from each control node to its test node. */
export type Partners = Map<XmlNode, XmlNode>;

export function* awaitPairing(pairing: Pairing | Trials<Pairing>): Trials<Pairing> {
  return 'pairs' in pairing ? pairing : yield* pairing;
}

export function createPair(control: XmlNode, test: XmlNode, from: number, to: number): Pair {
  return { control, test, from, to, moved: from !== to, significant: false, passes: undefined };
}

export type SiblingLists = Pick<Siblings, 'controls' | 'tests'>;

/** The pairs in the control's order, and the nodes that are left over. */
export function pairingOf({ controls, tests }: SiblingLists, partners: Partners): Pairing {
  const pairs: Pair[] = [];
  const missing: XmlNode[] = [];
  const taken = new Uint8Array(partners.size < tests.length ? tests.length : 0);
  for (const [from, control] of controls.entries()) {
    const test = partners.get(control);
    if (!test) missing.push(control);
    else {
      const to = indexAmong(tests, test);
      taken[to] = 1;
      pairs.push(createPair(control, test, from, to));
    }
  }
  return { pairs, missing, extra: taken.length > 0 ? tests.filter((_, index) => !taken[index]) : NONE };
}

/** Pairs the first control node of each key with the first test node of that key, and so on. */
export function pairInOrder<Key>(
  { controls, tests }: SiblingLists,
  keyOf: (node: XmlNode) => Key,
  partners: Partners,
): Partners {
  if (controls.length === 0 || tests.length === 0) return partners;
  const next = queuesBy(tests, keyOf);
  for (const control of controls) {
    const test = next(keyOf(control));
    if (test) partners.set(control, test);
  }
  return partners;
}

/** Whether both lists have the same kind of node at each place. */
export function haveSameKinds({ controls, tests }: SiblingLists): boolean {
  const isAlike = (node: XmlNode, index: number) => kindOf(node) === kindOf(tests[index] as XmlNode);
  return controls.length === tests.length && controls.every(isAlike);
}

/** Whether the shorter list has nothing left to pair. */
export function isComplete({ controls, tests }: SiblingLists, partners: Partners): boolean {
  return partners.size === Math.min(controls.length, tests.length);
}

export function leftOver({ controls, tests }: SiblingLists, partners: Partners): SiblingLists {
  const taken = new Set(partners.values());
  return { controls: controls.filter((node) => !partners.has(node)), tests: tests.filter((node) => !taken.has(node)) };
}

export function only({ controls, tests }: SiblingLists, keeps: (node: XmlNode) => boolean): SiblingLists {
  return { controls: controls.filter(keeps), tests: tests.filter(keeps) };
}

/** For each key that a control node has, the nodes of both sides that have it. */
export function splitBy<Key>({ controls, tests }: SiblingLists, keyOf: (node: XmlNode) => Key): SiblingLists[] {
  const testsByKey = groupBy(tests, keyOf);
  return [...groupBy(controls, keyOf)].map(([key, group]) => ({ controls: group, tests: testsByKey.get(key) ?? NONE }));
}
