import { printable } from '../base/printable';
import { type Recursion, run } from '../base/recursion';
import { inheritedAttributes } from '../tree/graft';
import { looksLikeIndentation, preservesSpace } from '../tree/indentation';
import { declaredPrefix } from '../tree/name';
import {
  CDATA,
  COMMENT,
  DOCTYPE,
  ENTITY_REFERENCE,
  INSTRUCTION,
  isBlankText,
  isElement,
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

/**
 * An element as a document of its own, to be written out. It declares the prefixes that it inherits, if `keeps` accepts
 * them.
 */
export function standingAlone(tree: Tree, element: XmlNode, keeps: (prefix: string) => boolean = () => true): Tree {
  const own = new Set(element.attributes.map(({ name }) => declaredPrefix(name.qualified)));
  const inherited = [...namespacesInScope(element)].filter(
    ([prefix, uri]) => uri && prefix !== 'xml' && !own.has(prefix) && keeps(prefix),
  );
  const declarations = inheritedAttributes(element, tree.size, inherited, false);
  const root = withChildren(tree.root, [withAttributes(element, [...declarations, ...element.attributes])]);
  return { ...tree, root, focus: undefined, context: undefined, rewritten: true };
}

/** The choices that `writeNode` leaves to its caller. */
export interface Style {
  /** One level of indentation. */
  readonly step?: string | undefined;
  /** Whether each child of this element may get a line of its own, in place of the blanks that it has. */
  mayIndent(element: XmlNode): boolean;
  /** Whether a blank among such children must stay as it is. No line break is put beside it. */
  keepsBlank?(text: XmlNode): boolean;
  attributesOf(element: XmlNode): string[];
  /** The markup of any node but an element. For an element, markup that replaces the whole of it, if there is any. */
  markupOf(node: XmlNode, margin: string | undefined): string | undefined;
}

/** `margin` is the line break and indentation before the node. Without one, nothing inside the node is indented. */
export function writeNode(top: XmlNode, topMargin: string | undefined, style: Style): string {
  let xml = '';
  function* write(node: XmlNode, margin: string | undefined): Recursion<void> {
    const markup = style.markupOf(node, margin);
    xml += markup ?? [`<${node.name.qualified}`, ...style.attributesOf(node)].join(' ');
    if (markup !== undefined) return;
    xml += node.children.length > 0 ? '>' : '/>';
    const indents = margin !== undefined && !preservesSpace(node, false) && style.mayIndent(node);
    const inner = indents ? margin + style.step : undefined;
    let followsBlank = false;
    for (const child of node.children) {
      const isBlank = indents && isText(child);
      if (isBlank && !style.keepsBlank?.(child)) continue;
      if (!isBlank && !followsBlank) xml += inner ?? '';
      followsBlank = isBlank;
      yield write(child, inner);
    }
    if (node.children.length > 0) xml += `${indents && !followsBlank ? margin : ''}</${node.name.qualified}>`;
  }
  run(write(top, topMargin));
  return xml;
}

/** A tree as text. With a `step` of indentation, each child of an element that holds no text gets a line of its own. */
export function serialize(tree: Tree, step?: string): string {
  // The DOCTYPE is written too, and supplies its defaults again.
  const isWritten = ({ order }: XmlNode) => !tree.doctype || !tree.defaulted.has(order);
  const style: Style = {
    step,
    mayIndent: holdsOnlyMarkup,
    attributesOf: ({ attributes }) => attributes.filter(isWritten).map((attribute) => attributeMarkup(attribute)),
    markupOf: (node) =>
      isElement(node)
        ? undefined
        : (tree.sections.get(node) ?? [node]).map((section) => leafMarkup(section, tree)).join(''),
  };
  const margin = step !== undefined && holdsOnlyMarkup(tree.root) ? '\n' : undefined;
  const nodes = tree.root.children
    .filter((node) => !margin || !isText(node))
    .map((node) => writeNode(node, margin, style));
  return (tree.declaration ? [declarationMarkup(tree.declaration), ...nodes] : nodes).join(margin ?? '');
}

/**
 * Whether `formatXml` lays out an element's children. Users' snapshots store the answer, so this cannot follow
 * `indentationIn`: it also replaces blanks on one line, and leaves a blank CDATA section alone.
 */
function holdsOnlyMarkup({ children }: XmlNode): boolean {
  const isContent = (node: XmlNode) =>
    node.type === TEXT ? !isBlank(node.value) : node.type === CDATA || node.type === ENTITY_REFERENCE;
  // In <p><b>to</b> <i>day</i></p> the space parts two words. Layout would have started before the first child.
  const partsWords = (node: XmlNode, index: number) =>
    isText(node) && index < children.length - 1 && !looksLikeIndentation(node.value);
  if (children.every(isText) || children.some(isContent)) return false;
  return isBlankText(children[0]) || !children.some(partsWords);
}

/** What stands between the quotes of an attribute. A reference to an unread entity stays a reference. */
export function attributeValueMarkup({ value, children }: XmlNode, quote = '"'): string {
  const parts = children.map((part) => (isText(part) ? escapeAttribute(part.value, quote) : part.value));
  return parts.length > 0 ? parts.join('') : escapeAttribute(value, quote);
}

export function attributeMarkup(attribute: XmlNode, quote = '"'): string {
  return `${attribute.name.qualified}=${quote}${attributeValueMarkup(attribute, quote)}${quote}`;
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
