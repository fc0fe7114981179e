const UNSEEN = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
const SHORT_FORMS: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A character as a JavaScript string would escape it. */
export function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return SHORT_FORMS[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`);
}

/** Makes a user's text safe to print: one line of bounded length, with invisible and control characters escaped. */
export function printable(text: string, maxLength = 200): string {
  return shorten(text.slice(0, maxLength + 1).replace(UNSEEN, escapeCharacter), maxLength);
}

export function shorten(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength - 1).replace(/[\uD800-\uDBFF]$/, '')}…` : text;
}

export function quoted(text: string, maxLength = 100): string {
  return `'${printable(text, maxLength)}'`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first `most` items of a list, each in the words of `show`, and then "and 3 more" if there are others. */
export function firstFew<Item>(items: readonly Item[], most: number, show: (item: Item) => string): string[] {
  const shown = items.slice(0, most).map((item) => show(item));
  return items.length > most ? [...shown, `and ${(items.length - most).toLocaleString('en-US')} more`] : shown;
}

/** The same on one line: "a, b and 3 more". */
export function listOf<Item>(items: readonly Item[], most: number, show: (item: Item) => string): string {
  const shown = firstFew(items, most, show);
  return [shown.slice(0, most).join(', '), ...shown.slice(most)].join(' ');
}

/** Names any value, for an error that says what was given. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the string ${quoted(value, 60)}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return printable(String(value));
  if (Array.isArray(value)) return 'an array';
  const kind = Object.getPrototypeOf(value)?.constructor?.name;
  return kind && kind !== 'Object' ? `an instance of ${printable(String(kind))}` : 'an object';
}

/** A URL without its user, password, query and fragment. They may be secrets, and messages end up in logs. */
export function withoutSecrets(url: string): string {
  return url.replace(/^([^/]*\/\/)?[^/]*@/, '$1').replace(/[?#].*/s, '');
}

/** A text as a JavaScript string literal, for a hint that users paste into their code. */
export const asLiteral = (text: string, maxLength = 200): string => quoted(text.replace(/[\\']/g, '\\$&'), maxLength);
