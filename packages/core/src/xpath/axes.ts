import { createName } from '../tree/name';
import {
  ATTRIBUTE,
  createNode,
  DOCTYPE,
  ELEMENT,
  indexAmong,
  isDeclaration,
  NAMESPACE,
  NONE,
  namespacesInScope,
  type XmlNode,
} from '../tree/node';

/** Returns false to end the walk. */
type Visit = (node: XmlNode) => boolean;

/** Visits the nodes on an axis, nearest first. Returns false if the visitor ended it. */
export type Axis = (node: XmlNode, visit: Visit) => boolean;

const isOwned = ({ type }: XmlNode) => type === ATTRIBUTE || type === NAMESPACE;
const childrenOf = (node: XmlNode) => (isOwned(node) ? NONE : node.children);

const self: Axis = (node, visit) => node.type === DOCTYPE || visit(node);

/**
 * The descendant axis. Each `//` runs it over the whole document, so for speed its stack has one entry for each level,
 * and not for each node.
 */
const descendant: Axis = (top, visit) => {
  // For each level above the current one, its siblings and the index to go on from.
  const above: (readonly XmlNode[])[] = [];
  const resumes: number[] = [];
  let index = 0;
  for (let nodes: readonly XmlNode[] | undefined = childrenOf(top); nodes; ) {
    const node: XmlNode | undefined = index < nodes.length ? nodes[index++] : undefined;
    if (!node) {
      nodes = above.pop();
      index = resumes.pop() ?? 0;
    } else if (!self(node, visit)) return false;
    else if (node.children.length > 0) {
      above.push(nodes);
      resumes.push(index);
      nodes = node.children;
      index = 0;
    }
  }
  return true;
};

const descendantOrSelf: Axis = (node, visit) => self(node, visit) && descendant(node, visit);

const ancestorOrSelf: Axis = (start, visit) => {
  for (let node: XmlNode | null = start; node; node = node.parent) if (!visit(node)) return false;
  return true;
};

function siblings(direction: 1 | -1): Axis {
  return (node, visit) => {
    if (!node.parent || isOwned(node)) return true;
    const all = node.parent.children;
    for (let index = indexAmong(all, node) + direction; index >= 0 && index < all.length; index += direction) {
      if (!self(all[index] as XmlNode, visit)) return false;
    }
    return true;
  };
}

const followingSibling = siblings(1);
const precedingSibling = siblings(-1);

const following: Axis = (node, visit) =>
  (!isOwned(node) || descendant(node.parent as XmlNode, visit)) &&
  ancestorOrSelf(node, (level) => followingSibling(level, (sibling) => descendantOrSelf(sibling, visit)));

const preceding: Axis = (node, visit) =>
  ancestorOrSelf(node, (level) =>
    precedingSibling(level, (sibling) => {
      const inside: XmlNode[] = [];
      descendantOrSelf(sibling, (inner) => inside.push(inner) > 0);
      return inside.reverse().every(visit);
    }),
  );

const namespace: Axis = (element, visit) => {
  const bindings = element.type === ELEMENT ? [...namespacesInScope(element)].filter(([, uri]) => uri !== '') : [];
  return bindings.every(([prefix, uri], index) => {
    // Namespace nodes come between an element and its attributes in document order, so they get fractional numbers.
    const order = element.order + (index + 1) / (bindings.length + 1);
    return visit(createNode(NAMESPACE, createName(prefix), uri, element, element.offset, order));
  });
};

const child: Axis = (node, visit) => {
  for (const each of childrenOf(node)) if (!self(each, visit)) return false;
  return true;
};

const attribute: Axis = (node, visit) => {
  for (const each of node.attributes) if (!isDeclaration(each) && !visit(each)) return false;
  return true;
};

/** The axes that `//a` and `//@a` amount to. */
export const BELOW: Record<string, Axis | undefined> = {
  child: descendant,
  attribute: (top, visit) => descendantOrSelf(top, (node) => attribute(node, visit)),
};

export const AXES: Record<string, Axis | undefined> = {
  ancestor: (node, visit) => !node.parent || ancestorOrSelf(node.parent, visit),
  'ancestor-or-self': ancestorOrSelf,
  attribute,
  child,
  descendant,
  'descendant-or-self': descendantOrSelf,
  following,
  'following-sibling': followingSibling,
  namespace,
  parent: (node, visit) => !node.parent || visit(node.parent),
  preceding,
  'preceding-sibling': precedingSibling,
  self,
};
