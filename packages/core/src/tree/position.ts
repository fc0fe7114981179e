import { firstPassing } from '../base/binary-search';
import { cached } from '../base/groups';
import { printable } from '../base/printable';
import { originalOf, type XmlNode } from './node';
import { type Tree, wholeRootOf } from './tree';

/** A place in a text. Both count from 1; columns count UTF-16 code units, as editors do. */
export interface Position {
  line: number;
  column: number;
}

export interface Location extends Position {
  /** Present when the XML came from a file or a URL. In an archive, it is the name of the part. */
  file?: string;
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}

function positionAt(lineStarts: readonly number[], offset: number): Position {
  const index = firstPassing(lineStarts.length - 1, (at) => (lineStarts[at + 1] as number) > offset);
  return { line: index + 1, column: offset - (lineStarts[index] as number) + 1 };
}

/** The position of one offset, as for an error. It reads only the text before that offset. */
export function positionIn(text: string, offset: number): Position {
  return positionAt(lineStartsOf(text.slice(0, offset)), offset);
}

const knownLineStarts = new WeakMap<XmlNode, number[]>();

/** Where a node starts. A tree that was read from a DOM has no text to point into. */
export function locate(tree: Tree, node: XmlNode): Location | undefined {
  const { text } = tree;
  if (text === undefined) return undefined;
  const lineStarts = cached(knownLineStarts, wholeRootOf(tree), () => lineStartsOf(text));
  const position = positionAt(lineStarts, node.offset);
  const part = tree.parts?.findLast(({ offset }) => offset <= node.offset);
  if (part) return { file: part.file, ...position, line: position.line - positionAt(lineStarts, part.offset).line + 1 };
  return tree.file === undefined ? position : { file: tree.file, ...position };
}

export function formatLocation({ file, line, column }: Location): string {
  if (file === undefined) return `${line}:${column}`;
  return `${printable(file.length > 100 ? `…${file.slice(-99)}` : file)}:${line}:${column}`;
}

/** A short piece of the line at `offset`, with a caret under that place. */
export function pointAt(text: string, offset: number, line: number): string {
  const start = Math.max(0, offset - 40);
  const before = text.slice(start, offset).split(/[\r\n]/);
  const after = text.slice(offset, offset + 41).split(/[\r\n]/)[0] ?? '';
  const lead = (start > 0 && before.length === 1 ? '…' : '') + printable(before.at(-1) ?? '', 250);
  const gutter = ' '.repeat(String(line).length);
  return `  ${line} | ${lead}${printable(after, 40)}\n  ${gutter} | ${' '.repeat(lead.length)}^`;
}

/**
 * Where the character at `index` of a node's value stands in the source. If the source's lines do not match the
 * value's, this gives the start of the node.
 */
export function locateWithin(tree: Tree, node: XmlNode, index: number): Location | undefined {
  const start = locate(tree, node);
  const { text } = tree;
  if (!start || text === undefined) return start;
  // An option may have trimmed the value.
  const { value } = originalOf(node);
  const lines = value.slice(0, Math.max(0, value.indexOf(node.value)) + index).split('\n');
  const lead = lines.at(-1) as string;
  const line = start.line + lines.length - 1;
  const lineStarts = knownLineStarts.get(wholeRootOf(tree)) ?? [];
  const lineStart = lineStarts[positionAt(lineStarts, node.offset).line + lines.length - 2];
  // A line break that is written as "&#10;", or comes from an entity, starts no line in the source.
  const agrees = lineStart !== undefined && text.startsWith(lead.split(/[&<>"']/, 1)[0] as string, lineStart);
  return lines.length > 1 && agrees ? { ...start, line, column: lead.length + 1 } : start;
}
