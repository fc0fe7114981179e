import { indexAmong, isElement, kindOf } from '../../tree/node';
import { isInDefaultNamespace } from '../edits/inheritance';
import { putInElementPlaces } from './any-order';
import { displacedTexts } from './by-position';
import type { Matcher } from './node-matcher';
import type { Pair, Partners, SiblingLists, Siblings } from './pairing';
import { leftOver, only, pairInOrder, pairingOf, splitBy } from './pairing';
import type { FieldOf, PairingContext, PairingStrategy } from './strategy';
import { outOfOrder } from './strategy';

const keyOf: FieldOf = ({ name }) => name.key;

/** Tells which siblings have one name. An element of a fragment whose namespace is open has that of its namesakes. */
export function fieldNames({ controls, tests }: SiblingLists): FieldOf {
  if (!controls.some(({ name }) => name.isOpen)) return keyOf;
  const open = new Set(controls.filter(({ name }) => name.isOpen).map(({ name }) => name.local));
  const met = new Set(tests.filter((test) => open.has(test.name.local) && isInDefaultNamespace(test)).map(keyOf));
  return ({ name }) => (name.isOpen || met.has(name.key) ? name.local : name.key);
}

/**
 * The strategy for `ignoreFieldOrder`: the n-th element of a name pairs with the n-th of that name. A node matcher, if
 * there is one, pairs within each name instead.
 */
export function byField(context: PairingContext, matcher: Matcher | undefined): PairingStrategy {
  const pairElements = (elements: SiblingLists, fieldOf: FieldOf): Partners => {
    if (!matcher) return pairInOrder(elements, fieldOf, new Map());
    return new Map(splitBy(elements, fieldOf).flatMap((field) => [...matcher.match(field)]));
  };
  const movedElements = (pairs: readonly Pair[], siblings: Siblings) =>
    outOfOrder(
      pairs.filter(({ control }) => isElement(control)),
      fieldNames(siblings),
    );
  const movedTexts = (pairs: readonly Pair[], siblings: Siblings) =>
    context.keepsTextInPlace(siblings.control, siblings.test) ? displacedTexts(pairs, siblings) : [];

  return {
    pairsAre: matcher ? 'meant' : 'accidental',
    pair(siblings) {
      const partners = pairElements(only(siblings, isElement), fieldNames(siblings));
      const rest = leftOver(siblings, partners);
      for (const pair of matcher ? matcher.match(rest) : pairInOrder(rest, kindOf, new Map())) partners.set(...pair);
      const pairing = pairingOf(siblings, partners);
      const moved = matcher ? movedElements(pairing.pairs, siblings) : [];
      putInElementPlaces(pairing.pairs, siblings.tests);
      for (const pair of moved) Object.assign(pair, { moved: true, to: indexAmong(siblings.tests, pair.test) });
      for (const pair of movedTexts(pairing.pairs, siblings)) Object.assign(pair, { moved: true, significant: true });
      return pairing;
    },
    movesAmong(pairs, counts, siblings) {
      const moves = movedElements(pairs, siblings).filter((pair) => !matcher || counts(pair));
      return moves.length > 0 ? moves : movedTexts(pairs, siblings);
    },
  };
}
