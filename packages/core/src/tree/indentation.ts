import { XML_NAMESPACE } from './name';
import { attributeOf, isBlankText, isElement, isText, isVisibleText, type XmlNode } from './node';
import { isBlank } from './whitespace';

// The one definition of which blank texts are indentation, and which are content.

const XML_SPACE = `{${XML_NAMESPACE}}space`;

/** Whether `xml:space="preserve"` is in effect in an element, given whether it is in the element's parent. */
export function preservesSpace(element: XmlNode, inherited: boolean): boolean {
  const mode = attributeOf(element, XML_SPACE)?.value;
  return mode === undefined ? inherited : mode === 'preserve';
}

/** The nearest node, from this one upwards, that has an `xml:space` attribute. */
export function nearestWithXmlSpace(start: XmlNode | null | undefined): XmlNode | undefined {
  let node = start;
  while (node && !attributeOf(node, XML_SPACE)) node = node.parent;
  return node ?? undefined;
}

/** Whether `xml:space="preserve"` is in effect for a node's content. */
export function isUnderPreserve(node: XmlNode | null | undefined): boolean {
  const holder = nearestWithXmlSpace(node);
  return holder !== undefined && preservesSpace(holder, false);
}

/** Whether a text is blank and has a line break. A blank on one line may be the space between two words. */
export const looksLikeIndentation = (text: string): boolean => isBlank(text) && /[\n\r]/.test(text);

/** Whether an element has visible text of its own. Beside such words, every blank is content. */
export const hasWords = ({ children }: XmlNode): boolean => children.some(isVisibleText);

export interface IndentationOptions {
  /** Whether `xml:space="preserve"` is in effect. A walk from the root knows this, and so saves looking it up. */
  isPreserved?: boolean;
  /** Takes a blank without a line break for indentation too, if it stands beside another node: `<a/> <b/>`. */
  evenOnOneLine?: boolean;
}

/**
 * Tells which children of an element are indentation: blank texts with a line break, in an element that has no words
 * of its own and is not under `xml:space="preserve"`.
 */
export function indentationIn(
  parent: XmlNode,
  { isPreserved = isUnderPreserve(parent), evenOnOneLine }: IndentationOptions = {},
): (child: XmlNode) => boolean {
  if (isPreserved || hasWords(parent)) return isNever;
  return evenOnOneLine && parent.children.length > 1 ? isBlankText : isBlankWithLineBreak;
}

const isNever = () => false;
const isBlankWithLineBreak = (node: XmlNode) => isText(node) && looksLikeIndentation(node.value);

/**
 * The top-level nodes of a fragment, without the blanks before its first element and after its last. Like the blanks
 * around a document's root element, they are not content, unless the fragment has words at its top level.
 */
export function withoutMargins(root: XmlNode): readonly XmlNode[] {
  const { children } = root;
  if (hasWords(root)) return children;
  const [first, last] = [children.findIndex(isElement), children.findLastIndex(isElement)];
  return children.filter((node, index) => !isText(node) || (index > first && index < last));
}
