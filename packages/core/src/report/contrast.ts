import { counted, escapeCharacter, printable } from '../base/printable';
import { firstDifference, type Span, spansOf } from './text-diff';

// Shortens two values for a report, so that the places where they differ stay visible.

const WIDTH = 70;
const LEAD = 25;

/** Two values that differ, each cut around the first difference and printed so that the difference shows. */
export function contrast(
  expected: string,
  received: string,
  asMarkup: (text: string) => string = String,
  cutWidth = WIDTH,
): [string, string] {
  const first = firstDifference(expected, received);
  const isShort = Math.max(expected.length, received.length) <= WIDTH;
  const [width, lead] = isShort ? [WIDTH, LEAD] : [cutWidth, Math.floor((LEAD * cutWidth) / WIDTH)];
  let start = isShort || first <= lead + 5 ? 0 : first - lead;
  if (/[\uDC00-\uDFFF]/.test(expected[start] ?? '')) start++;
  const [a = '', b = ''] = [expected, received].map((value) => {
    const end = start + width + (/[\uDC00-\uDFFF]/.test(value[start + width] ?? '') ? 1 : 0);
    return (start > 0 ? '…' : '') + asMarkup(value.slice(start, end)) + (end < value.length ? '…' : '');
  });
  return toldApart(a, b);
}

/**
 * How a long value is cut: the unchanged characters kept on each side of a changed place, the most characters shown of
 * such a place, and the most places. More than two places share the margins of two, down to a third each.
 *
 *   one place in a long path     "…L 10 20 L 30 41 L 50 60…"
 *   seven                        the first six, and "… (1 more place)"
 */
const MARGIN = 36;
const MAX_PLACE = 60;
const MAX_PLACES = 6;
const MAX_WORD = 14;
// A line of up to this length is shown whole.
const WHOLE = 130;

/** Like `contrast`, but it shows each changed place. */
export function contrastAll(expected: string, received: string): [string, string] {
  const spans = joinedSames(spansOf(expected, received, 4));
  const places = spans.filter(({ isSame }) => !isSame).length;
  const isShort = Math.max(expected.length, received.length) <= WHOLE;
  // Changed places that are close together, such as a new start tag and its end tag, count as one when the margins are
  // shared out.
  const apart = 1 + spans.slice(1, -1).filter(({ isSame, expected }) => isSame && expected.length > MARGIN).length;
  const margin = Math.max(MARGIN / 3, Math.floor((2 * MARGIN) / Math.max(2, apart)));
  const versions = ['', ''];
  let shown = 0;
  for (const [index, span] of spans.entries()) {
    if (!span.isSame && !isShort && ++shown > MAX_PLACES) break;
    for (const [side, text] of [span.expected, span.received].entries()) {
      const [head, tail] = span.isSame
        ? [index > 0 ? margin : 0, index < spans.length - 1 ? margin : 0]
        : [MAX_PLACE / 2, MAX_PLACE / 2];
      versions[side] += isShort ? text : withoutMiddle(text, ...toWholeWords(text, head, tail));
    }
  }
  const more = shown > MAX_PLACES ? `… (${counted(places - MAX_PLACES, 'more place')})` : '';
  return toldApart(versions[0] + more, versions[1] + more);
}

function joinedSames(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    if (last?.isSame && span.isSame) last.received = last.expected += span.expected;
    else joined.push({ ...span });
  }
  return joined;
}

/** Widens the two ends that are kept of a text, so that no short word or tag is cut. */
function toWholeWords(text: string, head: number, tail: number): [head: number, tail: number] {
  const [after, before] = [text.slice(head, head + MAX_WORD), text.slice(0, text.length - tail).slice(-MAX_WORD)];
  const rest = head > 0 ? /^[^\s<>]*(?:>|(?=[\s<]))/.exec(after) : undefined;
  const start = tail > 0 ? /(?:<|(?<=[\s>]))[^\s<>]*$/.exec(before) : undefined;
  return [head + (rest?.[0].length ?? 0), tail + (start?.[0].length ?? 0)];
}

export function withoutMiddle(text: string, head: number, tail: number): string {
  if (text.length <= head + tail + 10) return text;
  const [start, end] = [text.slice(0, head), text.slice(text.length - tail)];
  return `${start.replace(/[\uD800-\uDBFF]$/, '')}…${end.replace(/^[\uDC00-\uDFFF]/, '')}`;
}

/** Makes two texts printable, with more escapes if they differ but would look the same. */
function toldApart(a: string, b: string): [string, string] {
  const show = (transform: (text: string) => string) =>
    [a, b].map((text) => printable(transform(text), 8 * WIDTH)) as [string, string];
  const plain = show(String);
  // A backslash and an "n" would read like a line break; and "é" can be one character or two.
  if (plain[0] === plain[1] && a !== b) return show((text) => text.replaceAll('\\', '\\\\'));
  if (a !== b && a.normalize() === b.normalize()) return show((text) => text.replace(/\P{ASCII}/gu, escapeCharacter));
  return plain;
}

/** Shows spaces as dots, for values that differ only in their spaces. */
export const withVisibleSpaces = (text: string): string => text.replaceAll(' ', '·');

export const differOnlyInSpace = (a: string, b: string): boolean => a.replace(/\s+/g, '') === b.replace(/\s+/g, '');
