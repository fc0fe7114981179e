import type { Tree } from '../tree/tree';
import { parseText } from './parse';
import type { Reading } from './xml-parse-error';

const MAX_ENTRIES = 8;
const MAX_CHARACTERS = 4_000_000;

/**
 * The cached trees, the most recently used first. Sharing is safe, since trees never change and users only get copies
 * of their nodes.
 */
let recent: { text: string; settings: string; tree: Tree }[] = [];

/** Lets a run of XPath assertions on one text share one parse. */
export function parseTextOnce(text: string, reading: Reading): Tree {
  if (reading.unshared || reading.externalSubset) return parseText(text, reading);
  const inherited = [...(reading.inherited ?? [])].map(([prefix, uris]) => [prefix, ...uris]);
  const settings = JSON.stringify([
    reading.limits,
    reading.file,
    reading.allowsLeadingSpace,
    reading.fragments === true,
    inherited,
  ]);
  const known = recent.find((entry) => entry.settings === settings && entry.text === text);
  const used = known ?? { text, settings, tree: parseText(text, reading) };
  let characters = 0;
  recent = [used, ...recent.filter((entry) => entry !== used)].filter((entry, index) => {
    characters += entry.text.length;
    return index === 0 || (index < MAX_ENTRIES && characters <= MAX_CHARACTERS);
  });
  return used.tree;
}
