import type { Comparator } from '../diff/comparator';
import { placeholderFor } from '../diff/values/placeholder-syntax';
import { localNameOfValue, type XmlNode } from '../tree/node';

/** The names of attributes and elements that usually refer to an id. */
const REFERENCE_NAME = /(^|[a-z_-])(id|ID|Id|[rR]ef|REF|[hH]ref)s?$|^(for|to|from|source|target|parent|embed|link)$/;

/** A value such as "1" is also a count or a width. Only a longer one is surely an id wherever it stands. */
const isDistinctive = (value: string) => value.length >= (/^[\d.]+$/.test(value) ? 6 : 3) && /\d/.test(value);

/**
 * A received value with `${xmlunit.same(name)}` for each id that the file knows. Written as it is, a new reference would
 * fail in the next run, which has other ids.
 */
export function withKnownIds({ values, settings }: Comparator, node: XmlNode, value: string): string {
  const { byValue } = values.ids.values;
  if (byValue.size === 0) return value;
  const options = typeof settings.placeholders === 'object' ? settings.placeholders : {};
  const name = localNameOfValue(node);
  const isReference = REFERENCE_NAME.test(name) && !/[a-z]id$/.test(name);
  const replaced = (word: string, isMarked: boolean) => {
    const id = byValue.get(word);
    const isMeant = id && (isMarked || isReference || isDistinctive(word) || localNameOfValue(id.source) === name);
    return isMeant ? placeholderFor('same', options, id.name) : word;
  };
  if (byValue.has(value)) return replaced(value, false);
  // A reference may stand in a list, in url(#c7), or in a path.
  return value.replace(/[^\s#()'",;/=&?]+/g, (word, at: number) =>
    value[at - 1] === '#' || isReference || isDistinctive(word) ? replaced(word, value[at - 1] === '#') : word,
  );
}
