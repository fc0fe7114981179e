import { once } from '../../base/groups';
import { hashText, mix } from '../../base/hash';
import { ELEMENT, isBlankText, isDeclaration, kindOf, type XmlNode } from '../../tree/node';
import type { ComparedDocument } from '../compared-document';
import type { Settings } from '../options/settings';
import type { Patterns } from '../values/patterns';
import type { Values } from '../values/values';
import type { Fingerprints } from './strategy';

// How many values we sample from an element to judge its likeness to another. Children and grandchildren are always
// sampled; deeper ones only up to this limit, or a deep document would be walked once per level.
const MAX_FEATURES = 100;

/**
 * Hashes the subtrees of one side. Equal hashes only suggest which nodes to pair, and the engine still compares them.
 */
export class Fingerprinter implements Fingerprints {
  constructor(
    private readonly side: ComparedDocument,
    private readonly settings: Settings,
    private readonly values: Pick<Values, 'canonicalIn'>,
    private readonly patterns?: Patterns,
    /** Accepts the attributes and texts whose values are to count for nothing. */
    private readonly leavesOut?: (value: XmlNode) => boolean,
  ) {}

  of(node: XmlNode): number {
    const hashes = this.hashes();
    // 0 means "not computed yet". A hash that really is 0 is just computed again.
    if (hashes[node.order] === 0) this.hashAll(node, hashes);
    return hashes[node.order] as number;
  }

  ofTag({ name, attributes }: XmlNode): number {
    let sum = 0;
    for (const attribute of attributes) {
      const { role, hash } = attribute.name;
      if (role === 'plain' || role === 'type') sum = (sum + mix(hash, this.hashValue(attribute, attribute.value))) | 0;
    }
    return mix(name.hash, sum);
  }

  featuresOf(top: XmlNode): number[] {
    const features: number[] = [];
    const queue = [top];
    for (const node of queue) {
      const place = node === top ? 0 : hashText(node.name.local);
      const add = (member: XmlNode, name: number, value: string) => {
        const pattern = this.patterns?.get(member.order);
        const known = pattern ? pattern.onlyMatch?.() : value;
        if (known !== undefined && !this.leavesOut?.(member))
          features.push(mix(mix(place, name), this.hashValue(member, known)));
      };
      if (node !== top && node.attributes.length + node.children.length === 0) features.push(place);
      for (const attribute of node.attributes) {
        if (!isDeclaration(attribute)) add(attribute, hashText(attribute.name.local), attribute.value);
      }
      // 0 for the top element, 1 for a child, 2 for a grandchild, and -1 further down.
      const level = [node, node.parent, node.parent?.parent].findIndex((above) => above?.order === top.order);
      for (const child of node.children) {
        const isNear = level >= 0 && (level < 2 || child.type !== ELEMENT);
        if (!isNear && features.length + queue.length > MAX_FEATURES) break;
        if (child.type === ELEMENT) queue.push(child);
        else if (!isBlankText(child)) add(child, 0, child.value.trim());
      }
    }
    return features.sort((a, b) => a - b);
  }

  private readonly hashes = once(() => new Int32Array(this.side.tree.size));

  /**
   * Hashes an element and its descendants, innermost first and without recursion. Leaves are cheap, so their hashes are
   * not stored.
   */
  private hashAll(top: XmlNode, hashes: Int32Array): void {
    const nodes = [top];
    for (let index = 0; index < nodes.length; index++) {
      for (const child of (nodes[index] as XmlNode).children)
        if (child.type === ELEMENT && hashes[child.order] === 0) nodes.push(child);
    }
    for (let node = nodes.pop(); node; node = nodes.pop())
      hashes[node.order] = node.type === ELEMENT ? this.hashElement(node, hashes) : this.hashLeaf(node);
  }

  private hashLeaf(node: XmlNode): number {
    return mix(kindOf(node), this.hashValue(node, node.value));
  }

  private hashElement(element: XmlNode, hashes: Int32Array): number {
    const { children, order } = element;
    const { ignoreChildNodesOrder, ignoreFieldOrder, rules } = this.settings;
    const isUnordered = ignoreChildNodesOrder === true || rules !== undefined || this.side.unordered.has(order);
    const hasFreeFields = ignoreFieldOrder === true || this.side.withFreeFields.has(order);
    const ranks = hasFreeFields && !isUnordered ? new Map<number, number>() : undefined;
    // A sum of hashes ignores order, and a chain keeps it. Only elements are chained, since comments and texts may
    // change places and still pass.
    let sum = 0;
    let chain = 0;
    for (const child of children) {
      if (isBlankText(child)) continue;
      const hash = child.type === ELEMENT ? (hashes[child.order] as number) : this.hashLeaf(child);
      if (child.type !== ELEMENT || isUnordered) sum = (sum + hash) | 0;
      else if (ranks) sum = (sum + mix(hash, nextRank(ranks, child.name.hash))) | 0;
      else chain = mix(chain, hash);
    }
    return mix(mix(this.ofTag(element), sum), chain);
  }

  private hashValue(node: XmlNode, value: string): number {
    return this.leavesOut?.(node) ? 0 : hashText(this.values.canonicalIn(this.side, node, value));
  }
}

/** Counts the siblings of each name. A hash that is mixed with this count keeps the order of namesakes, and no other. */
function nextRank(ranks: Map<number, number>, name: number): number {
  const rank = (ranks.get(name) ?? 0) + 1;
  ranks.set(name, rank);
  return rank;
}
