import { escapeCharacter, printable } from '../base/printable';

const WIDTH = 70;
const LEAD = 25;

/** Two values that differ, each cut around the first difference and printed so that the difference shows. */
export function contrast(
  expected: string,
  received: string,
  asMarkup: (text: string) => string = String,
): [string, string] {
  let first = 0;
  while (first < expected.length && expected[first] === received[first]) first++;
  const isShort = Math.max(expected.length, received.length) <= WIDTH;
  let start = isShort || first <= LEAD + 5 ? 0 : first - LEAD;
  if (/[\uDC00-\uDFFF]/.test(expected[start] ?? '')) start++;

  const [a = '', b = ''] = [expected, received].map((value) => {
    const end = start + WIDTH + (/[\uDC00-\uDFFF]/.test(value[start + WIDTH] ?? '') ? 1 : 0);
    return (start > 0 ? '…' : '') + asMarkup(value.slice(start, end)) + (end < value.length ? '…' : '');
  });
  const show = (transform: (text: string) => string) =>
    [a, b].map((text) => printable(transform(text), 8 * WIDTH)) as [string, string];
  const plain = show(String);
  // A backslash and an "n" would read like a line break; and "é" can be one character or two.
  if (plain[0] === plain[1] && a !== b) return show((text) => text.replaceAll('\\', '\\\\'));
  if (a !== b && a.normalize() === b.normalize()) return show((text) => text.replace(/\P{ASCII}/gu, escapeCharacter));
  return plain;
}

/** Spaces as dots, for where they are the point. */
export const withVisibleSpaces = (text: string): string => text.replaceAll(' ', '·');

export const differOnlyInSpace = (a: string, b: string): boolean => a.replace(/\s+/g, '') === b.replace(/\s+/g, '');
