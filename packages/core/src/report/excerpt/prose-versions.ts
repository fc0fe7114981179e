// Prose is an element with both words and child elements, as in `<p>a <b>bold</b> word</p>`. An excerpt shows it on one
// line for each side, and this file writes those two lines.

import type { NodeDiff } from '../../changes/node-diff';
import type { Comparator } from '../../diff/comparator';
import { isElement, realAttributes, TEXT, type XmlNode } from '../../tree/node';
import type { Tree } from '../../tree/tree';
import { asShown } from '../disagreement';
import { closeInline, escapeContent, escapeQuoted, wrapLeaf } from '../markup';
import { both, nameVersions, openTagVersions, type Versions } from './changed-markup';

function attributesOf(element: XmlNode): string {
  return realAttributes(element)
    .map(({ name, value }) => ` ${name.qualified}="${escapeQuoted(value)}"`)
    .join('');
}

/** A node's whole markup, which the caller shortens and makes printable. Prose is small, so recursion is safe here. */
function written(node: XmlNode, tree: Tree): string {
  if (!isElement(node)) return wrapLeaf(node, node.type === TEXT ? escapeContent(node.value) : node.value, tree);
  const content = node.children.map((child) => written(child, tree)).join('');
  return closeInline(`<${node.name.qualified}${attributesOf(node)}`, content, node.name.qualified);
}

/** The expected and the received content of an element, with spaces for line breaks, unless that would make them equal. */
export function tidiedProse(diff: NodeDiff, sides: Comparator): [expected: string, received: string] {
  const [expected, received] = proseVersions(diff, sides);
  const tidy = (text: string) => text.replace(/^\s*\n\s*|\s*\n\s*$/g, '').replace(/\s*\n\s*/g, ' ');
  return tidy(expected) === tidy(received) ? [expected, received] : [tidy(expected), tidy(received)];
}

/**
 * The expected and the received content of an element, as markup. A child that passes is written on both sides as it was
 * received. Otherwise a placeholder, or a number within the tolerance, would look like a difference.
 */
function proseVersions({ test, children }: NodeDiff, sides: Comparator): [expected: string, received: string] {
  const { tree } = sides.test;
  if (!children) {
    const content = (test as XmlNode).children.map((child) => written(child, tree)).join('');
    return [content, content];
  }
  const diffs = new Map(children.diffs.filter((diff) => diff.control && diff.test).map((diff) => [diff.test, diff]));
  const partners = new Map(children.pairs.map((pair) => [pair.control, pair.test]));
  const versionsOf = (node: XmlNode): Versions => {
    const diff = diffs.get(node);
    if (!diff?.control) return [written(node, tree), written(node, tree)];
    if (!isElement(node) || !isElement(diff.control))
      return [written(asShown(diff.control, node, sides)[0], sides.control.tree), written(node, tree)];
    const start = openTagVersions(diff.control, node, diff.comparisons, sides);
    const [content, names] = [proseVersions(diff, sides), nameVersions(diff.control, node, diff.comparisons)];
    return both((side) => closeInline(start[side], content[side], names[side]));
  };
  const versions = new Map(children.siblings.tests.map((node) => [node, versionsOf(node)]));
  const expected = children.siblings.controls.map(
    (node) => versions.get(partners.get(node) as XmlNode)?.[0] ?? written(node, sides.control.tree),
  );
  return [expected.join(''), [...versions.values()].map(([, received]) => received).join('')];
}

/** Whether the two lines differ. They leave out namespace declarations, so a change of namespace does not show in them. */
export function showsInProse(diff: NodeDiff, sides: Comparator): boolean {
  const [expected, received] = proseVersions(diff, sides);
  return expected !== received;
}
