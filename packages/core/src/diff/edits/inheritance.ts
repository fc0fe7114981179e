import { inheritedAttributes } from '../../tree/graft';
import { createName, isUnbound, type Name } from '../../tree/name';
import { elementsUnder, type MutableNode, uriInScope, type XmlNode } from '../../tree/node';
import { standalone } from '../../tree/rewrite';
import type { Bindings, Tree } from '../../tree/tree';

// A piece of the expected XML is read as if it stood in the received document, and so inherits namespaces and xml:space
// from there.

/** Gives a namespace to an element of the piece that has no prefix, and is under no `xmlns` of the piece's own. */
export type Naming = (element: XmlNode) => Name;

export interface Inheritance {
  bindings?: Bindings;
  naming?: Naming | undefined;
  isPreserved?: boolean;
}

/**
 * Copies a piece, with its elements named by `naming`. The copy's root gets attributes for what the piece inherits, so
 * that lookups of prefixes and of `xml:space` find them.
 */
export function inherit(piece: Tree, { bindings = new Map(), naming, isPreserved = false }: Inheritance): Tree {
  const root: MutableNode = standalone(piece.root);
  const declared = new Set<XmlNode | null>();
  for (const element of naming ? (elementsUnder(root) as MutableNode[]) : []) {
    if (declared.has(element.parent) || element.attributes.some(({ name }) => name.qualified === 'xmlns'))
      declared.add(element);
    else if (element.name.uri === null && naming) element.name = naming(element);
  }

  const inScope = [...bindings].flatMap(([prefix, [uri, other]]) =>
    uri && !other && !isUnbound(uri) ? [[prefix, uri] as const] : [],
  );
  root.attributes = inheritedAttributes(root, piece.size, inScope, isPreserved);
  return { ...piece, root, size: piece.size + root.attributes.length };
}

export function inNamespace(uri: string | undefined): Naming | undefined {
  return uri ? ({ name }) => createName(name.local, uri) : undefined;
}

/** Whether an element is in no namespace, or in the default namespace of the place where it stands. */
export function isInDefaultNamespace(element: XmlNode): boolean {
  const { uri, prefix } = element.name;
  return uri === null || prefix === null || uriInScope(element, '') === uri;
}

/**
 * Namings that leave the namespace open, so that an element without a prefix matches in any default namespace.
 * Rules, selectors and paths go by names, so each name also holds a guess: the default namespace around it, if the
 * document has such an element in it. There is one naming for each namespace that the first such element could be in.
 */
export function openNamings(piece: Tree, document: Tree): Naming[] {
  const elements = elementsUnder(piece.root);
  const urisByName = new Map(elements.map(({ name }) => [name.local, new Set<string | null>()]));
  for (const element of elementsUnder(document.focus ?? document.root)) {
    const uris = urisByName.get(element.name.local);
    if (uris && !uris.has(element.name.uri) && isInDefaultNamespace(element)) uris.add(element.name.uri);
  }
  const first = elements.find((element) => element.name.uri === null && uriInScope(element, '') === undefined);
  const choices = [...(urisByName.get(first?.name.local ?? '') ?? [])];
  return (choices.length > 0 ? choices : [null]).map((choice) => ({ name, parent }) => {
    let open = parent;
    while (open && !open.name.isOpen) open = open.parent;
    const around = open ? open.name.uri : choice;
    const uris = urisByName.get(name.local) ?? new Set();
    const [other = around] = uris;
    return { ...createName(name.local, uris.has(around) ? around : other), isOpen: true };
  });
}
