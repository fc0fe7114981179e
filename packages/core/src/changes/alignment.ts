import type { Comparator } from '../diff/comparator';
import { pairAnyThatCan } from '../diff/pairing/any-order';
import { displacedTexts } from '../diff/pairing/by-position';
import { ANYTHING_SHARED, likenessOf, pairAlike, SAME_RECORD } from '../diff/pairing/likeness';
import {
  awaitPairing,
  leftOver,
  only,
  type Pair,
  type Pairing,
  type Partners,
  pairingOf,
  type Siblings,
  splitBy,
  type Trials,
} from '../diff/pairing/pairing';
import type { PairingContext, PairingStrategy } from '../diff/pairing/strategy';
import { outOfOrder } from '../diff/pairing/strategy';
import { hasWords } from '../tree/indentation';
import { isBlankText, isElement, kindOf, type XmlNode } from '../tree/node';
import { alignElements } from './align-elements';
import { alignOthers } from './align-others';

/**
 * Pairs siblings for a report, as a person would. In the result, `moved` marks only real moves, and not the shifts that
 * an insertion or a removal causes.
 */
export function* alignSiblings(comparator: Comparator, siblings: Siblings): Trials<Pairing> {
  const strategy = comparator.strategyFor(siblings);
  // The copies in an `xml.each` are all alike, so only the place that each was written for tells its partner.
  const known: Partners =
    (strategy.pairsAre !== 'meant' && comparator.repeats?.partnersOfCopies(siblings)) || new Map();
  const open = known.size > 0 ? { ...siblings, ...leftOver(siblings, known) } : siblings;
  const given = strategy.pairsAre === 'accidental' ? undefined : yield* awaitPairing(strategy.pair(open));
  if (given && strategy.pairsAre === 'passing') return withClosest(comparator, strategy, siblings, given, known);

  // A user's own node matcher pairs texts and comments too, so its pairs are kept for those.
  const isCustom = comparator.matcher?.isCustom === true;
  const kept = given?.pairs.filter(({ control }) => (isCustom ? !isBlankText(control) : isElement(control)));
  const partners = kept ? partnersOf(kept) : alignByField(comparator, open);
  for (const pair of known) partners.set(...pair);
  if (kept && strategy.pairsAre === 'greedy') {
    for (const pair of kept) if (areStrangers(comparator, pair, kept.length > 1)) partners.delete(pair.control);
  }

  const movedIn = (pairs: readonly Pair[]) =>
    strategy.movesAmong(pairs, (pair) => moveCounts(comparator, pair), siblings);
  return completed(comparator, siblings, { partners, movedIn, given, kept });
}

/** Where fields may change places, the elements of each name are aligned by themselves. What is left may be renamed. */
function alignByField(comparator: Comparator, siblings: Siblings): Partners {
  const elements = only(siblings, isElement);
  const fieldOf = comparator.fieldsAmong(siblings);
  if (!fieldOf) return alignElements(comparator, elements);
  const partners = new Map(splitBy(elements, fieldOf).flatMap((field) => [...alignElements(comparator, field)]));
  const renamed = [...alignElements(comparator, leftOver(elements, partners))];
  return new Map([...partners, ...renamed.filter(([control, test]) => fieldOf(control) !== fieldOf(test))]);
}

/** Whether a pair's new position fails under the options. */
function moveCounts(comparator: Comparator, { control, from, test, to, significant }: Pair): boolean {
  const comparison = { control, controlValue: from, test, testValue: to };
  return comparator.fails(
    comparator.evaluate({ type: 'CHILD_NODELIST_SEQUENCE', ...comparison, result: 'DIFFERENT' }, significant),
  );
}

interface PairedElements {
  readonly partners: Partners;
  movedIn(pairs: readonly Pair[]): Pair[];
  /** The strategy's own pairing, and those of its pairs that were kept. */
  readonly given?: Pairing | undefined;
  readonly kept?: readonly Pair[] | undefined;
}

/** Adds the texts and comments to the paired elements, and marks what has moved. */
function completed(comparator: Comparator, siblings: Siblings, elements: PairedElements): Pairing {
  const { partners, movedIn, given, kept } = elements;
  const nodesMovedIn = (pairs: readonly Pair[]) =>
    new Set(movedIn(pairs).flatMap(({ control, test }) => [control, test]));
  let moved = nodesMovedIn(kept ?? pairingOf(siblings, partners).pairs);
  const indentation = alignOthers(comparator, siblings, partners, moved, comparator.matcher?.isCustom === true);
  const { pairs, missing, extra } = pairingOf(siblings, partners);
  // Texts were paired last, so only now can they be seen to have moved.
  if (moved.size === 0 && !kept) moved = nodesMovedIn(pairs);
  if (moved.size + missing.length + extra.length === 0) {
    for (const pair of displacedOthers(given?.pairs ?? pairs))
      if (moveCounts(comparator, pair)) moved.add(pair.control);
  }

  const passing = new Map(kept?.map((pair) => [pair.control, pair.passes]));
  for (const pair of pairs) Object.assign(pair, { moved: moved.has(pair.control), passes: passing.get(pair.control) });
  const isChange = (node: XmlNode) => !indentation.has(node);
  return { pairs, missing: missing.filter(isChange), extra: extra.filter(isChange) };
}

/** Pairs siblings as `alignSiblings` does, where it is known already which elements belong together. */
export function alignKnownSiblings(comparator: Comparator, siblings: Siblings, known: Partners): Pairing {
  const { control, test, controls, tests } = siblings;
  const isHere = new Set(tests);
  const partners: Partners = new Map();
  for (const node of controls)
    if (isHere.has(known.get(node) as XmlNode)) partners.set(node, known.get(node) as XmlNode);
  const strategy = comparator.strategyFor(siblings);
  // Among words, an edit is simplest with the fields in their received order, as the texts then find their places.
  const fieldOf = comparator.fieldsAmong(siblings);
  const isMixed = fieldOf !== undefined && hasWords(test);
  const movedIn = (pairs: readonly Pair[]) => {
    const ordered = pairs.filter(
      (pair) => isElement(pair.control) && comparator.keepsOrder(control, test, pair.control),
    );
    const isByRules = strategy.pairsAre === 'meant' && !comparator.matcher;
    const moves =
      isByRules || (isMixed && !comparator.matcher) ? outOfOrder(ordered, isMixed ? undefined : fieldOf) : [];
    return isByRules || moves.length > 0
      ? moves
      : strategy.movesAmong(pairs, (pair) => moveCounts(comparator, pair), siblings);
  };
  const pairing = completed(comparator, siblings, { partners, movedIn });
  // A text that has passed an element which stays must move too, or the moved elements would find no place beside it.
  const staying = pairing.pairs.filter(({ moved }) => !moved);
  const hasMoves = staying.length < pairing.pairs.length && comparator.keepsTextInPlace(control, test);
  for (const pair of hasMoves ? displacedTexts(staying, siblings) : []) pair.moved = true;
  for (const pair of pairing.pairs) pair.passes = comparator.passes(pair.control, pair.test) || undefined;
  return pairing;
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

  return hasRivals && context.records.areOthers(control, test);
}

/**
 * For `toContainXml`: pairs each node of the fragment that was not found with the received node that comes closest, so
 * that the report can show their differences.
 */
function withClosest(
  context: PairingContext,
  strategy: PairingStrategy,
  all: Siblings,
  given: Pairing,
  known: Partners,
): Pairing {
  const found = partnersOf(given.pairs);
  const partners = new Map([...found, ...known]);
  const wanted = new Set([...partners.keys(), ...given.missing]);
  const siblings = { ...all, controls: all.controls.filter((node) => wanted.has(node)) };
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
