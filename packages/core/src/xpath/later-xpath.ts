import { printable, quoted } from '../base/printable';

// Users often write XPath 2.0 without knowing it. This file recognizes its syntax and functions, so that the error can
// say so, and how to write the same in 1.0.

/** A keyword between two operands. */
const operator = (words: string) => new RegExp(`(?<=[\\w.)\\]*]\\s+)(${words})(?=[\\s(])`);

const SYNTAX: readonly (readonly [RegExp, string?])[] = [
  [/\b(every)\s+\$/, 'not(//i[not(condition)])'],
  [/\b(some)\s+\$/, '//i[condition]'],
  [/\b(for|let)\s+\$/, 'a path, and pass an array to check each of its values'],
  [/(?<![\w-])(if)\s*\(/, '(condition and a) or (not(condition) and b)'],
  [operator('eq|ne|lt|le|gt|ge'), '=, !=, <, <=, > or >='],
  [operator('except'), '//a[not(condition)]'],
  [operator('intersect'), '//a[condition]'],
  [operator('union'), 'a | b'],
  [operator('idiv'), 'floor(a div b)'],
  [operator('to'), 'position() >= 1 and position() <= 3'],
  [operator('is'), 'count(a | b) = 1'],
  [operator('instance\\s+of|(?:cast|castable|treat)\\s+as')],
  [/(\|\|)/, 'concat(a, b)'],
  [
    /(\/\s*(?!(?:text|node|comment|processing-instruction)\s*\()[a-z][\w:-]*\s*\()/,
    'the function around the path, as in string(//t), or pass an array to check each value',
  ],
  [/(\/\s*\()/, '//a/b | //a/c, or //a/*[self::b or self::c]'],
  [/(?:^|[=(,])\s*(\([^()]*,[^()]*\))/, "@a = 'x' or @a = 'y', or a | b for nodes"],
];

const FUNCTIONS = new Map<string, string | undefined>([
  ...`base-uri codepoints-to-string compare current-date current-dateTime current-time dateTime deep-equal doc
    encode-for-uri escape-html-uri exactly-one format-date format-dateTime format-number in-scope-prefixes index-of
    insert-before namespace-uri-for-prefix nilled normalize-unicode one-or-more remove resolve-QName resolve-uri reverse
    round-half-to-even sort string-to-codepoints zero-or-one`
    .split(/\s+/)
    .map((name) => [name, undefined] as const),
  ['data', 'the path alone'],
  ['root', '/'],
  ['node-name', 'name()'],
  ['head', '(//a)[1]'],
  ['tail', '(//a)[position() > 1]'],
  ['subsequence', '(//a)[position() >= 2 and position() < 5]'],
  ['contains-token', "tokenize(@class) = 'word'"],
]);

function isLater(construct: string, instead: string | undefined): string {
  return `${construct} is from XPath 2.0 or later, and paths here are 1.0${instead ? `. Write ${instead}` : ''}`;
}

/** Names the XPath 2.0 syntax in a path that could not be parsed. `code` is that path with its literals blanked out. */
export function laterSyntaxIn(code: string): string | undefined {
  for (const [pattern, instead] of SYNTAX) {
    const found = pattern.exec(code)?.[1];
    if (found) return isLater(found.includes(',') ? 'a list in parentheses' : quoted(found), instead);
  }
  return undefined;
}

export function laterFunction(name: string): string | undefined {
  const shown = `${printable(name)}()`;
  if (name.startsWith('fn:')) return isLater(shown, shown.slice(3));
  if (/^xs:(integer|int|decimal|double|float)$/.test(name)) return isLater(shown, 'number()');
  return FUNCTIONS.has(name) || /^xs:|-from-(date|time|dateTime|duration|QName)$/.test(name)
    ? isLater(shown, FUNCTIONS.get(name))
    : undefined;
}
