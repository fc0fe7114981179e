import type { Comparator } from '../diff/comparator';
import { commonSubsequence, gapsBetween } from '../diff/pairing/common-subsequence';
import { leftOver, only, type Partners, pairInOrder, type SiblingLists } from '../diff/pairing/pairing';
import { indexAmong, isBlankText, isElement, isText, kindOf, type XmlNode } from '../tree/node';
import { pairEnds } from './align-elements';

// Pairs texts, comments and instructions for a report, once the elements around them are paired.

/**
 * Adds to `partners` the texts, comments and instructions among siblings whose elements are paired already.
 * Returns the indentation that merely came or went with another node, and is no change of its own.
 */
export function alignOthers(
  comparator: Comparator,
  siblings: SiblingLists,
  partners: Partners,
  moved: ReadonlySet<XmlNode>,
  onlyBlanks: boolean,
): Set<XmlNode> {
  const others = only(siblings, (node) => (onlyBlanks ? isBlankText(node) : !isElement(node)));
  const byPosition = pairInOrder(others, kindOf, new Map());
  const isOneToOne = byPosition.size === others.controls.length && byPosition.size === others.tests.length;
  if (isOneToOne && [...byPosition].every(([control, test]) => comparator.passes(control, test))) {
    for (const pair of byPosition) partners.set(...pair);
    return new Set();
  }

  for (const kind of new Set(others.controls.map(kindOf))) {
    const middle = pairEnds(
      comparator,
      only(others, (node) => kindOf(node) === kind && !isBlankText(node)),
      partners,
    );
    const common = commonSubsequence(
      middle,
      ({ value }) => value,
      ({ value }) => value,
    );
    for (const gap of gapsBetween(middle, common, common)) pairInOrder(gap, kindOf, partners);
    for (const pair of common) partners.set(...pair);
  }

  // What is left of the texts, mostly indentation, goes with the node that follows it.
  const { controls, tests } = siblings;
  const taken = new Set(partners.values());
  for (const [index, control] of controls.entries()) {
    if (!isText(control) || partners.has(control)) continue;
    const following = controls[index + 1];
    const counterpart = following && partners.get(following);
    const test = following ? counterpart && tests[indexAmong(tests, counterpart) - 1] : tests.at(-1);
    if (!test || !isText(test) || taken.has(test) || (onlyBlanks && !(isBlankText(control) && isBlankText(test))))
      continue;
    const goesAlong = following && moved.has(following) && isBlankText(control) && isBlankText(test);
    if (goesAlong) continue;
    partners.set(control, test);
    taken.add(test);
  }

  const unpaired = leftOver(siblings, partners);
  const displaced = new Set([...unpaired.controls, ...unpaired.tests, ...moved]);
  const indentation = new Set<XmlNode>();
  for (const nodes of [controls, tests]) {
    for (const [index, node] of nodes.entries()) {
      if (!isBlankText(node) || !displaced.has(node)) continue;
      const neighbours = [nodes[index - 1], nodes[index + 1]];
      if (neighbours.some((other) => other && !isText(other) && displaced.has(other))) indentation.add(node);
    }
  }
  return indentation;
}
