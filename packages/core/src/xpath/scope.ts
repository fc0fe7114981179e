import type { Attr, Element, Node } from '@xmldom/xmldom';
import { printable, quoted } from '../base/printable';
import { declarationName, XML_NAMESPACE, XMLNS_NAMESPACE } from '../input/name';
import { NAMESPACE, type XmlNode } from '../input/node';
import { toDom } from '../input/to-dom';
import type { Tree } from '../input/tree';
import type { NodeTest } from './library';
import type { XPathOptions } from './options';
import { badXPath, type XPathError } from './xpath-error';

export interface Start {
  context?: XmlNode | undefined;
  /** The other side of a comparison, whose prefixes serve too. */
  other?: Tree | undefined;
  /** Lets element names without a prefix match in any namespace. */
  loosely?: boolean;
}

/** What one evaluation of a path knows: its document, its options, and what it has seen of namespaces. */
export class Scope {
  private readonly testsThatMatched = new Set<NodeTest>();
  private readonly testsThatMissed = new Set<NodeTest>();
  private domNodes: Node[] | undefined;

  constructor(
    readonly path: string,
    readonly tree: Tree,
    readonly options: XPathOptions,
    readonly start: Start,
  ) {}

  error(cause: string): XPathError {
    return badXPath(this.path, cause);
  }

  /** The namespace of a prefix; for '', that of unprefixed element names. */
  uriOf(prefix: string): string | null {
    const { namespaces } = this.options;
    if (namespaces && Object.hasOwn(namespaces, prefix)) return namespaces[prefix] || null;
    if (prefix === '') return null;
    if (prefix === 'xml') return XML_NAMESPACE;
    const [uri, other] = this.tree.prefixes.get(prefix) ?? this.start.other?.prefixes.get(prefix) ?? [];
    if (uri !== undefined && other === undefined) return uri;
    const problem =
      uri === undefined || other === undefined
        ? 'is unbound: the document does not declare it'
        : `is ambiguous: the document binds it to both ${quoted(uri)} and ${quoted(other)}`;
    throw this.error(`the prefix ${quoted(prefix)} ${problem}. Pass { namespaces: { ${printable(prefix)}: '...' } }`);
  }

  /** Records that an element had the local name of an unprefixed test, and whether its namespace fitted too. */
  noteLocalName(test: NodeTest, matched: boolean): boolean {
    (matched ? this.testsThatMatched : this.testsThatMissed).add(test);
    return matched;
  }

  /** Whether some unprefixed name met elements of that name, all of them in another namespace. */
  get missedByNamespace(): boolean {
    return [...this.testsThatMissed].some((test) => !this.testsThatMatched.has(test));
  }

  /** The user's own node if the input was a DOM, and otherwise a node of a copy made for this evaluation. */
  domOf(node: XmlNode): Node {
    if (node.type === NAMESPACE) return this.declarationFor(node);
    const origin = this.tree.origins?.[node.order];
    if (origin) return origin as Node;
    this.domNodes ??= toDom(this.tree);
    return this.domNodes[node.order] as Node;
  }

  /** The DOM has no namespace nodes, so an `xmlns` attribute stands in. */
  private declarationFor({ name, value, parent }: XmlNode): Attr {
    const { ownerDocument } = this.domOf(parent as XmlNode) as Element;
    const attr = ownerDocument?.createAttributeNS(XMLNS_NAMESPACE, declarationName(name.local));
    return Object.assign(attr as Attr, { value, nodeValue: value });
  }
}
