// Tells a record that has changed from another record that stands in its place. A placeholder must not stay on such a
// stranger: <f name="currency">${xmlunit.ignore}</f> would accept any currency from then on.

import { cached, groupBy, once } from '../base/groups';
import type { Comparator } from '../diff/comparator';
import { SAME_RECORD } from '../diff/pairing/likeness';
import { elementsUnder, indexAmong, isElement, ownText, walk, type XmlNode } from '../tree/node';
import { isHole } from '../tree/segments';
import { trim } from '../tree/whitespace';

/** The names of the attributes and child elements that say which record an element is, the surest first. */
const KEY_NAMES = ['id', 'key', 'sku', 'code', 'artifactid', 'name'];

// The only element of its name is still the same one after a change of its key, if it keeps this many values.
const ENOUGH_SHARED = 3;

/** The literal values that identify an element, by where they stand, such as "@id". */
function keysOf(element: XmlNode, siblings: readonly XmlNode[]): Map<string, string> {
  const keys = new Map<string, string>();
  const add = (where: string, node: XmlNode | undefined) => {
    const parts = node && (isElement(node) ? node.children : [node]);
    if (!node || !parts?.length || parts.some((part) => isElement(part) || part.segments?.some(isHole))) return;
    keys.set(where, trim(isElement(node) ? ownText(node) : node.value));
  };
  // In a property list, <key> names the element after it.
  const index = indexAmong(siblings, element);
  const label = siblings.slice(Math.max(0, index - 2), index).findLast(isElement);
  if (label?.name.local === 'key' && element.name.local !== 'key' && isPropertyList(siblings)) add('label', label);
  for (const [mark, nodes] of [
    ['@', element.attributes],
    ['', element.children],
  ] as const) {
    for (const key of KEY_NAMES)
      add(
        mark + key,
        nodes.find(({ name }) => name.role === 'plain' && name.local.toLowerCase() === key),
      );
  }
  return keys;
}

const isPropertyList = (siblings: readonly XmlNode[]) => siblings[0]?.parent?.name.local === 'dict';

/** Whether a node, or one of its attributes, seems to have a placeholder. */
export const mentionsPlaceholder = (node: XmlNode): boolean =>
  [node, ...node.attributes].some(({ value }) => value.includes('xmlunit.'));

export class Strangers {
  /** The parent of each compared element, and the number of its children that have that element's name. */
  private readonly places = new Map<XmlNode, { parent: XmlNode; namesakes: number }>();
  private readonly keys = new Map<XmlNode, Map<string, string>>();
  /** The `order` of each element of the file that has a placeholder in or under it. */
  private readonly withPlaceholders = new Set<number>();

  constructor(private readonly comparator: Comparator) {
    const { control, test } = comparator;
    if (!comparator.settings.placeholders || control.tree.text?.includes('xmlunit.') === false) return;
    for (const parent of [control.root, test.root].flatMap((root) => [root, ...elementsUnder(root)])) {
      for (const group of groupBy(parent.children.filter(isElement), ({ name }) => name.local).values())
        for (const child of group) this.places.set(child, { parent, namesakes: group.length });
    }
    // The placeholders that `ignore` selects count too, so we look at the file as it was read.
    walk(control.tree.root, (node) => {
      if (!mentionsPlaceholder(node)) return;
      for (let up: XmlNode | null = node; up && !this.withPlaceholders.has(up.order); up = up.parent)
        this.withPlaceholders.add(up.order);
    });
  }

  /** Whether pairing these two elements would put a placeholder on another record. */
  wouldMisplace(control: XmlNode, test: XmlNode): boolean {
    if (!this.withPlaceholders.has(control.order)) return false;
    if (this.areStrangers(control, test)) return true;
    // An element with a key of its own may have moved to another parent. Any other is a part of its parent.
    if (this.hasUniqueKey(control)) return false;
    for (
      let [from, to] = [this.parentOf(control), this.parentOf(test)];
      from && to;
      [from, to] = [this.parentOf(from), this.parentOf(to)]
    ) {
      if (from.name.local !== to.name.local) break;
      if (this.haveSameKey(from, to) === false && this.areStrangers(from, to)) return true;
    }
    return false;
  }

  private areStrangers(control: XmlNode, test: XmlNode): boolean {
    const { comparator } = this;
    const [first, second] = [this.places.get(control), this.places.get(test)];
    // A root element is no record.
    if (!first || !second || !isElement(first.parent)) return false;
    const hasSameKey = this.haveSameKey(control, test);
    if (hasSameKey) return false;
    const isAlone = first.namesakes + second.namesakes === 2;
    const values = comparator.controlFingerprints.featuresOf(control);
    const received = new Set(comparator.testFingerprints.featuresOf(test));
    const shared = values.filter((value) => received.has(value)).length;
    // Without a key, we go by the attributes: <h n="date"> is not <h n="to">.
    if (hasSameKey === undefined)
      return (
        !isAlone &&
        shared === 0 &&
        control.attributes.some((node) => node.name.role === 'plain' && !comparator.hasPattern(node))
      );
    // A child <name> is as often a mere field as a key, so there too the other values decide.
    const mayChangeKey = isAlone || this.firstKeyOfBoth(control, test) === 'name';
    return !mayChangeKey || shared < ENOUGH_SHARED || shared <= SAME_RECORD * values.length;
  }

  private parentOf(element: XmlNode): XmlNode | undefined {
    return this.places.get(element)?.parent;
  }

  private keysOf(element: XmlNode): Map<string, string> {
    return cached(this.keys, element, () => keysOf(element, this.parentOf(element)?.children ?? []));
  }

  private firstKeyOfBoth(control: XmlNode, test: XmlNode): string | undefined {
    return [...this.keysOf(control).keys()].find((where) => this.keysOf(test).has(where));
  }

  /** Undefined if they have no key in common. */
  private haveSameKey(control: XmlNode, test: XmlNode): boolean | undefined {
    const where = this.firstKeyOfBoth(control, test);
    return where === undefined ? undefined : this.keysOf(control).get(where) === this.keysOf(test).get(where);
  }

  private keyText(element: XmlNode): string | undefined {
    const [key] = this.keysOf(element);
    return key && [element.name.local, ...key].join(' ');
  }

  private readonly byKey = once(() =>
    groupBy(elementsUnder(this.comparator.control.root), (element) => this.keyText(element)),
  );

  private hasUniqueKey(control: XmlNode): boolean {
    const key = this.keyText(control);
    return key !== undefined && this.byKey().get(key)?.length === 1;
  }
}
