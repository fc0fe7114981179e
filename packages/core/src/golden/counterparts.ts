// Finds out which received element each element of a golden file has become, wherever that now stands. An update then
// edits the file's own markup for it, and so keeps the placeholders, comments and ignored values inside.

import { addToGroup, groupBy } from '../base/groups';
import { hashText, mix } from '../base/hash';
import { run } from '../base/recursion';
import { alignElements, withoutUnrelated } from '../changes/align-elements';
import type { Comparator } from '../diff/comparator';
import { matchPassing } from '../diff/pairing/full-matching';
import { ANYTHING_SHARED, areUnrelated, pairAlike, SAME_RECORD } from '../diff/pairing/likeness';
import type { Partners, SiblingLists } from '../diff/pairing/pairing';
import { leftOver, only, pairInOrder } from '../diff/pairing/pairing';
import type { Fingerprints } from '../diff/pairing/strategy';
import type { XmlNode } from '../tree/node';
import { elementsUnder, isElement, kindOf } from '../tree/node';
import { Strangers } from './strangers';

// A value that more records of one name share says too little about any of them.
const MAX_HOLDERS = 12;

const localNameOf = ({ name }: XmlNode) => name.local;
const childElementsOf = ({ children }: XmlNode) => children.filter(isElement);

/** From each element of the file to the received one. The passes go from the surest sign to the weakest. */
export function findCounterparts(comparator: Comparator): Partners {
  const { control, test } = comparator;
  const all = { controls: elementsUnder(control.root), tests: elementsUnder(test.root) };
  const recordNames = recordNamesIn([control.root, test.root, ...all.controls, ...all.tests]);
  const partners: Partners = new Map();
  const taken = new Set<XmlNode>();
  const strangers = new Strangers(comparator);
  const free = ({ controls, tests }: SiblingLists) => ({
    controls: controls.filter((node) => !partners.has(node)),
    tests: tests.filter((node) => !taken.has(node)),
  });
  const add = (found: Iterable<readonly [XmlNode, XmlNode]>) => {
    const added = [...found].filter(
      ([first, second]) => !partners.has(first) && !taken.has(second) && !strangers.wouldMisplace(first, second),
    );
    for (const [first, second] of added) {
      partners.set(first, second);
      taken.add(second);
    }
    return added;
  };
  /** Pairs the children of these parents, then theirs, and so on. */
  const descend = (parents: (readonly [XmlNode, XmlNode])[]) => {
    for (const [first, second] of parents) {
      const children = throughWrappers({ controls: childElementsOf(first), tests: childElementsOf(second) }, free);
      for (const pair of add(pairChildren(comparator, [first, second], children, partners, free))) parents.push(pair);
    }
  };

  const records = only(all, (node) => recordNames.has(localNameOf(node)));
  descend([[control.root, test.root], ...add(pairByRareValues(comparator, records))]);
  // What is left has moved to another parent. It takes its descendants along, so the outermost elements go first.
  const left = free(all);
  const alike = pairAlike(comparator, left, ANYTHING_SHARED, new Map());
  pairInOrder(leftOver(left, alike), localNameOf, alike);
  const parentOf = new Map(
    [...all.controls, ...all.tests].flatMap((node) => node.children.map((child) => [child, node])),
  );
  for (const first of left.controls) {
    const second = alike.get(first);
    if (!second || areUnrelated(comparator, first, second)) continue;
    const [from, to] = [parentOf.get(first), parentOf.get(second)];
    const areInStrangers = from && to && !partners.has(from) && !taken.has(to) && localNameOf(from) === localNameOf(to);
    if (!areInStrangers) descend(add([[first, second]]));
  }
  const roots = free({ controls: childElementsOf(control.root), tests: childElementsOf(test.root) });
  if (roots.controls.length === 1 && roots.tests.length === 1) descend(add(pairInOrder(roots, kindOf, new Map())));
  return partners;
}

/** The names of the elements that have a namesake as a sibling or a child. The others are told by their parents. */
function recordNamesIn(parents: readonly XmlNode[]): Set<string> {
  const names = new Set<string>();
  for (const parent of parents) {
    for (const [name, { length }] of groupBy([parent, ...childElementsOf(parent)], localNameOf))
      if (length > 1) names.add(name);
  }
  return names;
}

/**
 * Pairs records that share a value which others of their name lack. Each shared value scores 1 divided by the number
 * of its holders, and two records pair if neither scores as well with any other.
 */
function pairByRareValues({ controlFingerprints, testFingerprints }: Comparator, records: SiblingLists): Partners {
  const valuesOf = new Map<XmlNode, Set<number>>();
  const holdersIn = (nodes: readonly XmlNode[], fingerprints: Fingerprints) => {
    const holders = new Map<number, XmlNode[]>();
    for (const node of nodes) {
      const values = new Set(fingerprints.featuresOf(node).map((value) => mix(hashText(localNameOf(node)), value)));
      valuesOf.set(node, values);
      for (const value of values) addToGroup(holders, value, node);
    }
    return holders;
  };
  const [inControl, inTest] = [
    holdersIn(records.controls, controlFingerprints),
    holdersIn(records.tests, testFingerprints),
  ];

  const best = new Map<XmlNode, { score: number; other: XmlNode | undefined }>();
  const offer = (node: XmlNode, other: XmlNode, score: number) => {
    const known = best.get(node)?.score ?? 0;
    if (score >= known) best.set(node, { score, other: score > known ? other : undefined });
  };
  for (const control of records.controls) {
    const values = valuesOf.get(control) as Set<number>;
    const scores = new Map<XmlNode, number>();
    for (const value of values) {
      const tests = inTest.get(value) ?? [];
      const holders = Math.max(tests.length, inControl.get(value)?.length ?? 0);
      if (holders <= MAX_HOLDERS) for (const test of tests) scores.set(test, (scores.get(test) ?? 0) + 1 / holders);
    }
    for (const [test, score] of scores) {
      // One rare value among many others may be chance.
      const shared = [...values].filter((value) => valuesOf.get(test)?.has(value)).length;
      if (score < 1 || (score < 2 && shared < SAME_RECORD * values.size)) continue;
      offer(control, test, score);
      offer(test, control, score);
    }
  }
  return new Map(
    records.controls.flatMap((control) => {
      const test = best.get(control)?.other;
      return test && best.get(test)?.other === control ? [[control, test]] : [];
    }),
  );
}

type Free = (lists: SiblingLists) => SiblingLists;

/** Replaces each wrapper by what it wraps. A wrapper has no free namesake on the other side, while an element in it has. */
function throughWrappers(children: SiblingLists, free: Free): SiblingLists {
  const { controls, tests } = free(children);
  const unwrapped = (nodes: readonly XmlNode[], candidates: readonly XmlNode[], others: readonly XmlNode[]) => {
    const names = new Set(others.map(localNameOf));
    const isKnown = (node: XmlNode) => names.has(localNameOf(node));
    const wrappers = new Set<XmlNode>();
    for (const candidate of names.size > 0 ? candidates.filter((node) => !isKnown(node)) : []) {
      // Going backwards, each element comes after all that are inside it.
      for (const node of elementsUnder(candidate).reverse())
        if (!isKnown(node) && childElementsOf(node).some((child) => isKnown(child) || wrappers.has(child)))
          wrappers.add(node);
    }
    const [result, pending] = [[] as XmlNode[], nodes.toReversed()];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (wrappers.has(node)) for (const child of childElementsOf(node).reverse()) pending.push(child);
      else result.push(node);
    }
    return result;
  };
  return { controls: unwrapped(children.controls, controls, tests), tests: unwrapped(children.tests, tests, controls) };
}

function pairChildren(
  comparator: Comparator,
  [control, test]: readonly [XmlNode, XmlNode],
  children: SiblingLists,
  known: Partners,
  free: Free,
): Partners {
  const unpaired = free(children);
  if (unpaired.controls.length === 0 || unpaired.tests.length === 0) return new Map();
  const isHere = new Set(children.tests);
  const anchors = children.controls.flatMap((node) => {
    const partner = known.get(node);
    return partner && isHere.has(partner) ? [[node, partner] as const] : [];
  });
  const found: Partners = new Map(anchors);
  const add = (more: Partners) => {
    for (const pair of more) found.set(...pair);
  };
  const isAnyOrder = unpaired.controls.some((child) => !comparator.keepsOrder(control, test, child));
  if (isAnyOrder) add(run(matchPassing(comparator, unpaired, false)));
  // The records that are known divide the others into gaps, and an element most likely stays in its gap.
  const isKept = new Set([...unpaired.controls, ...unpaired.tests, ...anchors.flat()]);
  const lists = only(children, (node) => isKept.has(node));
  add(alignElements(comparator, lists, found));
  // An element of the same name that is left over has both moved and changed.
  add(withoutUnrelated(comparator, pairAlike(comparator, leftOver(lists, found), ANYTHING_SHARED, new Map())));
  add(withoutUnrelated(comparator, pairInOrder(leftOver(lists, found), localNameOf, new Map())));
  return found;
}
