import { indexAmong, isElement, kindOf } from '../../tree/node';
import { putInElementPlaces } from './any-order';
import { displacedTexts } from './by-position';
import type { Matcher } from './node-matcher';
import type { Pair, Partners, SiblingLists, Siblings } from './pairing';
import { leftOver, only, pairInOrder, pairingOf, splitBy } from './pairing';
import type { FieldOf, PairingContext, PairingStrategy } from './strategy';
import { outOfOrder } from './strategy';

/** Siblings of one name are one field. */
export const fieldName: FieldOf = ({ name }) => name.key;

/**
 * The strategy for `ignoreFieldOrder`: the n-th element of a name pairs with the n-th of that name. A node matcher, if
 * there is one, pairs within each name instead.
 */
export function byField(context: PairingContext, matcher: Matcher | undefined): PairingStrategy {
  const pairElements = (elements: SiblingLists): Partners => {
    if (!matcher) return pairInOrder(elements, fieldName, new Map());
    return new Map(splitBy(elements, fieldName).flatMap((field) => [...matcher.match(field)]));
  };
  const movedElements = (pairs: readonly Pair[]) =>
    outOfOrder(
      pairs.filter(({ control }) => isElement(control)),
      fieldName,
    );
  const movedTexts = (pairs: readonly Pair[], siblings: Siblings) =>
    context.keepsTextInPlace(siblings.control, siblings.test) ? displacedTexts(pairs, siblings) : [];

  return {
    pairsAre: matcher ? 'meant' : 'accidental',
    pair(siblings) {
      const partners = pairElements(only(siblings, isElement));
      const rest = leftOver(siblings, partners);
      for (const pair of matcher ? matcher.match(rest) : pairInOrder(rest, kindOf, new Map())) partners.set(...pair);
      const pairing = pairingOf(siblings, partners);
      const moved = matcher ? movedElements(pairing.pairs) : [];
      putInElementPlaces(pairing.pairs, siblings.tests);
      for (const pair of moved) Object.assign(pair, { moved: true, to: indexAmong(siblings.tests, pair.test) });
      for (const pair of movedTexts(pairing.pairs, siblings)) Object.assign(pair, { moved: true, significant: true });
      return pairing;
    },
    movesAmong(pairs, counts, siblings) {
      const moves = movedElements(pairs).filter((pair) => !matcher || counts(pair));
      return moves.length > 0 ? moves : movedTexts(pairs, siblings);
    },
  };
}
