import { hasWords, indentationIn, looksLikeIndentation } from '../tree/indentation';
import { isBlankText, isElement, isText, type XmlNode } from '../tree/node';
import { withChildren } from '../tree/rewrite';
import type { NodeDiff } from './node-diff';

// A larger element with words in it is a container that happens to have some, and reads better as a tree.
const MAX_PROSE_NODES = 300;

function isSmall(element: XmlNode): boolean {
  const nodes = [element];
  for (const node of nodes) {
    if (nodes.length + node.children.length > MAX_PROSE_NODES) return false;
    nodes.push(...node.children);
  }
  return true;
}

/**
 * Whether an element's only words are references to unread entities, among indented children. To a comparison its blanks
 * count, since such an entity may stand for text. To a reader it is a list of children all the same.
 */
const isLaidOut = ({ children }: XmlNode): boolean =>
  !children.some((node) => isText(node) && !isBlankText(node)) &&
  children.some((node) => isText(node) && looksLikeIndentation(node.value));

export const readsAsProse = (element: XmlNode): boolean => hasWords(element) && !isLaidOut(element);

/** Tells the children of an element that a report leaves out as indentation when it shows that element. */
export function layoutIn(element: XmlNode): (child: XmlNode) => boolean {
  if (!hasWords(element) || !isLaidOut(element)) return indentationIn(element);
  return indentationIn(withChildren(element, element.children.filter(isBlankText)));
}

const isMixed = (element: XmlNode) => readsAsProse(element) && element.children.some(isElement);

/**
 * Whether an element is a paragraph of text and inline elements, whose changes are best shown in its content as
 * written.
 */
export function isProse({ control, test, children }: NodeDiff): boolean {
  if (!control || !test || !children || !isElement(control) || !isElement(test)) return false;
  if (!(isMixed(control) || isMixed(test)) || !isSmall(control) || !isSmall(test)) return false;
  // Prose shows both orders, so children in an order that the options accept would look like a change.
  const staying = children.pairs.filter(({ moved }) => !moved);
  return staying.every(({ to }, index) => to > (staying[index - 1]?.to ?? -1));
}
