// Shortens a long value for a report, and keeps the part that tells it from the values beside it.

import { printable, shorten } from '../base/printable';
import { ATTRIBUTE, attributeOf, indexAmong, originalOf, type XmlNode } from '../tree/node';
import { withoutMiddle } from './contrast';
import { firstDifference } from './text-diff';

const HEAD = 12;
// How many siblings on each side are looked at.
const NEIGHBOURS = 40;

/** Shortens a text to about `width` characters, keeping the one at index `at` visible. */
export function around(text: string, width: number, at = 0, asMarkup: (text: string) => string = String): string {
  const isEarly = at < width - 8;
  const part = isEarly
    ? text.slice(0, width + 1)
    : withoutMiddle(text.slice(0, at), HEAD, 20) + shorten(text.slice(at, at + 22), 21);
  return printable(asMarkup(isEarly ? shorten(part, width) : part), 4 * width);
}

/** The same attribute, or the text, of the nearby elements that have the name of this value's element. */
function rivalsOf(node: XmlNode): string[] {
  const element = node.parent;
  const siblings = element?.parent?.children ?? [];
  const index = element ? indexAmong(siblings, element) : 0;
  const { key } = originalOf(node).name;
  return siblings
    .slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS)
    .filter((other) => other !== element && other.name.key === element?.name.key)
    .flatMap((other) => (node.type === ATTRIBUTE ? attributeOf(other, key) : other.children[0])?.value ?? []);
}

/**
 * The value of an attribute or a text in about `width` characters. `marked` is an index that must stay visible. A URI keeps
 * its end, unless it differs from its rivals before that.
 *
 *   http://schem…/2006/relationships/styles
 */
export function shortValue(
  node: XmlNode,
  width: number,
  marked?: number,
  asMarkup: (text: string) => string = String,
): string {
  const { value } = node;
  if (value.length <= width) return printable(asMarkup(value), 4 * width);
  const differences = rivalsOf(node).flatMap((rival) => (rival === value ? [] : firstDifference(value, rival)));
  // The rival that is most like the value is the hardest to tell from it.
  const at = marked ?? Math.max(0, ...differences);
  const tail = width - HEAD - 1;
  const isName = /^[^\s]*[/:#][^\s]*$/.test(value.slice(0, 500)) && !node.segments;
  if (!isName || (at >= HEAD && at < value.length - tail)) return around(value, width, at, asMarkup);
  return printable(asMarkup(withoutMiddle(value, HEAD, tail)), 4 * width);
}
