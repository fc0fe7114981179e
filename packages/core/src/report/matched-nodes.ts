import { counted, listOf, printable, quoted } from '../base/printable';
import { NodePaths } from '../changes/node-path';
import type { XmlNode } from '../tree/node';
import { formatLocation, locate } from '../tree/position';
import { isComputed, type Scope } from '../xpath/scope';
import { oneLine } from './markup';

const MAX_SHOWN = 5;

type Document = Pick<Scope, 'tree' | 'options'>;

const pathsIn = ({ tree, options }: Document) => new NodePaths(tree, options.namespaces);

/** Where a node is, in the form "at /path (line:column)". */
export function placeOf(node: XmlNode, document: Document, paths = pathsIn(document)): string {
  if (isComputed(node)) return 'as the path computes it';
  const location = locate(document.tree, node);
  const path = printable(paths.of(node), 400);
  return `at ${path}${location ? ` (${formatLocation(location)})` : ''}`;
}

/** The first few nodes, each with its place. */
export function listNodes(nodes: readonly XmlNode[], document: Document): string[] {
  const paths = pathsIn(document);
  const lines = nodes
    .slice(0, MAX_SHOWN)
    .map(
      (node) =>
        `  ${isComputed(node) ? quoted(node.value) : oneLine(node, document.tree)} ${placeOf(node, document, paths)}`,
    );
  return nodes.length > MAX_SHOWN ? [...lines, `  ... and ${counted(nodes.length - MAX_SHOWN, 'more node')}`] : lines;
}

export const listNames = (names: Iterable<string>): string =>
  listOf([...new Set(names)], 12, (name) => printable(name, 40));
