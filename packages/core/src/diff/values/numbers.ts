import { trim, trimEnd } from '../../tree/whitespace';

// Finds the numbers in a text, for the kind `numbers`.

const NUMBER_OR_HEXADECIMAL = /(?:#|\b0x)\w+|[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/gi;

/**
 * Some digits only look like a number, and are compared as text: those of a colour such as #00e000, and those after a
 * leading zero, as in 12,05 or 1,000. Only a value's one number may be padded with zeros, as in 007.
 */
function isNumber(token: string, isAlone: boolean): boolean {
  if (/^(#|0x)/i.test(token)) return false;
  return !/^[+-]?0\d/.test(token) || (isAlone && !/e/i.test(token));
}

/** Like `matchAll`, which is slower since it copies the regular expression each time. */
function tokensIn(text: string): RegExpExecArray[] {
  const tokens: RegExpExecArray[] = [];
  for (let token = NUMBER_OR_HEXADECIMAL.exec(text); token; token = NUMBER_OR_HEXADECIMAL.exec(text))
    tokens.push(token);
  return tokens;
}

/** A text as its numbers, and the texts between them. */
export const dividedAtNumbers = (text: string): string[] =>
  text.split(new RegExp(`(${NUMBER_OR_HEXADECIMAL.source})`, 'i')).filter(Boolean);

/** A value's numbers, the whitespace before each, and the rest of its text. Undefined if it has no digits. */
export function readNumbers(value: string) {
  const text = trim(value);
  const tokens = tokensIn(text);
  const [parts, numbers, gaps]: [string[], string[], (string | undefined)[]] = [[], [], []];
  let end = 0;
  for (const { 0: token, index } of tokens) {
    if (!isNumber(token, tokens.length === 1)) continue;
    const before = text.slice(end, index);
    const gap = before.slice(trimEnd(before).length);
    // SVG paths leave the space out where they can: "1-2" is "1 -2", and "0.5.5" is "0.5 0.5".
    const partsItself = gap === '' && (/^[+-]/.test(token) || (end === index && index > 0));
    parts.push(trimEnd(before));
    numbers.push(token);
    gaps.push(partsItself ? undefined : gap);
    end = index + token.length;
  }
  return tokens.length > 0 ? { exact: [...parts, text.slice(end)].join('\0'), numbers, gaps } : undefined;
}
