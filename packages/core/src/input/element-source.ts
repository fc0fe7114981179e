import { cached, once } from '../base/groups';
import { hasMethod } from '../base/shape';
import { graft, inheritedAttributes } from '../tree/graft';
import { isUnderPreserve } from '../tree/indentation';
import { declaredPrefix, isUnbound } from '../tree/name';
import { isDeclaration, namespacesInScope, type XmlNode } from '../tree/node';
import { withAttributes, withChildren } from '../tree/rewrite';
import type { Tree } from '../tree/tree';
import { XmlSource } from './source';

const ELEMENT_OF = Symbol.for('xml-expect.element');

/** Whether an input comes from `elementSource`. The expected XML then inherits its namespaces, as with `at`. */
export const isElementSource = (input: unknown): boolean => hasMethod(input, ELEMENT_OF);

/** An element as a document of its own, which keeps the namespaces, the `xml:space` and the lines of its place. */
export function elementSource(tree: Tree, element: XmlNode): XmlSource {
  const source = new XmlSource(once(() => asDocument(tree, element)));
  return Object.defineProperty(source, ELEMENT_OF, { value: () => element });
}

function asDocument(tree: Tree, element: XmlNode): Tree {
  const inScope = [...namespacesInScope(element.parent as XmlNode)].filter(([prefix, uri]) => uri && prefix !== 'xml');
  const root = withChildren(tree.root, [element]);
  const attributes = inheritedAttributes(root, 0, inScope, isUnderPreserve(element.parent));
  const [alone, copies] = graft({ ...tree, root: withAttributes(root, attributes) }, [element], element);

  const prefixes = new Map<string, Set<string>>();
  const bind = (prefix: string | null | undefined, uri: string | null) => {
    if (typeof prefix === 'string' && uri) cached(prefixes, prefix, () => new Set()).add(uri);
  };
  for (const [prefix, uri] of namespacesInScope(element)) if (prefix !== 'xml') bind(prefix, uri);
  for (const { source } of copies.values()) {
    if (isDeclaration(source)) bind(declaredPrefix(source.name.qualified), source.value);
    else if (isUnbound(source.name.uri)) bind(source.name.prefix, source.name.uri);
  }
  const renumbered = (orders: ReadonlySet<number>) =>
    new Set([...copies].filter(([, { source }]) => orders.has(source.order)).map(([order]) => order));
  const [top] = alone.root.children;
  return {
    ...alone,
    prefixes,
    ids: renumbered(tree.ids),
    defaulted: renumbered(tree.defaulted),
    declaration: undefined,
    doctype: undefined,
    rewritten: true,
    focus: top,
    context: top,
  };
}
