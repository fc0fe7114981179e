import { counted, shorten } from '../../base/printable';
import { COMMENT, isElement, type XmlNode } from '../../tree/node';
import { withCleanValue } from '../../tree/segments';
import type { Tree } from '../../tree/tree';
import { collapse } from '../../tree/whitespace';
import { brief, oneLine } from '../markup';

// What an excerpt shows of the siblings between its changes.

/** A sibling that the excerpt is not about. It may have changes that the report does not list. */
export interface ContextNode {
  readonly node: XmlNode;
  readonly change?: 'changed' | 'missing' | 'unexpected' | undefined;
}

export interface Surround {
  /** How many to show after the change above, and before the change below. */
  readonly leading: number;
  readonly trailing: number;
  /** Whether there are changes both above and below. */
  readonly isBetween: boolean;
  /** The child that says which record this is. */
  readonly key: XmlNode | undefined;
}

const NEIGHBOUR_WIDTH = 100;

/** Collapses the whitespace in a comment, which is shown on one line. */
const tidied = (node: XmlNode) => (node.type === COMMENT ? withCleanValue(node, collapse) : node);

/**
 * The lines for some unchanged siblings. The near ones are shown, and those between two shown lines are counted, as in
 * "... 2 unchanged elements". A single node is never counted, since the count would take a line too.
 */
export function foldedLines(
  contextNodes: readonly ContextNode[],
  { leading, trailing, key, isBetween }: Surround,
  tree: Tree,
): string[] {
  const lines: string[] = [];
  let folded: ContextNode[] = [];
  const fold = (isNeeded: boolean) => {
    if (!isNeeded) folded = [];
    const [only, second] = folded;
    const hasChanged = folded.some(({ change }) => change);
    const noun = `${hasChanged ? 'more' : 'unchanged'} ${folded.every(({ node }) => isElement(node)) ? 'element' : 'node'}`;
    if (second) lines.push(`... ${counted(folded.length, noun)}`);
    else if (only) lines.push(brief(tidied(only.node), tree) + (only.change ? `  (also ${only.change})` : ''));
    folded = [];
  };
  for (const [index, contextNode] of contextNodes.entries()) {
    const { node, change } = contextNode;
    const isNear = index < leading || index >= contextNodes.length - trailing;
    const line =
      !change &&
      (node.order === key?.order ? oneLine(node, tree) : isNear && shorten(brief(tidied(node), tree), NEIGHBOUR_WIDTH));
    if (line) {
      fold(isBetween || lines.length > 0);
      lines.push(line);
    } else folded.push(contextNode);
  }
  fold(isBetween);
  return lines;
}
