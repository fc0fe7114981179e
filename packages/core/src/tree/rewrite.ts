import { preservesSpace } from './indentation';
import { copyNode, ELEMENT, isText, NONE, type XmlNode } from './node';
import { joinTexts } from './segments';

/**
 * One step of a rewrite. It returns an element or the root with a new name, attributes or direct children, and never
 * changes the original.
 */
export type Edit = (parent: XmlNode, isPreserved: boolean) => XmlNode;

/** An edited node whose children are being rewritten. */
interface Frame {
  readonly node: XmlNode;
  readonly preserves: boolean;
  readonly above: Frame | undefined;
  /** The index of the next child to rewrite. */
  index: number;
  /** A copy of the children, made once one of them has changed. */
  children: XmlNode[] | undefined;
}

/** Applies the edits from the top down. The result shares all that they leave alone with the original. */
export function rewrite(root: XmlNode, edits: readonly Edit[]): XmlNode {
  if (edits.length === 0) return root;
  const enter = (original: XmlNode, above: Frame | undefined): Frame => {
    const preserves = preservesSpace(original, above?.preserves ?? false);
    let node = original;
    for (const edit of edits) node = edit(node, preserves);
    return { node, preserves, index: 0, children: undefined, above };
  };
  for (let frame = enter(root, undefined); ; ) {
    const child = frame.node.children[frame.index++];
    if (child?.type === ELEMENT) frame = enter(child, frame);
    if (child) continue;
    const done = withChildren(frame.node, frame.children ?? frame.node.children);
    if (!frame.above) return done;
    frame = frame.above;
    if (done === frame.node.children[frame.index - 1]) continue;
    frame.children ??= frame.node.children.slice();
    frame.children[frame.index - 1] = done;
  }
}

/** Replaces or drops each node. Returns the same array if nothing changed. */
export function mapNodes(
  nodes: readonly XmlNode[],
  map: (node: XmlNode, index: number) => XmlNode | undefined,
): readonly XmlNode[] {
  let mapped: XmlNode[] | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const node = map(nodes[index] as XmlNode, index);
    if (node !== nodes[index]) mapped ??= nodes.slice(0, index);
    if (node) mapped?.push(node);
  }
  // An array that has grown has spare capacity, which adds up over millions of elements. `slice` trims it.
  return mapped ? (mapped.length > 0 ? mapped.slice() : NONE) : nodes;
}

/** The edit that replaces each attribute and each child of an element, by the function that `mapFor` gives for that element. */
export const editingMembers =
  (mapFor: (parent: XmlNode, isPreserved: boolean) => (member: XmlNode) => XmlNode): Edit =>
  (parent, isPreserved) => {
    const map = mapFor(parent, isPreserved);
    return withAttributes(withChildren(parent, mapNodes(parent.children, map)), mapNodes(parent.attributes, map));
  };

export function filterNodes(nodes: readonly XmlNode[], keeps: (node: XmlNode, index: number) => boolean) {
  return nodes.length === 0 ? nodes : mapNodes(nodes, (node, index) => (keeps(node, index) ? node : undefined));
}

/** Removes children, and joins the texts that they stood between. */
export function keepChildren(parent: XmlNode, keeps: (node: XmlNode, index: number) => boolean): XmlNode {
  const kept = filterNodes(parent.children, keeps);
  if (kept === parent.children) return parent;
  const joined: XmlNode[] = [];
  for (const node of kept) {
    const last = joined.at(-1);
    if (last && isText(last) && isText(node)) joined[joined.length - 1] = joinTexts(last, node);
    else joined.push(node);
  }
  return withChildren(parent, joined);
}

export function withChildren(node: XmlNode, children: readonly XmlNode[]): XmlNode {
  if (children === node.children) return node;
  const copy = copyNode(node);
  copy.children = children;
  return copy;
}

export function withAttributes(node: XmlNode, attributes: readonly XmlNode[]): XmlNode {
  if (attributes === node.attributes) return node;
  const copy = copyNode(node);
  copy.attributes = attributes;
  return copy;
}

/** A deep copy whose `parent` links lead to the copies, so that XPath can navigate it like a tree that was read. */
export function standalone(root: XmlNode): XmlNode {
  const top = copyNode(root);
  const pending = [top];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const adopt = (node: XmlNode) => {
      const copy = copyNode(node);
      copy.parent = parent;
      if (copy.type === ELEMENT) pending.push(copy);
      return copy;
    };
    parent.attributes = mapNodes(parent.attributes, adopt);
    parent.children = mapNodes(parent.children, adopt);
  }
  return top;
}
