// Keeps the received values that the options leave out from being written. People ignore a value because it varies or
// is secret, and then they commit the file.

import type { Comparator } from '../diff/comparator';
import type { ComparedDocument } from '../diff/compared-document';
import { ordersAt } from '../diff/option-paths';
import { pathsIn } from '../diff/options/settings';
import { placeholderFor } from '../diff/values/placeholder-syntax';

import type { XmlNode } from '../tree/node';
import { ATTRIBUTE, createNode, isBlankText, isDeclaration, isElement, isText, TEXT, TEXT_NAME } from '../tree/node';
import type { Edit } from '../tree/rewrite';
import { mapNodes, withAttributes, withChildren } from '../tree/rewrite';

/**
 * Which ignored nodes get a stand-in, such as `${xmlunit.ignore}`. The others are left out. They are tried in this
 * order: a stand-in is no longer selected by //h[@name="Date"], while without one //row[1] would select the next row.
 */
export const STAND_INS = ['all', 'none', 'positional'] as const;

export type StandIns = (typeof STAND_INS)[number];

const POSITIONAL = /\[\s*\d|last\s*\(|position\s*\(|-sibling::/;

/** Whether the options leave a node out. Blanks, and comments that `ignore` does not select, hold no value. */
export function isLeftOut(side: ComparedDocument, node: XmlNode): boolean {
  if (side.ignored.has(node.order)) return !isBlankText(node);
  if (isElement(node) || node.type === ATTRIBUTE) return !isDeclaration(node) && !side.comparedNode(node);
  // A text may have been joined to another, so it is left out only if its element has no text left.
  const parent = isText(node) && !isBlankText(node) && node.parent && side.comparedNode(node.parent);
  return parent ? !parent.children.some(isText) : false;
}

/** The edit that replaces each ignored node of the received XML by its stand-in, or removes it. */
export function withoutIgnoredValues({ test, settings }: Comparator, standIns: StandIns): Edit {
  const { placeholders, ignore } = settings;
  const placeholder = placeholders ? placeholderFor('ignore', placeholders === true ? {} : placeholders) : '';
  const positional = ordersAt(
    pathsIn(ignore).filter((path) => POSITIONAL.test(path)),
    test.select,
  );
  const made = new Set<XmlNode>();
  const standInFor = (node: XmlNode): XmlNode | undefined => {
    if (!isLeftOut(test, node)) return node;
    if (standIns === 'none' || (standIns === 'positional' && !positional.has(node.order))) return undefined;
    const type = isText(node) ? TEXT : node.type;
    const standIn = createNode(type, node.name, placeholder, node.parent, node.offset, node.order);
    if (isElement(node) && placeholder && node.children.length > 0)
      standIn.children = [createNode(TEXT, TEXT_NAME, placeholder, node, node.offset, node.order)];
    made.add(standIn);
    return standIn;
  };
  return (parent) => {
    if (made.has(parent)) return parent;
    const children = withChildren(parent, mapNodes(parent.children, standInFor));
    return withAttributes(children, mapNodes(parent.attributes, standInFor));
  };
}
