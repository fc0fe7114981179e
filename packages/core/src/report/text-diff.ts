import { commonRuns, type Run } from '../base/common-runs';
import { isElement, type XmlNode } from '../tree/node';
import { isHole } from '../tree/segments';
import { trim } from '../tree/whitespace';

// Diffs two texts by lines or by words.

/** A stretch of two texts, or of two lists of lines: the same in both, or changed. */
export interface Stretch<Item = string> {
  readonly isSame: boolean;
  readonly expected: readonly Item[];
  readonly received: readonly string[];
}

export function stretchesOf<Item = string>(
  expected: readonly Item[],
  received: readonly string[],
  areAlike: (a: Item, b: string) => boolean = Object.is,
): Stretch<Item>[] {
  const stretches: Stretch<Item>[] = [];
  let [a, b] = [0, 0];
  const advance = (isSame: boolean, first: number, second: number) => {
    if (first > a || second > b)
      stretches.push({ isSame, expected: expected.slice(a, first), received: received.slice(b, second) });
    [a, b] = [first, second];
  };
  const commonStart = (): Run[] => {
    const end = expected.findIndex(
      (item, index) => index >= received.length || !areAlike(item, received[index] as string),
    );
    return [{ length: end < 0 ? expected.length : end, first: 0, second: 0 }];
  };
  for (const { length, first, second } of commonRuns(expected, received, areAlike) ?? commonStart()) {
    advance(false, first, second);
    advance(true, first + length, second + length);
  }
  advance(false, expected.length, received.length);
  return stretches;
}

export function firstDifference(expected: ArrayLike<string>, received: ArrayLike<string>): number {
  let index = 0;
  while (index < expected.length && expected[index] === received[index]) index++;
  return index;
}

/** A stretch within one line. */
export interface Span {
  isSame: boolean;
  expected: string;
  received: string;
}

// Words and numbers are compared whole, since two of them share letters only by chance.
export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}]{1,40}|\d{1,40}|./gsu) ?? [];

/**
 * Divides two texts into unchanged and changed spans. Changes that are less than `gap` characters apart are one span.
 */
export function spansOf(expected: string, received: string, gap: number): Span[] {
  const spans: Span[] = [];
  const stretches = stretchesOf(wordsOf(expected), wordsOf(received));
  for (const [index, stretch] of stretches.entries()) {
    const span = { isSame: stretch.isSame, expected: stretch.expected.join(''), received: stretch.received.join('') };
    if (index > 0 && index < stretches.length - 1 && span.expected.length < gap) span.isSame = false;
    const last = spans.at(-1);
    if (last?.isSame !== span.isSame) spans.push(span);
    else Object.assign(last, { expected: last.expected + span.expected, received: last.received + span.received });
  }
  return spans.flatMap(withEndsApart);
}

/** Takes the common start and end off a changed span, so that "1.20" and "1.25" differ only in their last character. */
function withEndsApart(span: Span): Span[] {
  if (span.isSame) return [span];
  const [expected, received] = [[...span.expected], [...span.received]];
  const start = expected.splice(0, firstDifference(expected, received)).join('');
  received.splice(0, [...start].length);
  const length = firstDifference(expected.toReversed(), received.toReversed());
  const end = expected.splice(expected.length - length).join('');
  received.splice(received.length - length);
  const same = (text: string) => (text ? [{ isSame: true, expected: text, received: text }] : []);
  return [...same(start), { isSame: false, expected: expected.join(''), received: received.join('') }, ...same(end)];
}

export const hasLines = (text: string): boolean => trim(text).includes('\n');

/** Whether two values are compared line by line. */
export function areLines(control: XmlNode, test: XmlNode): boolean {
  return !control.segments?.some(isHole) && !isElement(control) && (hasLines(control.value) || hasLines(test.value));
}
