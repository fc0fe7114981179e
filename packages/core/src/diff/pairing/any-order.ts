import { isElement, kindOf, NONE, type XmlNode } from '../../tree/node';
import { matchPassing } from './full-matching';
import { ANYTHING_SHARED, pairAlike } from './likeness';
import type { Pair } from './pairing';
import {
  createPair,
  haveSameKinds,
  isComplete,
  leftOver,
  only,
  type Pairing,
  type Partners,
  pairInOrder,
  pairingOf,
  type SiblingLists,
  type Siblings,
  type Trials,
} from './pairing';
import { poolsBy } from './pool';
import type { PairingContext, PairingStrategy } from './strategy';

/**
 * The strategy for `ignoreChildNodesOrder`. It pairs as if the test's elements had been put in the order that suits the
 * control best.
 */
export function inAnyOrder(context: PairingContext, inOrder: PairingStrategy): PairingStrategy {
  const hasChoice = ({ controls, tests }: SiblingLists) => controls.length > 1 || tests.length > 1;
  return {
    pairsAre: 'greedy',
    pair: (siblings) => (hasChoice(siblings) ? pairInAnyOrder(context, siblings) : inOrder.pair(siblings)),
    movesAmong: () => [],
  };
}

function* pairInAnyOrder(context: PairingContext, siblings: Siblings): Trials<Pairing> {
  const { controls, tests, verdictOnly } = siblings;
  const elements = only(siblings, isElement);
  const partners = yield* matchPassing(context, elements, verdictOnly);
  const allPass = isComplete(elements, partners);
  if (allPass && haveSameKinds(siblings)) return inPlace(siblings, partners);
  const passing = allPass ? partners : new Map(partners);
  // Only a report and an evaluator have any use for pairs that fail.
  if (!allPass && (!verdictOnly || context.evaluatesEqual)) {
    if (!verdictOnly) pairAlike(context, leftOver(elements, partners), ANYTHING_SHARED, partners);
    pairAnyThatCan(context, leftOver(elements, partners), ({ name }) => name.local, partners);
    pairAnyThatCan(context, leftOver(elements, partners), kindOf, partners);
  }
  if (elements.controls.length < controls.length)
    pairInOrder(
      only(siblings, (node) => !isElement(node)),
      kindOf,
      partners,
    );

  const pairing = pairingOf(siblings, partners);
  putInElementPlaces(pairing.pairs, tests);
  for (const pair of pairing.pairs) {
    if (isElement(pair.control)) pair.passes = passing.has(pair.control) || (verdictOnly ? false : undefined);
  }
  return pairing;
}

/**
 * Lets each paired element count as standing at the next position that holds an element in the test. So only a text that
 * it has passed makes it a move.
 */
export function putInElementPlaces(pairs: readonly Pair[], tests: readonly XmlNode[]): void {
  let place = -1;
  for (const pair of pairs) {
    if (!isElement(pair.control) || !isElement(pair.test)) continue;
    do place++;
    while (!isElement(tests[place] as XmlNode));
    pair.to = place;
    pair.moved = pair.from !== place;
  }
}

/**
 * The pairing for the usual case, in which each element has a partner that passes, and each other node has kept its
 * position.
 */
function inPlace({ controls, tests }: SiblingLists, partners: Partners): Pairing {
  const pairs = controls.map((control, index) => {
    const pair = createPair(
      control,
      (isElement(control) ? partners.get(control) : tests[index]) as XmlNode,
      index,
      index,
    );
    if (isElement(control)) pair.passes = true;
    return pair;
  });
  return { pairs, missing: NONE, extra: NONE };
}

/** Pairs nodes of one key in order, as far as the node matcher allows. */
export function pairAnyThatCan<Key>(
  context: PairingContext,
  lists: SiblingLists,
  keyOf: (node: XmlNode) => Key,
  partners: Partners,
): void {
  const taken = new Set<XmlNode>();
  const pools = poolsBy(lists.tests, keyOf, taken);
  for (const control of lists.controls) {
    const test = pools.get(keyOf(control))?.find((candidate) => context.canPair(control, candidate));
    if (!test) continue;
    partners.set(control, test);
    taken.add(test);
  }
}
