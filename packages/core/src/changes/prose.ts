import { hasWords } from '../tree/indentation';
import { isElement, type XmlNode } from '../tree/node';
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

const isMixed = (element: XmlNode) => hasWords(element) && element.children.some(isElement);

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
