import { COMMENT, INSTRUCTION, isBlankText, isText } from './node';
import { type Edit, keepChildren, mapNodes, withChildren, withValue } from './rewrite';
import { collapse, isBlank, trim } from './whitespace';

/** One way to treat whitespace, for a stream of tokens and for a tree. A text that ends up empty is dropped. */
export interface Cleaning {
  text(value: string): string;
  /** For comments and instruction data. */
  other(value: string): string;
  readonly edit: Edit;
}

export const removeComments: Edit = (parent) => keepChildren(parent, ({ type }) => type !== COMMENT);

export const withoutBlankText: Cleaning = {
  text: (value) => (isBlank(value) ? '' : value),
  other: String,
  edit: (parent, preservesSpace) => (preservesSpace ? parent : keepChildren(parent, (node) => !isBlankText(node))),
};

export const trimming = cleaningBy(trim);
export const collapsing = cleaningBy(collapse);
export const trimmingAndCollapsing = cleaningBy((value) => collapse(trim(value)));

function cleaningBy(clean: (value: string) => string): Cleaning {
  const edit: Edit = (parent, preservesSpace) => {
    if (preservesSpace) return parent;
    const children = mapNodes(parent.children, (node) => {
      if (node.type === COMMENT || node.type === INSTRUCTION) return withValue(node, clean(node.value));
      if (!isText(node)) return node;
      const value = clean(node.value);
      return value === '' ? undefined : withValue(node, value);
    });
    return withChildren(parent, children);
  };
  return { text: clean, other: clean, edit };
}
