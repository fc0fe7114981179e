import { nameOfPart } from '../../tree/archive-parts';
import { isElement, kindOf } from '../../tree/node';
import { pairInOrder, pairingOf } from './pairing';
import type { PairingStrategy } from './strategy';

/** The strategy for the children of an `<archive>`. Parts of one name pair, wherever they stand, and no others do. */
export const byPartName: PairingStrategy = {
  pairsAre: 'meant',
  pair(siblings) {
    const partners = pairInOrder(
      siblings,
      (node) => (isElement(node) ? `part ${nameOfPart(node)}` : kindOf(node)),
      new Map(),
    );
    const pairing = pairingOf(siblings, partners);
    for (const pair of pairing.pairs) Object.assign(pair, { to: pair.from, moved: false });
    return pairing;
  },
  movesAmong: () => [],
};
