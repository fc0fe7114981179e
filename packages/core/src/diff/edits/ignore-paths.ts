import { cached } from '../../base/groups';
import { quoted } from '../../base/printable';
import { UsageError } from '../../base/usage-error';
import { hasWords, indentationIn, withoutMargins } from '../../tree/indentation';
import { DOCUMENT, isBlankText, isElement, isVisibleText, type XmlNode } from '../../tree/node';
import { type Edit, filterNodes, keepChildren, withAttributes, withChildren } from '../../tree/rewrite';
import type { Tree } from '../../tree/tree';
import { ordersAt, type Select } from '../option-paths';
import { goesByPosition } from '../path-traits';

/** The elements that only paths which go by position select. The root element and elements among words are not counted. */
export function ignoredByPosition(paths: readonly string[], select: Select, { root }: Tree): Set<number> {
  const byOthers = ordersAt(
    paths.filter((path) => !goesByPosition(path)),
    select,
  );
  const [first, second] = root.children.filter(isElement);
  const withWords = new Map<XmlNode, boolean>();
  const isAmongWords = ({ parent }: XmlNode) => parent && cached(withWords, parent, () => hasWords(parent));
  const elements = paths.filter(goesByPosition).flatMap(select).filter(isElement);
  const counts = (node: XmlNode) =>
    !byOthers.has(node.order) && (second || node.order !== first?.order) && !isAmongWords(node);
  return new Set(elements.filter(counts).map(({ order }) => order));
}

/** If no element were left, a comparison could never fail. */
export function refuseIgnoringAll(paths: readonly string[], orders: ReadonlySet<number>, document: XmlNode): void {
  const roots = document.children.filter(isElement);
  if (orders.has(document.order) || (roots.length > 0 && roots.every(({ order }) => orders.has(order))))
    throw new UsageError(
      `The ignore option (${paths.map((path) => quoted(path)).join(', ')}) selects the whole document.`,
    );
}

/**
 * The edit that removes the nodes that `ignore` selects, each with its indentation. It adds to `emptied` each element
 * that has only blanks left.
 */
export function leaveOut(
  paths: readonly string[],
  orders: ReadonlySet<number>,
  size: number,
  emptied: Set<number>,
): Edit {
  // Each node of the document is looked up, which is quicker in an array than in a set.
  const marks = new Uint8Array(size);
  for (const order of orders) marks[order] = 1;
  const isKept = (node: XmlNode) => marks[node.order] !== 1;
  const isIgnored = (node: XmlNode | undefined) => node !== undefined && !isKept(node);
  return (parent, isPreserved) => {
    if (parent.type === DOCUMENT) refuseIgnoringAll(paths, orders, parent);
    const { children } = parent;
    const attributes = filterNodes(parent.attributes, isKept);
    if (children.every(isKept)) return withAttributes(parent, attributes);
    // Words that are ignored do not make the blanks beside them count.
    const withoutIgnoredWords = filterNodes(children, (child) => isKept(child) || !isVisibleText(child));
    const isIndentation = indentationIn(withChildren(parent, withoutIgnoredWords), {
      isPreserved,
      evenOnOneLine: true,
    });
    const indentsIgnored = (child: XmlNode, index: number) => isIgnored(children[index + 1]) && isIndentation(child);
    let kept = keepChildren(parent, (child, index) => isKept(child) && !indentsIgnored(child, index));
    if (parent.type === DOCUMENT) kept = withChildren(kept, withoutMargins(kept));
    if (!isPreserved && kept.children.every(isBlankText)) emptied.add(parent.order);
    return withAttributes(kept, attributes);
  };
}
