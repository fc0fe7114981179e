import { cached } from '../base/groups';
import type { Name } from '../tree/name';
import { ATTRIBUTE, COMMENT, DOCTYPE, ELEMENT, INSTRUCTION, indexAmong, isText, type XmlNode } from '../tree/node';
import type { Namespaces } from '../xpath/options';

/** The node test for anything but an element or an attribute. */
export function kindTestOf(node: XmlNode): string {
  if (isText(node)) return 'text()';
  if (node.type === COMMENT) return 'comment()';
  return node.type === INSTRUCTION ? 'processing-instruction()' : 'node()';
}

/** XPaths as XMLUnit writes them: a position at every step, and prefixes from the namespace context alone. */
export class PositionalXPaths {
  private readonly prefixes: Map<string | null, string>;
  private readonly paths = new Map<number, string>([[0, '']]);
  private readonly positions = new Map<number, number[]>();

  /** Positions count the nodes that the filters hide too. `unfiltered` gives a node with those children. */
  constructor(
    namespaces: Namespaces | undefined,
    private readonly unfiltered: (node: XmlNode) => XmlNode,
  ) {
    const named = Object.entries(namespaces ?? {}).filter(([prefix]) => prefix !== '');
    this.prefixes = new Map(named.map(([prefix, uri]) => [uri, prefix]));
  }

  of(node: XmlNode): string {
    const unknown: XmlNode[] = [];
    let known = node;
    for (; !this.paths.has(known.order); known = known.parent as XmlNode) unknown.push(known);
    let path = this.paths.get(known.order) as string;
    for (const level of unknown.reverse()) {
      path += `/${this.stepTo(this.unfiltered(level))}`;
      this.paths.set(level.order, path);
    }
    return path || '/';
  }

  private stepTo(node: XmlNode): string {
    if (node.type === DOCTYPE) return '';
    if (node.type === ATTRIBUTE) return `@${this.nameOf(node.name)}`;
    const { order, children } = this.unfiltered(node.parent as XmlNode);
    const positions = cached(this.positions, order, () => {
      const counts = new Map<string, number>();
      return children.map((child, index) => {
        const test = this.testFor(child);
        counts.set(test, test === 'node()' ? index + 1 : (counts.get(test) ?? 0) + 1);
        return counts.get(test) as number;
      });
    });
    return `${this.testFor(node)}[${positions[indexAmong(children, node)]}]`;
  }

  private testFor(node: XmlNode): string {
    return node.type === ELEMENT ? this.nameOf(node.name) : kindTestOf(node);
  }

  private nameOf({ uri, local }: Name): string {
    const prefix = this.prefixes.get(uri);
    return prefix ? `${prefix}:${local}` : local;
  }
}
