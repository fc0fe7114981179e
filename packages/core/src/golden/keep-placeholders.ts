// Keeps the placeholders inside a longer value when the text around them changes:
//
//   /p/${xmlunit.isNumber} and the received /q/15   give   /q/${xmlunit.isNumber}

import type { Comparator } from '../diff/comparator';
import { matchesSegments } from '../diff/values/match-segments';
import { asPlainText } from '../diff/values/placeholder-syntax';
import { stretchesOf, wordsOf } from '../report/text-diff';
import type { Hole, XmlNode } from '../tree/node';
import { isHole } from '../tree/segments';
import type { Extent } from './draft';

// A longer stretch of changed text is not searched for the value of a placeholder, since that takes quadratic time.
const MAX_WORDS_SEARCHED = 60;

/** The new value for a node that has placeholders among other text. It is undefined if none of them can be kept. */
export function withPlaceholdersKept(comparator: Comparator, control: XmlNode, test: XmlNode): string | undefined {
  const { segments = [] } = control;
  const { placeholders } = comparator.settings;
  const looksLikePlaceholder =
    asPlainText(test.value, typeof placeholders === 'object' ? placeholders : {}) !== undefined;
  if (segments.length < 2 || looksLikePlaceholder) return undefined;

  const clashing = new Set(comparator.values.ids.clashesIn(control, test).map(([{ name }]) => name));
  // No word has a NUL, so these marks stand for the holes in the diff.
  const holes = new Map<string, Hole>();
  const words = segments.flatMap((part, index) => {
    if (!isHole(part)) return wordsOf(part);
    if (!clashing.has(part.id ?? '')) holes.set(`\0${index}`, part);
    return `\0${index}`;
  });
  const value = stretchesOf(words, wordsOf(test.value))
    .map(({ expected, received }) =>
      withHolesPlaced(
        expected.map((word) => holes.get(word)),
        received,
      ),
    )
    .join('');
  return value === test.value || value === control.value ? undefined : value;
}

/** A stretch of received words, with the holes that stood there in place of the words that they accept. */
function withHolesPlaced(expected: readonly (Hole | undefined)[], received: readonly string[]): string {
  const holes = expected.filter((hole) => hole !== undefined);
  const isOnlyHoles = holes.length > 0 && holes.length === expected.length;
  if (isOnlyHoles && matchesSegments(holes, received.join(''))) return holes.map(({ shown }) => shown).join('');

  let [text, rest] = ['', received];
  for (const hole of received.length <= MAX_WORDS_SEARCHED ? holes : []) {
    // A hole that accepts any text would swallow the changed text beside it, and the test would check less than before.
    const found = hole.acceptsAnything || hole.id ? undefined : longestMatch(hole, rest);
    if (!found) continue;
    text += rest.slice(0, found.start).join('') + hole.shown;
    rest = rest.slice(found.end);
  }
  return text + rest.join('');
}

function longestMatch(hole: Hole, words: readonly string[]): Extent | undefined {
  for (let length = words.length; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      if (hole.matches(words.slice(start, start + length).join(''))) return { start, end: start + length };
    }
  }
  return undefined;
}
