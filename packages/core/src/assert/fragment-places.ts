import type { ComparedDocument } from '../diff/compared-document';
import {
  copyNode,
  DOCUMENT,
  DOCUMENT_NAME,
  elementsUnder,
  isAside,
  isElement,
  kindOf,
  type XmlNode,
} from '../tree/node';

// The nodes of the received XML that a fragment is compared with.

/** The elements that the options leave in the comparison. */
function elementsOf({ root, ignoredByPosition }: ComparedDocument): XmlNode[] {
  const elements = elementsUnder(root);
  if (ignoredByPosition.size === 0) return elements;
  const ignored = new Set(elements.filter(({ order }) => ignoredByPosition.has(order)).flatMap(elementsUnder));
  return elements.filter((element) => !ignored.has(element));
}

export const namesakesIn = (side: ComparedDocument, element: XmlNode): XmlNode[] =>
  elementsOf(side).filter(({ name }) => name.local === element.name.local);

/** The root and the elements that could have the fragment's nodes as their children. */
export function parentsIn(side: ComparedDocument, content: readonly XmlNode[]): XmlNode[] {
  const keyOf = (node: XmlNode) => (isElement(node) ? node.name.local : isAside(node) ? kindOf(node) : 0);
  const keys = new Set(content.map(keyOf));
  return [side.root, ...elementsOf(side)].filter(({ children }) => children.some((node) => keys.has(keyOf(node))));
}

/** Of a parent only the children are compared, so it is made to pass for the root of a document. */
export const asDocument = (parent: XmlNode, children = parent.children): XmlNode =>
  Object.assign(copyNode(parent), { type: DOCUMENT, name: DOCUMENT_NAME, children });

/**
 * A received element with the comments and instructions among its siblings, for a fragment that has some beside its own
 * element. With `exact` the two lists must be alike, so we take only the nearest node for each that `wanted` has.
 */
export function withAsides(element: XmlNode, side: ComparedDocument, wanted?: readonly XmlNode[]): XmlNode {
  const parent = side.comparedNode(element.parent as XmlNode) ?? side.root;
  const asides = parent.children.filter(isAside);
  const [before, after] = [
    asides.filter(({ order }) => order < element.order),
    asides.filter(({ order }) => order > element.order),
  ];
  const nearest = (nodes: readonly XmlNode[], models: readonly XmlNode[]) => {
    let next = 0;
    return nodes.filter(({ name }) => name.qualified === models[next]?.name.qualified && ++next);
  };
  const index = wanted?.findIndex(isElement) ?? 0;
  const children = wanted
    ? [
        ...nearest(before.reverse(), wanted.slice(0, index).reverse()).reverse(),
        element,
        ...nearest(after, wanted.slice(index + 1)),
      ]
    : [...before, element, ...after];
  // The engine remembers verdicts by `order`. No other node has this one, since it lies between two elements' own.
  return Object.assign(asDocument(parent, children), { order: element.order - 0.5 });
}
