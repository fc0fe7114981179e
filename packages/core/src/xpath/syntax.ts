import { NAME_CHAR } from 'xmlchars/xml/1.0/ed5.js';
import { printable } from '../base/printable';
import { laterSyntaxIn } from './later-xpath';
import { type Expression, library } from './library';
import { badXPath } from './xpath-error';

/** The prefix that we give to `*:name`, which matches in any namespace or none. */
export const ANY_PREFIX = '*';

const LITERAL = /("[^"]*"|'[^']*')/;
const IS_NAME_CHARACTER = new RegExp(`[${NAME_CHAR}]`, 'u');

const encode = (character: string) => `_x${character.codePointAt(0)?.toString(16)}_`;

/** Undoes what `parseExpression` did to the names. */
export const decodeName = (name: string): string =>
  name.replace(/_x([\da-f]+)_/g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)));

/**
 * Parses a path with the `xpath` package. That refuses newer name characters, spaces around "::" or before "(", and
 * `*:name`. So the spaces are removed, and the others are encoded as in "_x2a_".
 */
export function parseExpression(path: string): Expression {
  const spell = (code: string) =>
    code
      .replace(/_(?=x)|\P{ASCII}/gu, (character) => (IS_NAME_CHARACTER.test(character) ? encode(character) : character))
      .replace(/\s*::\s*/g, '::')
      .replace(/(?<=[\w.-])[ \t\r\n]+\(/g, '(')
      .replace(/\*:(?=[a-z_])/gi, `${encode(ANY_PREFIX)}:`);
  const spelled = path.split(LITERAL).map((part, index) => (index % 2 === 0 ? spell(part) : part));
  try {
    return library().parse(spelled.join('')).expression.expression;
  } catch (error) {
    throw badXPath(path, causeOf(path, error as Error));
  }
}

function causeOf(path: string, { message }: Error): string {
  const code = withoutLiterals(path);
  const count = (character: string) => code.split(character).length;
  if (path.trim() === '') return 'it is empty';
  if (/["']/.test(code)) return 'a quote is not closed';
  if (count('[') !== count(']')) return 'its square brackets do not balance';
  if (count('(') !== count(')')) return 'its parentheses do not balance';
  return (
    laterSyntaxIn(code) ??
    (message.startsWith('Unexpected') ? printable(message.toLowerCase()) : 'it is not XPath 1.0 syntax')
  );
}

/** The path with each string literal blanked out, at the same length. */
export function withoutLiterals(path: string): string {
  return path.replace(new RegExp(LITERAL, 'g'), (literal) => '_'.repeat(literal.length));
}
