import type { IndentationOptions } from './indentation';
import { indentationIn, looksLikeIndentation } from './indentation';
import { COMMENT, INSTRUCTION, isBlankText, isText, type XmlNode } from './node';
import { type Edit, filterNodes, keepChildren, mapNodes, withChildren } from './rewrite';
import { type Clean, withCleanValue } from './segments';
import { collapse, isBlank, trimEnd, trimStart } from './whitespace';

/**
 * What one whitespace option does, in a form for the token stream and in a form for a tree. A text that ends up empty
 * is dropped.
 */
export interface Cleaning {
  text(value: string): string;
  /** Cleans a comment, or the data of an instruction. */
  other(value: string): string;
  readonly edit: Edit;
  /** Set if `text` must not be applied in an element that has words. */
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

const trimEnds: Clean = (text, hasStart, hasEnd) => {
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
