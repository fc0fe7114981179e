import { counted, printable } from '../base/printable';
import type { XmlNode } from '../input/node';
import { formatLocation, locate } from '../input/position';
import type { Scope } from '../xpath/scope';
import { oneLine } from './markup';
import { NodePaths } from './node-path';

const MAX_SHOWN = 5;

type Document = Pick<Scope, 'tree' | 'options'>;

/** "at /path (line:column)". */
export function placeOf(node: XmlNode, { tree, options }: Document): string {
  const location = locate(tree, node);
  const path = printable(new NodePaths(tree, options.namespaces).of(node), 400);
  return `at ${path}${location ? ` (${formatLocation(location)})` : ''}`;
}

/** The first few nodes, each with its place. */
export function listNodes(nodes: readonly XmlNode[], document: Document): string[] {
  const lines = nodes.slice(0, MAX_SHOWN).map((node) => `  ${oneLine(node, document.tree)} ${placeOf(node, document)}`);
  return nodes.length > MAX_SHOWN ? [...lines, `  ... and ${counted(nodes.length - MAX_SHOWN, 'more node')}`] : lines;
}

export function listNames(names: Iterable<string>): string {
  const distinct = [...new Set(names)];
  const shown = distinct
    .slice(0, 12)
    .map((name) => printable(name, 40))
    .join(', ');
  return distinct.length > 12 ? `${shown} and ${distinct.length - 12} more` : shown;
}
