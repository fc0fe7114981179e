import { COMMENT, INSTRUCTION, isBlankText, isText } from './node';
import { type Edit, keepChildren, mapNodes, withChildren, withValue } from './rewrite';
import { collapse, trim } from './whitespace';

export const removeComments: Edit = (parent) => keepChildren(parent, ({ type }) => type !== COMMENT);

export const removeBlankText: Edit = (parent, preservesSpace) =>
  preservesSpace ? parent : keepChildren(parent, (node) => !isBlankText(node));

export const trimWhitespace = cleaning(trim);
export const collapseWhitespace = cleaning(collapse);
export const trimAndCollapseWhitespace = cleaning((value) => collapse(trim(value)));

function cleaning(clean: (value: string) => string): Edit {
  return (parent, preservesSpace) => {
    if (preservesSpace) return parent;
    const children = mapNodes(parent.children, (node) => {
      if (node.type === COMMENT || node.type === INSTRUCTION) return withValue(node, clean(node.value));
      if (!isText(node)) return node;
      const value = clean(node.value);
      return value === '' ? undefined : withValue(node, value);
    });
    return withChildren(parent, children);
  };
}
