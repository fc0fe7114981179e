import { printable } from '../base/printable';
import { type Recursion, run } from '../base/recursion';
import { looksLikeIndentation, preservesSpace } from '../tree/indentation';
import { createName, declarationName, declaredPrefix, XMLNS_NAMESPACE } from '../tree/name';
import {
  ATTRIBUTE,
  CDATA,
  COMMENT,
  createNode,
  DOCTYPE,
  ELEMENT,
  ENTITY_REFERENCE,
  INSTRUCTION,
  isBlankText,
  isText,
  namespacesInScope,
  TEXT,
  walk,
  type XmlNode,
} from '../tree/node';
import { withAttributes, withChildren } from '../tree/rewrite';
import type { Doctype, Tree, XmlDeclaration } from '../tree/tree';
import { isBlank } from '../tree/whitespace';
import { escapeAttribute, escapeCdata, escapeText, quoteLiteral } from './escape';

/** The text that a tree was read from, if it still says the same; or else the tree written out. */
export function textOf(tree: Tree): string {
  return tree.text !== undefined && !tree.rewritten ? tree.text : serialize(tree);
}

/** The tree for another processor: entities expanded, defaults applied, and no DOCTYPE that could make it load anything. */
export function selfContained(tree: Tree, label: string): string {
  walk(tree.root, (node) => {
    const reference = [node, ...node.attributes.flatMap(({ children }) => children)].find(
      ({ type }) => type === ENTITY_REFERENCE,
    );
    if (reference)
      throw new Error(`${label} refers to the external entity ${printable(reference.value)}, which is never loaded.`);
  });
  return serialize({ ...tree, declaration: undefined, doctype: undefined });
}

/** An element as a document of its own, with the declarations that it inherits, as far as `keeps` wants them. */
export function standingAlone(tree: Tree, element: XmlNode, keeps: (prefix: string) => boolean = () => true): Tree {
  const own = new Set(element.attributes.map(({ name }) => declaredPrefix(name.qualified)));
  const inherited = [...namespacesInScope(element)].filter(
    ([prefix, uri]) => uri && prefix !== 'xml' && !own.has(prefix) && keeps(prefix),
  );
  const declarations = inherited.map(([prefix, uri]) =>
    createNode(ATTRIBUTE, createName(declarationName(prefix), XMLNS_NAMESPACE), uri, element, element.offset, -1),
  );
  const root = withChildren(tree.root, [withAttributes(element, [...declarations, ...element.attributes])]);
  return { ...tree, root, focus: undefined, context: undefined, rewritten: true };
}

/** With `indent`, each child of an element that holds no text gets a line of its own. */
export function serialize(tree: Tree, indent?: string): string {
  let xml = tree.declaration ? declarationMarkup(tree.declaration) : '';

  function* write(node: XmlNode, margin: string | undefined): Recursion<void> {
    if (node.type !== ELEMENT) {
      for (const section of tree.sections.get(node) ?? [node]) xml += leafMarkup(section, tree);
      return;
    }
    // The DOCTYPE goes along, and supplies its defaults again.
    const attributes = node.attributes.filter(({ order }) => !tree.doctype || !tree.defaulted.has(order));
    xml += `<${node.name.qualified}${attributes.map((attribute) => ` ${attributeMarkup(attribute)}`).join('')}`;
    xml += node.children.length > 0 ? '>' : '/>';
    const indents = margin !== undefined && !preservesSpace(node, false) && holdsOnlyMarkup(node);
    const inner = indents ? margin + indent : undefined;
    for (const child of node.children) {
      if (indents && isText(child)) continue;
      xml += inner ?? '';
      yield write(child, inner);
    }
    if (node.children.length > 0) xml += `${indents ? margin : ''}</${node.name.qualified}>`;
  }

  const margin = indent !== undefined && holdsOnlyMarkup(tree.root) ? '\n' : undefined;
  for (const child of tree.root.children) {
    if (margin && isText(child)) continue;
    if (margin && xml !== '') xml += margin;
    run(write(child, margin));
  }
  return xml;
}

/** Whether all the text among the children is indentation. */
function holdsOnlyMarkup({ children }: XmlNode): boolean {
  const isContent = (node: XmlNode) =>
    node.type === TEXT ? !isBlank(node.value) : node.type === CDATA || node.type === ENTITY_REFERENCE;
  // In <p><b>to</b> <i>day</i></p> the space parts two words. Layout would have started before the first child.
  const partsWords = (node: XmlNode, index: number) =>
    isText(node) && index < children.length - 1 && !looksLikeIndentation(node.value);
  if (children.every(isText) || children.some(isContent)) return false;
  return isBlankText(children[0]) || !children.some(partsWords);
}

function attributeMarkup({ name, value, children }: XmlNode): string {
  const parts = children.map((part) => (isText(part) ? escapeAttribute(part.value) : part.value));
  return `${name.qualified}="${parts.length > 0 ? parts.join('') : escapeAttribute(value)}"`;
}

export function declarationMarkup({ version = '1.0', encoding, standalone }: XmlDeclaration): string {
  const rest = (encoding ? ` encoding="${encoding}"` : '') + (standalone ? ` standalone="${standalone}"` : '');
  return `<?xml version="${version}"${rest}?>`;
}

export function doctypeMarkup({ name, publicId, systemId, internalSubset }: Doctype): string {
  const identifiers = [publicId, systemId].flatMap((id) => (id === null ? [] : [quoteLiteral(id)]));
  const external = identifiers.length > 0 ? ` ${publicId === null ? 'SYSTEM' : 'PUBLIC'} ${identifiers.join(' ')}` : '';
  return `<!DOCTYPE ${name}${external}${internalSubset ? ` [${internalSubset}]` : ''}>`;
}

export function leafMarkup({ type, name, value }: XmlNode, tree: Tree): string {
  if (type === TEXT) return escapeText(value);
  if (type === CDATA) return `<![CDATA[${escapeCdata(value)}]]>`;
  if (type === COMMENT) return `<!--${value}-->`;
  if (type === INSTRUCTION) return `<?${name.qualified}${value && ` ${value}`}?>`;
  return type === DOCTYPE && tree.doctype ? doctypeMarkup(tree.doctype) : value;
}
