import type { IndentationOptions } from './indentation';
import { indentationIn, looksLikeIndentation } from './indentation';
import { COMMENT, INSTRUCTION, isBlankText, isText, type XmlNode } from './node';
import { type Edit, filterNodes, keepChildren, mapNodes, withChildren } from './rewrite';
import { type Clean, withCleanValue } from './segments';
import { collapse, isBlank, trimEnd, trimStart } from './whitespace';

/** One way to treat whitespace, for a stream of tokens and for a tree. A text that ends up empty is dropped. */
export interface Cleaning {
  text(value: string): string;
  /** For comments and instruction data. */
  other(value: string): string;
  readonly edit: Edit;
  /** Set if `text` holds only in elements that have no visible text. */
  readonly sparesWords?: boolean;
}

export const removeComments: Edit = (parent) => keepChildren(parent, ({ type }) => type !== COMMENT);

export function removeIndentation(parent: XmlNode, options: IndentationOptions): XmlNode {
  const isIndentation = indentationIn(parent, options);
  const content = filterNodes(parent.children, (node) => !isIndentation(node));
  return withChildren(parent, content);
}

export const withoutBlankText: Cleaning = {
  text: (value) => (isBlank(value) ? '' : value),
  other: String,
  edit: (parent, isPreserved) => (isPreserved ? parent : keepChildren(parent, (node) => !isBlankText(node))),
};

export const withoutIndentation: Cleaning = {
  text: (value) => (looksLikeIndentation(value) ? '' : value),
  other: String,
  sparesWords: true,
  edit: (parent, isPreserved) => removeIndentation(parent, { isPreserved }),
};

export const trimEnds: Clean = (text, hasStart, hasEnd) => {
  const rest = hasStart ? trimStart(text) : text;
  return hasEnd ? trimEnd(rest) : rest;
};

export const trimming = cleaningBy(trimEnds);
export const collapsing = cleaningBy(collapse);
export const trimmingAndCollapsing = cleaningBy((text, hasStart, hasEnd) => collapse(trimEnds(text, hasStart, hasEnd)));

function cleaningBy(clean: Clean): Cleaning {
  const cleanNode = (node: XmlNode) => {
    if (node.type === COMMENT || node.type === INSTRUCTION) return withCleanValue(node, clean);
    if (!isText(node)) return node;
    const cleaned = withCleanValue(node, clean);
    return cleaned.value === '' ? undefined : cleaned;
  };
  const edit: Edit = (parent, isPreserved) =>
    isPreserved ? parent : withChildren(parent, mapNodes(parent.children, cleanNode));
  const whole = (value: string) => clean(value, true, true);
  return { text: whole, other: whole, edit };
}
