import type { ChildDiffs, NodeDiff } from '../changes/node-diff';
import { layoutIn } from '../changes/prose';
import { COMMENT, indexAmong, isElement, realAttributes, type XmlNode } from '../tree/node';
import { isInline, type Mark, type Marks, nameOf } from './markup';
import { firstDifference } from './text-diff';

// A report shortens a node that was added or removed. Marks say which parts must stay visible, because they tell the
// node from its rivals: the siblings that look like it.

// The search for a difference between two large elements ends after this many nodes. Their positions must then tell
// them apart.
const MAX_STEPS = 5_000;
const MAX_RIVALS = 8;

const isComment = ({ type }: XmlNode) => type === COMMENT;

/** Marks the first thing in which a node differs from a rival. */
function markDifference(top: XmlNode, topRival: XmlNode, marks: Map<XmlNode, Mark>): Marks {
  const mark = (node: XmlNode, owner: XmlNode, what: Mark) => {
    marks.set(node, { ...what, ...marks.get(node) });
    return marks.set(owner, marks.get(owner) ?? {});
  };
  const differenceOf = (node: XmlNode, rival: XmlNode | undefined): Mark | undefined => {
    if (!rival || node.type !== rival.type) return {};
    const { qualified, uri } = node.name;
    if (qualified !== rival.name.qualified) return { name: firstDifference(qualified, rival.name.qualified) };
    if (uri !== rival.name.uri) return { namespace: true };
    return node.value === rival.value ? undefined : { value: firstDifference(node.value, rival.value) };
  };

  const pending: [node: XmlNode, rival: XmlNode | undefined, parent: XmlNode][] = [[top, topRival, top]];
  for (let steps = 0, next = pending.pop(); next && steps < MAX_STEPS; next = pending.pop(), steps++) {
    const [node, rival, parent] = next;
    const own = differenceOf(node, rival);
    if (own || !rival) return mark(node, !isElement(node) && isInline(parent) ? parent : node, own ?? {});
    for (const attribute of realAttributes(node)) {
      const namesake = rival.attributes.find(({ name }) => name.qualified === attribute.name.qualified);
      const difference = differenceOf(attribute, namesake);
      if (difference) return mark(attribute, node, difference);
    }
    const [children = [], rivals = []] = [node, rival].map((each) => {
      const isIndentation = layoutIn(each);
      return each.children.filter((child) => !isIndentation(child) || isInline(each)).slice(0, MAX_STEPS);
    });
    // Elements and texts say more of a record than its comments do, and so are looked at first.
    for (const isWanted of [isComment, (child: XmlNode) => !isComment(child)]) {
      const [own, others] = [children.filter(isWanted), rivals.filter(isWanted)];
      for (const [index, child] of [...own.entries()].reverse()) pending.push([child, others[index], node]);
    }
  }
  return marks;
}

/**
 * The marks for a node that was added or removed. Its rivals are its nearest namesakes, and the unpaired namesakes on
 * the other side.
 */
export function marksFor(diff: NodeDiff, { diffs, siblings }: ChildDiffs): Marks {
  const node = (diff.test ?? diff.control) as XmlNode;
  const isAlike = (other: XmlNode | undefined): other is XmlNode =>
    other !== undefined && other !== node && other.type === node.type && nameOf(other) === nameOf(node);
  const own = diff.test ? siblings.tests : siblings.controls;
  const index = indexAmong(own, node);
  const neighbours = [
    own.slice(Math.max(0, index - 4), index).findLast(isAlike),
    own.slice(index + 1, index + 5).find(isAlike),
  ];
  const at = diffs.indexOf(diff);
  const opposite = diffs
    .slice(Math.max(0, at - 50), at + 50)
    .map(({ control, test }) => (diff.test ? !test && control : !control && test) || undefined);

  const marks = new Map<XmlNode, Mark>();
  for (const rival of [...opposite.filter(isAlike).slice(0, MAX_RIVALS), ...neighbours.filter(isAlike)])
    markDifference(node, rival, marks);
  return marks;
}
