import { removeIndentation } from '../../tree/cleanups';
import { nearestWithXmlSpace } from '../../tree/indentation';
import { COMMENT, DOCUMENT, INSTRUCTION, type XmlNode } from '../../tree/node';
import { type Edit, keepChildren, withChildren } from '../../tree/rewrite';

// The edits that `toContainXml` makes before it searches for a fragment.

/**
 * Removes the blanks with which the author laid a fragment out. If the fragment only inherits `xml:space="preserve"`
 * from the received document, as inside many SVG files, it may still be indented, but a blank on one line counts.
 */
export const removeLayout: Edit = (parent, isPreserved) => {
  const isInherited = isPreserved && nearestWithXmlSpace(parent)?.type === DOCUMENT;
  return removeIndentation(parent, { isPreserved: isPreserved && !isInherited, evenOnOneLine: !isPreserved });
};

/**
 * Joins the texts around comments and instructions, so that `10<!-- -->00` does not contain the text "10". The comment
 * stays, after the text.
 */
export const joinInterruptedTexts: Edit = (parent) => {
  const isAside = ({ type }: XmlNode) => type === COMMENT || type === INSTRUCTION;
  if (!parent.children.some(isAside)) return parent;
  const { children } = keepChildren(parent, (node) => !isAside(node));
  const all = [...children, ...parent.children.filter(isAside)];
  return withChildren(
    parent,
    all.sort((a, b) => a.order - b.order),
  );
};
