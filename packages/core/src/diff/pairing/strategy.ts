import { groupBy } from '../../base/groups';
import { longestIncreasing } from '../../base/longest-increasing';
import type { Recursion } from '../../base/recursion';
import type { XmlNode } from '../../tree/node';
import type { Pair, Pairer, Siblings } from './pairing';

/** Hashes of one side's subtrees. */
export interface Fingerprints {
  /**
   * The hash of a subtree. Two nodes that pass as similar have equal hashes, unless the comparison is lenient. Equal
   * hashes are never taken as proof.
   */
  of(node: XmlNode): number;
  /** The same for an element's name and attributes alone. */
  ofTag(element: XmlNode): number;
  /** Hashes of the values in and near the top of an element, sorted. Its own name is left out. */
  featuresOf(element: XmlNode): number[];
}

export interface BothFingerprints {
  readonly controlFingerprints: Fingerprints;
  readonly testFingerprints: Fingerprints;
}

/** Tells which record an element is. See `records/records.ts`. */
export interface RecordIdentity {
  /** Undefined if the two have no key in common. A value that only counts the siblings is no key here. */
  haveSameKey(control: XmlNode, test: XmlNode): boolean | undefined;
  /** Whether two elements are different records, as opposed to one record that changed. */
  areOthers(control: XmlNode, test: XmlNode): boolean;
}

/** Gives the same text for sibling elements of one name. */
export type FieldOf = (element: XmlNode) => string;

/**
 * The questions that a pairing strategy may ask. The user's listeners do not hear of the comparisons behind the
 * answers.
 */
export interface PairingContext extends BothFingerprints {
  readonly records: RecordIdentity;
  /**
   * Whether nodes with different fingerprints can pass, as with a placeholder or a tolerance. One node may then pass
   * against several that differ from each other.
   */
  readonly isLenient: boolean;
  /** Whether what is only similar fails, such as a comment in another place. */
  readonly isIdentical: boolean;
  /** Whether an evaluator might forgive a node that has no partner. */
  readonly evaluatesEqual: boolean;
  /** The received node that an earlier search has paired an expected one with. */
  likelyPartnerOf(control: XmlNode): XmlNode | undefined;
  /** Whether the node matcher lets two nodes pair. */
  canPair(control: XmlNode, test: XmlNode): boolean;
  /** Whether two nodes may pair and would pass. */
  trial(control: XmlNode, test: XmlNode): Recursion<boolean>;
  /** Whether the value of a test node is acceptable. A placeholder or a hole is asked about `received`, if given. */
  accepts(control: XmlNode, test: XmlNode, received?: string): boolean;
  /** Whether a placeholder or a hole in this control node would accept the empty text. */
  acceptsNothing(control: XmlNode): boolean;
  /** Whether the place of an element among the children of these two parents counts. */
  keepsOrder(control: XmlNode, test: XmlNode, child: XmlNode): boolean;
  /** If `ignoreFieldOrder` applies to these children: the field of each element. Order counts only within a field. */
  fieldsAmong(siblings: Siblings): FieldOf | undefined;
  /** Whether the place of visible text among those children counts. */
  keepsTextInPlace(control: XmlNode, test: XmlNode): boolean;
}

/**
 * Decides which children of two nodes are compared with each other. There are six: by position, by field, in any order, by a
 * node matcher, by rules, and contained.
 */
export interface PairingStrategy {
  readonly pair: Pairer;
  /**
   * What its pairs mean to a person, and so what a report does with them:
   * - `accidental`: nothing. The report aligns the siblings afresh.
   * - `meant`: each is one node on both sides.
   * - `greedy`: the same, but those that fail may be strangers.
   * - `passing`: only nodes that pass were paired. The report looks for the closest to the others.
   */
  readonly pairsAre: 'accidental' | 'meant' | 'greedy' | 'passing';
  /** The pairs to report as moved. `counts` tells whether a pair's new position fails under the options. */
  movesAmong(pairs: readonly Pair[], counts: (pair: Pair) => boolean, parents: Siblings): Pair[];
}

/** The fewest pairs whose moves explain the order; with `fieldOf`, the order within each field. */
export function outOfOrder(pairs: readonly Pair[], fieldOf?: FieldOf): Pair[] {
  if (fieldOf)
    return [...groupBy(pairs, ({ control }) => fieldOf(control)).values()].flatMap((field) => outOfOrder(field));
  const staying = new Set(longestIncreasing(pairs, ({ to }) => to));
  return staying.size === pairs.length ? [] : pairs.filter((pair) => !staying.has(pair));
}
