import { pairAnyThatCan } from '../diff/pairing/any-order';
import { hasFixedPlace } from '../diff/pairing/by-position';
import { commonSubsequence, inSameOrder } from '../diff/pairing/common-subsequence';
import { matchPassing } from '../diff/pairing/full-matching';
import {
  isComplete,
  leftOver,
  only,
  type Pair,
  type Pairing,
  type Partners,
  pairInOrder,
  pairingOf,
  type SiblingLists,
  type Siblings,
  splitBy,
  type Trials,
} from '../diff/pairing/pairing';
import type { FieldOf, PairingContext, PairingStrategy } from '../diff/pairing/strategy';
import { outOfOrder } from '../diff/pairing/strategy';
import { attributeValue } from '../diff/values/attribute-value';
import { attributeOf, isElement, kindOf, type XmlNode } from '../tree/node';

type Identity = (element: XmlNode) => readonly XmlNode[];

// A bound on `pairLeniently`. Its elements fail already, so the search only improves the report, and need not be
// complete.
const MAX_LENIENT_TRIES = 100_000;

/**
 * The strategy for rule files. Equal elements pair first, and then those with the same identifying attributes, in
 * document order.
 */
export function byRules(context: PairingContext, identityOf: Identity): PairingStrategy {
  return {
    pairsAre: 'meant',
    pair: (siblings) => pairByRules(context, siblings, identityOf),
    movesAmong: (pairs, counts) => pairs.filter((pair) => isElement(pair.control) && pair.moved && counts(pair)),
  };
}

function* pairByRules(context: PairingContext, siblings: Siblings, identityOf: Identity): Trials<Pairing> {
  const { control, test } = siblings;
  const isOrdered = (node: XmlNode) => isElement(node) && context.keepsOrder(control, test, node);
  const elements = only(siblings, isElement);
  const partners: Partners = new Map();
  // An evaluator may forgive unpaired nodes, and then one without an equal does not settle the verdict.
  const verdictOnly = siblings.verdictOnly && !context.evaluatesEqual;
  const ordered = only(elements, isOrdered);
  const unordered = only(elements, (node) => !isOrdered(node));
  const fieldOf = context.fieldsAmong(siblings);
  for (const group of [...(fieldOf ? splitBy(ordered, fieldOf) : [ordered]), unordered]) {
    if (group.controls.length === 0 || group.tests.length === 0) continue;
    let equals = yield* matchPassing(context, group, verdictOnly);
    if (group !== unordered && !verdictOnly) equals = yield* withFewerMoves(context, group, equals);
    for (const pair of equals) partners.set(...pair);
  }
  const passing = new Set(partners.keys());

  if (!isComplete(elements, partners)) {
    // Two root elements of one name pair, whatever their identifying attributes.
    const areRoots = !isElement(control) && elements.controls.length === 1 && elements.tests.length === 1;
    const keyOf = (element: XmlNode) =>
      [
        element.name.key,
        ...(areRoots ? [] : identityOf(element)).map((node) => `${node.name.key}\0${attributeValue(node)}`).sort(),
      ].join('\0');
    pairAnyThatCan(context, leftOver(elements, partners), keyOf, partners);
    if (context.isLenient) pairLeniently(context, leftOver(elements, partners), identityOf, partners);
  }
  pairInOrder(
    only(siblings, (node) => !isElement(node)),
    kindOf,
    partners,
  );

  const pairing = pairingOf(siblings, partners);
  for (const pair of pairing.pairs) pair.passes = passing.has(pair.control) || undefined;
  const isFixed = context.keepsTextInPlace(control, test) ? hasFixedPlace(siblings) : () => false;
  markMoves(pairing.pairs, isOrdered, isFixed, fieldOf);
  return pairing;
}

/**
 * Tries to pair equal elements so that fewer seem to move. When one of several equal elements is removed, pairing the
 * others by their number would shift them all.
 */
function* withFewerMoves(context: PairingContext, group: SiblingLists, byNumber: Partners): Trials<Partners> {
  const staying = inSameOrder(byNumber).size;
  if (staying === byNumber.size) return byNumber;
  const aligned = commonSubsequence(
    group,
    (node) => context.controlFingerprints.of(node),
    (node) => context.testFingerprints.of(node),
  );
  for (const [control, test] of aligned) if (!(yield context.trial(control, test))) aligned.delete(control);
  if (aligned.size <= staying) return byNumber;
  for (const pair of yield* matchPassing(context, leftOver(group, aligned), false)) aligned.set(...pair);
  return aligned.size < byNumber.size ? byNumber : aligned;
}

/** Pairs elements whose identifying attributes are accepted, by a placeholder or a tolerance, without being equal. */
function pairLeniently(
  context: PairingContext,
  { controls, tests }: SiblingLists,
  identityOf: Identity,
  partners: Partners,
): void {
  if (controls.length * tests.length > MAX_LENIENT_TRIES) return;
  const free = new Set(tests);
  for (const control of controls) {
    const wanted = identityOf(control);
    const isSame = (test: XmlNode) =>
      test.name.key === control.name.key &&
      identityOf(test).length === wanted.length &&
      wanted.every((attribute) => {
        const received = attributeOf(test, attribute.name.key);
        return received && context.accepts(attribute, received);
      });
    const test = [...free].find((candidate) => isSame(candidate) && context.canPair(control, candidate));
    if (test && free.delete(test)) partners.set(control, test);
  }
}

/**
 * Marks the fewest elements whose moves explain the order, and the texts that have passed an element that stayed.
 * Elements whose order is not significant are left out of account.
 */
function markMoves(
  pairs: readonly Pair[],
  isOrdered: (node: XmlNode) => boolean,
  isFixed: (pair: Pair) => boolean,
  fieldOf: FieldOf | undefined,
): void {
  const ordered = pairs.filter(({ control }) => isOrdered(control));
  const moved = new Set(outOfOrder(ordered, fieldOf));
  const staying = ordered.filter((pair) => !moved.has(pair));
  const places = staying.map(({ to }) => to).sort((a, b) => a - b);
  let passed = 0;
  for (const pair of pairs) {
    const stays = pair === staying[passed];
    if (stays) passed++;
    if (isElement(pair.control)) {
      pair.moved = !stays && isOrdered(pair.control);
      pair.significant = pair.moved;
    } else {
      pair.moved = pair.to < (places[passed - 1] ?? -1) || pair.to > (places[passed] ?? pair.to);
      pair.significant = pair.moved && isFixed(pair);
    }
  }
}
