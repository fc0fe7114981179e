import type { Comparator } from '../diff/comparator';
import { pairAnyThatCan } from '../diff/pairing/any-order';
import { ANYTHING_SHARED, areUnrelated, likenessOf, pairAlike, SAME_RECORD } from '../diff/pairing/likeness';
import {
  awaitPairing,
  leftOver,
  only,
  type Pair,
  type Pairing,
  type Partners,
  pairingOf,
  type Siblings,
  type Trials,
} from '../diff/pairing/pairing';
import type { PairingContext, PairingStrategy } from '../diff/pairing/strategy';
import { isBlankText, isElement, kindOf, type XmlNode } from '../tree/node';
import { alignElements } from './align-elements';
import { alignOthers } from './align-others';

/**
 * Pairs siblings for a report, as a person would. In the result, `moved` marks only real moves, and not the shifts that
 * an insertion or a removal causes.
 */
export function* alignSiblings(comparator: Comparator, siblings: Siblings): Trials<Pairing> {
  const strategy = comparator.strategyFor(siblings);
  const given = strategy.pairsAre === 'accidental' ? undefined : yield* awaitPairing(strategy.pair(siblings));
  if (given && strategy.pairsAre === 'passing') return withClosest(comparator, strategy, siblings, given);

  // A user's own node matcher pairs texts and comments too, so its pairs are kept for those.
  const isCustom = comparator.matcher?.isCustom === true;
  const kept = given?.pairs.filter(({ control }) => (isCustom ? !isBlankText(control) : isElement(control)));
  const partners = kept ? partnersOf(kept) : alignElements(comparator, only(siblings, isElement));
  if (kept && strategy.pairsAre === 'greedy') {
    for (const pair of kept) if (areStrangers(comparator, pair, kept.length > 1)) partners.delete(pair.control);
  }

  const counts = ({ control, from, test, to, significant }: Pair) => {
    const comparison = { control, controlValue: from, test, testValue: to };
    return comparator.fails(
      comparator.evaluate({ type: 'CHILD_NODELIST_SEQUENCE', ...comparison, result: 'DIFFERENT' }, significant),
    );
  };
  const movedIn = (pairs: readonly Pair[]) =>
    new Set(strategy.movesAmong(pairs, counts, siblings).flatMap(({ control, test }) => [control, test]));
  let moved = movedIn(kept ?? pairingOf(siblings, partners).pairs);

  const indentation = alignOthers(comparator, siblings, partners, moved, isCustom);
  const { pairs, missing, extra } = pairingOf(siblings, partners);
  // Texts were paired last, so only now can they be seen to have moved.
  if (moved.size === 0 && !kept) moved = movedIn(pairs);
  if (moved.size + missing.length + extra.length === 0) {
    for (const pair of displacedOthers(given?.pairs ?? pairs)) if (counts(pair)) moved.add(pair.control);
  }
  const passing = new Map(kept?.map((pair) => [pair.control, pair.passes]));
  for (const pair of pairs) Object.assign(pair, { moved: moved.has(pair.control), passes: passing.get(pair.control) });
  const isChange = (node: XmlNode) => !indentation.has(node);
  return { pairs, missing: missing.filter(isChange), extra: extra.filter(isChange) };
}

const partnersOf = (pairs: readonly Pair[]): Partners => new Map(pairs.map((pair) => [pair.control, pair.test]));

/** The texts and comments that have a new position. Blank texts are returned only if nothing else has moved. */
function displacedOthers(pairs: readonly Pair[]): Pair[] {
  const displaced = pairs.filter((pair) => pair.moved && !isElement(pair.control));
  const visible = displaced.filter((pair) => !isBlankText(pair.control));
  return visible.length > 0 ? visible : displaced;
}

/**
 * Whether a pair from any-order pairing is better reported as two unrelated elements. That pairing leaves no element
 * unpaired if it can help it.
 *
 *   <tea/> paired with <soup/>   "Expected element tag name 'tea' but was 'soup'"
 *   as strangers                 "Missing element <tea>", "Unexpected element <soup>"
 */
function areStrangers(context: PairingContext, { control, test, passes }: Pair, hasRivals: boolean): boolean {
  const isRoot = !control.parent?.parent;
  if (passes || isRoot) return false;
  if (control.name.local !== test.name.local) return likenessOf(context, control, test) <= SAME_RECORD;

  return hasRivals && areUnrelated(context, control, test);
}

/**
 * For `toContainXml`: pairs each node of the fragment that was not found with the received node that comes closest, so
 * that the report can show their differences.
 */
function withClosest(context: PairingContext, strategy: PairingStrategy, all: Siblings, given: Pairing): Pairing {
  const found = partnersOf(given.pairs);
  const wanted = new Set([...found.keys(), ...given.missing]);
  const siblings = { ...all, controls: all.controls.filter((node) => wanted.has(node)) };
  const partners = new Map(found);
  pairAlike(context, only(leftOver(siblings, partners), isElement), ANYTHING_SHARED, partners);
  const keyOf = (node: XmlNode) => (isElement(node) ? node.name.local : kindOf(node));
  const visible = only(leftOver(siblings, partners), (node) => !isBlankText(node));
  pairAnyThatCan(context, visible, keyOf, partners);

  const { pairs, missing } = pairingOf(siblings, partners);
  const moves = new Set(strategy.movesAmong(pairs, () => true, siblings));
  for (const pair of pairs)
    Object.assign(pair, { moved: moves.has(pair), passes: found.has(pair.control) || undefined });
  return { pairs, missing, extra: given.extra };
}
