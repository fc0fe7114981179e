import { printable, quoted } from './printable';

/**
 * Java's POSIX character classes, which are ASCII only. Each is written as ranges, so that a "-" after it cannot form a
 * new range.
 */
const POSIX = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    ASCII: '\\x00-\\x7F',
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    Punct: '!-/:-@\\[-`{-~',
    Graph: '!-~',
    Print: ' -~',
    Blank: ' - \\t-\\t',
    Cntrl: '\\x00-\\x1F\\x7F-\\x7F',
    XDigit: '0-9a-fA-F',
    Space: ' - \\t-\\r',
  }),
);

const TOKEN = /\\[pP](?:\{\w+\}|[A-Z])|\\(?:[xb]\{|0\d{3}|.)|\[\^?|&&|./gs;

/** Escapes that mean something in Java, and that JavaScript would silently read as plain characters. */
const FOREIGN_ESCAPE = /^\\([EGHNQRVXZaeh]|[xb]\{|0\d{3})/;

/** Reads a regular expression that may have been written for Java. What would mean something else here is an error. */
export function compileRegExp(written: string, flags: string, fail: (cause: string) => Error): RegExp {
  const [, inline = '', java = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(written) ?? [];
  const tokens = java.match(TOKEN) ?? [];
  const foreign = tokens.find((token) => FOREIGN_ESCAPE.test(token)) ?? foreignInClasses(tokens);
  if (foreign) throw fail(`${quoted(written)} is not a regular expression in JavaScript, which has no ${foreign}`);

  const isUnicode =
    tokens.some((token) => /^\\[pP]./.test(token) && !POSIX.has(token.slice(3, -1))) || /\\[pP]\{\w+=/.test(java);
  let isInClass = false;
  const source = tokens.map((token) => {
    if (token.startsWith('[') || token === ']') isInClass = token !== ']';
    return translate(token, isInClass, isUnicode);
  });
  try {
    return new RegExp(
      isUnicode ? forUnicodeMode(source.join('')) : source.join(''),
      flags + inline + (isUnicode ? 'u' : ''),
    );
  } catch (error) {
    throw fail(
      `${quoted(written)} is not a regular expression (${printable((error as Error).message.split(': ').at(-1) ?? '')})`,
    );
  }
}

/**
 * The flag u gives `\p{L}` and whole characters, but refuses harmless spellings such as `\-`, `[\w-.]` and a lone brace.
 * This rewrites those. An unknown escape of a letter stays, and so is an error.
 */
export function forUnicodeMode(source: string): string {
  const tokens = source.match(/\\[pPu]\{[^}]*\}|\\.|\{\d+(?:,\d*)?\}|./gsu) ?? [];
  const isClassEscape = (token = '') => /^\\[dDwWsSpP]/.test(token);
  let isInClass = false;
  const rewritten = tokens.map((token, index) => {
    const isPlain =
      /^(\\[^a-zA-Z\d]|[{}])$/u.test(token) ||
      (token === ']' && !isInClass) ||
      (token === '-' && isInClass && (isClassEscape(tokens[index - 1]) || isClassEscape(tokens[index + 1])));
    if (token === '[' || token === ']') isInClass = token === '[';
    return isPlain ? `\\u{${token.replace(/^\\/, '').codePointAt(0)?.toString(16)}}` : token;
  });
  return rewritten.join('');
}

function translate(token: string, isInClass: boolean, isUnicode: boolean): string {
  // Unlike "^" and "$", these hold under (?m) too.
  if (token === '\\A') return '(?<![^])';
  if (token === '\\z') return '(?![^])';
  if (/^\\[pP][A-Z]$/.test(token)) return `${token.slice(0, 2)}{${token[2]}}`;
  const members = POSIX.get(token.slice(3, -1));
  if (members === undefined) return token;
  if (!isInClass) return token[1] === 'P' ? `[^${members}]` : `[${members}]`;
  if (token[1] === 'p') return members;
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)).join('');
  const others = ascii.replace(new RegExp(`[${members}]`, 'g'), '').replace(/[-\\\][^]/g, '\\$&');
  return `${others}\\x80-${isUnicode ? '\\u{10FFFF}' : '\\uFFFF'}`;
}

/**
 * Finds syntax in a character class that Java and JavaScript read differently. It finds nothing if a class is unclosed
 * by Java's rules, since the pattern is then not Java's.
 */
function foreignInClasses(tokens: readonly string[]): string | undefined {
  let depth = 0;
  let found: string | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.startsWith('[')) {
      if (depth++ > 0) found ??= 'class inside a class; write \\[ for a bracket';
    } else if (depth > 0 && token === '&&') found ??= '&& in a class';
    else if (depth > 0 && token === ']') {
      if (tokens[index - 1]?.startsWith('[')) found ??= '] at the start of a class; write \\]';
      else depth--;
    }
  }
  return depth === 0 ? found : undefined;
}

/** The source of a regular expression, without the flag u, that matches just this text. */
export const literally = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');
