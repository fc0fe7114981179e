import { printable } from '../base/printable';
import { isPlainObject } from '../base/shape';
import type { NamespaceScope } from '../parse/namespace-scope';
import { type RawAttribute, TreeBuilder } from '../parse/tree-builder';
import type { Reading } from '../parse/xml-parse-error';
import { declarationName, declaredPrefix, XML_NAMESPACE, XMLNS_NAMESPACE } from '../tree/name';
import { CDATA, COMMENT, DOCTYPE, DOCUMENT, ELEMENT, ENTITY_REFERENCE, INSTRUCTION, TEXT } from '../tree/node';
import type { DomNode, Tree, XmlDeclaration } from '../tree/tree';
import { isBlank } from '../tree/whitespace';
import { requireNoParserError, unreadableDom } from './dom-faults';
import { isDomNode, type ReadableDomNode } from './dom-node';
import { hasFalseNamespace, requireOneMeaning } from './dom-quirks';

type DomAttribute = RawAttribute & { origin?: DomNode };

/** Copies a document, a fragment, or an element with the namespaces that it inherits. The DOM is only read. */
export function readDom(top: ReadableDomNode, reading: Reading): Tree {
  requireNoParserError(top, reading);
  const builder = new TreeBuilder(reading);
  const origins: (DomNode | undefined)[] = [top.nodeType === ELEMENT ? undefined : top];
  if (top.xmlEncoding || top.xmlStandalone || (top.xmlVersion ?? '1.0') !== '1.0') {
    const standalone = top.xmlStandalone ? 'yes' : undefined;
    builder.declaration = { version: top.xmlVersion ?? '1.0', encoding: top.xmlEncoding ?? undefined, standalone };
  }
  // For each open element, whether its default namespace comes from setAttribute('xmlns', ...). That leaves the DOM's
  // own namespaces unset, but takes effect when the document is written out.
  const plainDefaults: boolean[] = [];

  // `null` stands for an end tag.
  const pending: (ReadableDomNode | null)[] = top.nodeType === ELEMENT ? [top] : childrenOf(top, reading).reverse();
  for (let dom = pending.pop(); dom !== undefined; dom = pending.pop()) {
    if (dom === null) {
      builder.close();
      plainDefaults.pop();
    } else if (dom.nodeType === ELEMENT) {
      requireNamedAttributes(dom, reading);
      const declaration = Array.from(dom.attributes ?? []).find((attribute) => nameOf(attribute) === 'xmlns');
      plainDefaults.push(declaration ? !declaration.namespaceURI : (plainDefaults.at(-1) ?? hasFalseNamespace(dom)));
      const attributes = attributesOf(dom, dom === top, builder.scope, plainDefaults.at(-1) ?? false);
      const element = builder.open(qualifiedNameOf(dom), attributes, 0);
      origins[element.order] = dom;
      for (const [index, { order }] of element.attributes.entries()) origins[order] = attributes[index]?.origin;
      pending.push(null);
      for (const child of childrenOf(dom, reading).reverse()) pending.push(child);
    } else {
      const node = addLeaf(dom, builder, top.nodeType === DOCUMENT, reading);
      if (node) origins[node.order] ??= dom;
    }
  }
  const tree = builder.finish();
  requireOneMeaning(top, tree, reading);
  // Whether the absence of a declaration can be trusted. xmldom, whose nodes are plain objects, keeps the declaration
  // as a node. jsdom and happy-dom drop it.
  const tellsDeclaration = top.nodeType === DOCUMENT && (top.xmlStandalone !== undefined || isPlainObject(top));
  const context = top.nodeType === ELEMENT ? tree.root.children[0] : undefined;
  const blursDeclaration = top.xmlVersion !== undefined;
  return { ...tree, origins, context, blursDeclaration, lostDeclaration: !tree.declaration && !tellsDeclaration };
}

/** happy-dom leaves the `nodeName` of attributes and instructions empty. */
const nameOf = (node: ReadableDomNode): string => node.nodeName || node.name || node.target || '';

function childrenOf(parent: ReadableDomNode, reading: Reading): ReadableDomNode[] {
  const children: ReadableDomNode[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  if (parent.firstChild === undefined) throw unreadableDom(reading, `${printable(nameOf(parent))} has no firstChild`);
  const { content } = parent;
  // A <template> keeps its content apart. happy-dom shows it as the children too.
  const hasContent = parent.localName === 'template' && isDomNode(content) && content.firstChild !== parent.firstChild;
  return hasContent ? [...childrenOf(content, reading), ...children] : children;
}

function requireNamedAttributes(element: ReadableDomNode, reading: Reading): void {
  const { attributes } = element;
  const isReadable = (attribute: ReadableDomNode | undefined) =>
    attribute && nameOf(attribute) !== '' && (attribute.value ?? attribute.nodeValue) !== undefined;
  if (qualifiedNameOf(element) === '') throw unreadableDom(reading, 'an element has no name');
  if (typeof attributes?.length !== 'number' || !Array.from(attributes).every(isReadable)) {
    throw unreadableDom(reading, `the attributes of <${printable(qualifiedNameOf(element))}> lack names or values`);
  }
}

function addLeaf(dom: ReadableDomNode, builder: TreeBuilder, inDocument: boolean, reading: Reading) {
  const value = String(dom.data ?? dom.nodeValue ?? '');
  switch (dom.nodeType) {
    case TEXT:
    case CDATA:
      // xmldom keeps the whitespace around the root, and the XML declaration, as nodes.
      return inDocument && builder.depth === 0 && isBlank(value) ? undefined : builder.addText(value, dom.nodeType, 0);
    case INSTRUCTION:
      if (nameOf(dom) !== 'xml') return builder.addInstruction(nameOf(dom), value, 0);
      builder.declaration = readDeclaration(value);
      return undefined;
    case COMMENT:
      return builder.addComment(value, 0);
    case ENTITY_REFERENCE:
      return builder.addEntityReference(dom.nodeName, 0);
    case DOCTYPE: {
      // xmldom leaves the quotes on both identifiers.
      const unquoted = (id?: string | null) => id?.replace(/^(["'])(.*)\1$/s, '$2') || null;
      const identifiers = { publicId: unquoted(dom.publicId), systemId: unquoted(dom.systemId) };
      return builder.addDoctype({ name: dom.nodeName, ...identifiers, internalSubset: dom.internalSubset || null }, 0);
    }
    default:
      throw unreadableDom(reading, `it has a node of the unknown type ${printable(String(dom.nodeType))}`);
  }
}

function readDeclaration(data: string): XmlDeclaration {
  const pseudoAttribute = (name: string) => new RegExp(`${name}\\s*=\\s*["']([^"']*)`).exec(data)?.[1];
  return {
    version: pseudoAttribute('version'),
    encoding: pseudoAttribute('encoding'),
    standalone: pseudoAttribute('standalone'),
  };
}

/** Not `nodeName`, which an HTML document gives in capitals. */
function qualifiedNameOf({ prefix, localName, nodeName }: ReadableDomNode): string {
  return prefix ? `${prefix}:${localName}` : (localName ?? nodeName);
}

/** An element's attributes, and the namespace declarations that writing it out would have to add. */
function attributesOf(element: ReadableDomNode, isTop: boolean, scope: NamespaceScope, plainDefault: boolean) {
  const byName = new Map<string, DomAttribute>();
  const uriOf = (prefix: string) => byName.get(declarationName(prefix))?.value ?? scope.uriOf(prefix);
  const bind = (prefix: string, uri: string) => {
    const name = declarationName(prefix);
    if (uriOf(prefix) !== uri) byName.set(name, { name, value: uri, offset: 0 });
  };
  const copy = (origin: ReadableDomNode, name: string) => {
    const value = String(origin.value ?? origin.nodeValue ?? '');
    byName.set(name, { name, value, offset: 0, origin, isId: origin.isId, defaulted: origin.specified === false });
  };

  const own = Array.from(element.attributes ?? []);
  const declares = (attribute: DomNode) => declaredPrefix(nameOf(attribute)) !== undefined;
  for (let holder: ReadableDomNode | null | undefined = element; holder; holder = isTop ? holder.parentNode : null) {
    for (const attribute of holder === element ? own : Array.from(holder.attributes ?? [])) {
      if (declares(attribute) && !byName.has(nameOf(attribute))) copy(attribute, nameOf(attribute));
    }
  }
  if (element.namespaceURI && !hasFalseNamespace(element)) bind(element.prefix ?? '', element.namespaceURI);
  else if (!plainDefault && !element.nodeName.includes(':')) bind('', '');

  for (const attribute of own) {
    const uri = attribute.namespaceURI;
    if (declares(attribute) || uri === XMLNS_NAMESPACE) continue;
    if (!uri) {
      copy(attribute, nameOf(attribute));
      continue;
    }
    let prefix = uri === XML_NAMESPACE ? 'xml' : attribute.prefix;
    for (let number = 1; !prefix || (uriOf(prefix) || uri) !== uri; number++) prefix = `ns${number}`;
    bind(prefix, uri);
    copy(attribute, `${prefix}:${attribute.localName}`);
  }
  return [...byName.values()];
}
