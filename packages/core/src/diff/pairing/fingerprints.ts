import { once } from '../../base/groups';
import { hashText, mix } from '../../base/hash';
import { ELEMENT, isBlankText, isDeclaration, kindOf, type XmlNode } from '../../tree/node';
import type { ComparedDocument } from '../compared-document';
import type { Settings } from '../options/settings';
import type { Patterns } from '../values/patterns';
import type { Values } from '../values/values';
import type { Fingerprints } from './strategy';

// Past its children and theirs, a record gives this many. It bounds the work for each level of a deep document.
const MAX_FEATURES = 100;

/** Hashes only bring likely partners together. The engine still compares them. */
export class Fingerprinter implements Fingerprints {
  constructor(
    private readonly side: ComparedDocument,
    private readonly settings: Settings,
    private readonly values: Pick<Values, 'canonicalIn'>,
    private readonly patterns?: Patterns,
  ) {}

  of(node: XmlNode): number {
    const hashes = this.hashes();
    // A hash that happens to be 0 is only computed again.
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
        if (!this.patterns?.has(member.order)) features.push(mix(mix(place, name), this.hashValue(member, value)));
      };
      if (node !== top && node.attributes.length + node.children.length === 0) features.push(place);
      for (const attribute of node.attributes) {
        if (!isDeclaration(attribute)) add(attribute, hashText(attribute.name.local), attribute.value);
      }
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

  /** The innermost elements first. Leaves are quick to hash, and are stored only if someone asks for them. */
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
    const { ignoreChildNodesOrder, rules } = this.settings;
    const isUnordered = ignoreChildNodesOrder === true || rules !== undefined || this.side.unordered.has(order);
    // Sums forget order. Other nodes may pass elements and each other, so only elements are ever chained.
    let sum = 0;
    let chain = 0;
    for (const child of children) {
      if (isBlankText(child)) continue;
      const hash = child.type === ELEMENT ? (hashes[child.order] as number) : this.hashLeaf(child);
      if (child.type === ELEMENT && !isUnordered) chain = mix(chain, hash);
      else sum = (sum + hash) | 0;
    }
    return mix(mix(this.ofTag(element), sum), chain);
  }

  private hashValue(node: XmlNode, value: string): number {
    return hashText(this.values.canonicalIn(this.side, node, value));
  }
}
