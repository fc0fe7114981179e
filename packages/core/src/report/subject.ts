// Says in words which node an entry is about, and which record that belongs to.

import { once } from '../base/groups';
import { printable } from '../base/printable';
import type { NodePaths } from '../changes/node-path';
import { elementsAround, levelsNeeded } from '../changes/short-path';
import { IDENTIFYING_NAMES } from '../diff/pairing/likeness';
import { nameOfPart } from '../tree/archive-parts';
import type { XmlNode } from '../tree/node';
import { attributeOf, originalOf, stringValue } from '../tree/node';
import { openTag } from './markup';

/** An element's name with what identifies it, such as `<line sku="B-2">`, `<dependency> "web"` or `<row> no. 3`. */
function labelOf(element: XmlNode, target: XmlNode, paths: NodePaths, changed: readonly XmlNode[]) {
  const key = paths.keyOf(element, target);
  const isUnchanged = (attribute: XmlNode | undefined) =>
    attribute && !changed.some(({ order }) => order === attribute.order);
  const identifier = IDENTIFYING_NAMES.map((name) => attributeOf(element, name)).find(isUnchanged);
  const attributes =
    key?.attributes.length && key.attributes.every(isUnchanged) ? key.attributes : identifier && [identifier];
  const tag = `${openTag(element, undefined, [...(attributes ?? [])])}>`;
  if (attributes) return { text: tag, isNamed: Boolean(element.parent?.parent) };
  if (key?.child) return { text: `${tag} "${printable(stringValue(key.child))}"`, isNamed: true };
  const [position, count] = paths.positionOf(element);
  return { text: count > 1 ? `${tag} no. ${position}` : tag, isNamed: false, isNumbered: count > 1 };
}

/**
 * The element at or around a node, and its record: `<version> in <dependency> "web"`. It is undefined outside the root
 * element. No attribute in `changed` is used to name anything.
 */
export function wordsFor(
  rewritten: XmlNode,
  paths: NodePaths,
  changed: readonly XmlNode[] = [rewritten],
): string | undefined {
  const node = originalOf(rewritten);
  const elements = elementsAround(node);
  // An entry names its part of an archive by itself.
  const part = elements.findIndex((element) => nameOfPart(element) !== undefined);
  const [own, ...above] = elements
    .slice(0, part < 0 ? undefined : Math.max(1, part))
    .map((element) => once(() => labelOf(element, node, paths, changed)));
  if (!own || (own().isNamed && levelsNeeded(node, paths) === 1)) return own?.().text;
  const record = above.find((label) => label().isNamed) ?? above.find((label) => label().isNumbered);
  return record ? `${own().text} in ${record().text}` : own().text;
}
