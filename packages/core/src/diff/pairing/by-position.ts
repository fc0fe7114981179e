import { once } from '../../base/groups';
import { indentationIn } from '../../tree/indentation';
import { ENTITY_REFERENCE, isCharacterData, isElement, kindOf, NONE, type XmlNode } from '../../tree/node';
import type { Siblings } from './pairing';
import { createPair, haveSameKinds, type Pair, pairInOrder, pairingOf } from './pairing';
import { outOfOrder, type PairingContext, type PairingStrategy } from './strategy';

/**
 * The default strategy, as in XMLUnit: the n-th element pairs with the n-th element, the n-th text with the n-th text,
 * and so on.
 */
export function byPosition(context: PairingContext): PairingStrategy {
  return {
    pairsAre: 'accidental',
    pair(siblings) {
      const { control, test, controls, tests } = siblings;
      if (haveSameKinds(siblings)) {
        const pairs = controls.map((node, index) => createPair(node, tests[index] as XmlNode, index, index));
        return { pairs, missing: NONE, extra: NONE };
      }
      const pairing = pairingOf(siblings, pairInOrder(siblings, kindOf, new Map()));
      for (const pair of context.keepsTextInPlace(control, test) ? displacedTexts(pairing.pairs, siblings) : []) {
        Object.assign(pair, { moved: true, significant: true });
      }
      return pairing;
    },
    // By position, an element that moved is compared with another one and fails. So each move is reported, whatever the
    // options say of positions.
    movesAmong(pairs, _, siblings) {
      const { control, test } = siblings;
      const moves = outOfOrder(pairs.filter((pair) => isElement(pair.control)));
      return moves.length === 0 && context.keepsTextInPlace(control, test) ? displacedTexts(pairs, siblings) : moves;
    },
  };
}

/**
 * Tells the pairs of texts whose place among their siblings counts. Those are all texts but indentation, so a blank
 * between two words must stay where it is, while one in `<list> <a/></list>` may move, as in XMLUnit.
 */
export function hasFixedPlace({ control, test }: Siblings): (pair: Pair) => boolean {
  const inControl = once(() => indentationIn(control, { evenOnOneLine: true }));
  const inTest = once(() => indentationIn(test, { evenOnOneLine: true }));
  return (pair) => isCharacterData(pair.control) && !(inControl()(pair.control) && inTest()(pair.test));
}

/** The texts that have passed an element or an entity reference: x<sup>2</sup> is not <sup>2</sup>x. */
export function displacedTexts(pairs: readonly Pair[], siblings: Siblings): Pair[] {
  const isFixed = hasFixedPlace(siblings);
  const landmarks = pairs.filter(({ control }) => isElement(control) || control.type === ENTITY_REFERENCE);
  const inTests = landmarks.map(({ test }) => test.order).sort((a, b) => a - b);
  let passed = 0;
  return pairs.filter((pair) => {
    const { test } = pair;
    const before = inTests[passed - 1] ?? -1;
    if (pair === landmarks[passed]) passed++;
    const after = inTests[passed] ?? Number.POSITIVE_INFINITY;
    return (test.order <= before || test.order >= after) && isFixed(pair);
  });
}
