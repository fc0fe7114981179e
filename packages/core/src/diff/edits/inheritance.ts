import { inheritedAttributes } from '../../tree/graft';
import { createName, isUnbound } from '../../tree/name';
import { elementsUnder, type MutableNode, uriInScope, type XmlNode } from '../../tree/node';
import { standalone } from '../../tree/rewrite';
import type { Bindings, Tree } from '../../tree/tree';

// A piece of the expected XML is read as if it stood in the received document, and so inherits namespaces and xml:space
// from there.

export interface Inheritance {
  bindings?: Bindings;
  /** The default namespace, for the elements that have no prefix and no `xmlns` of the piece's own. */
  namespace?: string | undefined;
  isPreserved?: boolean;
}

/**
 * Copies a piece, with its elements in the default namespace. The copy's root gets attributes for what the piece inherits,
 * so that lookups of prefixes and of `xml:space` find them.
 */
export function inherit(piece: Tree, { bindings = new Map(), namespace, isPreserved = false }: Inheritance): Tree {
  const root: MutableNode = standalone(piece.root);
  if (namespace)
    for (const element of openElementsOf({ root }) as MutableNode[])
      element.name = createName(element.name.local, namespace);

  const inScope = [...bindings].flatMap(([prefix, [uri, other]]) =>
    uri && !other && !isUnbound(uri) ? [[prefix, uri] as const] : [],
  );
  root.attributes = inheritedAttributes(root, piece.size, inScope, isPreserved);
  return { ...piece, root, size: piece.size + root.attributes.length };
}

/** The elements of a piece that have no prefix, and are under no `xmlns` of the piece's own. */
export function openElementsOf({ root }: Pick<Tree, 'root'>): XmlNode[] {
  const declared = new Set<XmlNode | null>();
  return elementsUnder(root).filter((element) => {
    if (declared.has(element.parent) || element.attributes.some(({ name }) => name.qualified === 'xmlns'))
      declared.add(element);
    return !declared.has(element) && element.name.uri === null;
  });
}

/** Whether an element is in no namespace, or in the default namespace of the place where it stands. */
export function isInDefaultNamespace(element: XmlNode): boolean {
  const { uri, prefix } = element.name;
  return uri === null || prefix === null || uriInScope(element, '') === uri;
}

/**
 * The default namespaces in which a piece could stand: those in which the document has the piece's first element without
 * a prefix. Undefined stands for no namespace, which is also the answer if the document has no such element.
 */
export function defaultNamespacesFor(piece: Tree, document: Tree): (string | undefined)[] {
  const [first] = openElementsOf(piece);
  const uris = new Set<string | null>();
  for (const element of first ? elementsUnder(document.focus ?? document.root) : []) {
    const { local, uri } = element.name;
    if (local === first?.name.local && !uris.has(uri) && isInDefaultNamespace(element)) uris.add(uri);
  }
  return uris.size > 0 ? [...uris].map((uri) => uri ?? undefined) : [undefined];
}
