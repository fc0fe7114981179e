import { groupBy } from '../../base/groups';
import { quoted } from '../../base/printable';
import { forUnicodeMode } from '../../base/regexp';
import { NONE, stringValue, type XmlNode } from '../../tree/node';
import { collapse, trim } from '../../tree/whitespace';
import type { Context } from '../library';
import { isNodeSet, type Result, toText } from '../values';
import { builtIn } from './built-in';

// The functions that we offer from XPath 2.0. A sequence is a node-set here, and any other value is a sequence of one.

const textsOf = (value: Result) => (isNodeSet(value) ? value.map(stringValue) : [toText(value)]);

function patternOf({ scope }: Context, pattern: Result, flags: Result): RegExp {
  const [source, given] = [toText(pattern), toText(flags)];
  if (!/^[ims]*$/.test(given)) throw scope.error(`a pattern can have the flags i, m and s, not ${quoted(given)}`);
  if (/\[(?:[^\\\]]|\\.)+(?<!\\)-\[/.test(source))
    throw scope.error(`${quoted(source)} subtracts a class, which JavaScript cannot`);
  try {
    return new RegExp(forUnicodeMode(source), `${given}gu`);
  } catch {
    throw scope.error(`${quoted(source)} is not a regular expression`);
  }
}

/** Finds the matches of a pattern in a text, and the parts before, between and after them. */
function splitBy(context: Context, text: string, pattern: Result, flags: Result) {
  const expression = patternOf(context, pattern, flags);
  if (expression.test('')) throw context.scope.error(`the pattern ${quoted(toText(pattern))} matches the empty text`);
  const matches = [...text.matchAll(expression)];
  const starts = [0, ...matches.map((match) => match.index + match[0].length)];
  return { matches, parts: starts.map((start, index) => text.slice(start, matches[index]?.index)) };
}

function tokenize(context: Context, value: Result, pattern?: Result, flags: Result = ''): Result {
  const text = pattern === undefined ? trim(collapse(toText(value))) : toText(value);
  const { parts } = splitBy(context, text, pattern ?? ' ', flags);
  return text === '' ? NONE : parts.map((part) => context.scope.computedText(part));
}

function replace(context: Context, value: Result, pattern: Result, replacement: Result, flags: Result = ''): string {
  const template = toText(replacement);
  if (/[\\$]/.test(template.replace(/\\[\\$]|\$\d/g, '')))
    throw context.scope.error(
      `in the replacement ${quoted(template)}, write \\$ for a dollar and \\\\ for a backslash`,
    );
  const { matches, parts } = splitBy(context, toText(value), pattern, flags);
  const fill = (match: RegExpMatchArray) =>
    template.replace(/\\(.)|\$(\d)(\d?)/g, (_, plain?: string, first = '', second = '') => {
      if (plain) return plain;
      return Number(first + second) < match.length
        ? (match[Number(first + second)] ?? '')
        : (match[first] ?? '') + second;
    });
  return parts.map((part, index) => part + (matches[index] ? fill(matches[index]) : '')).join('');
}

function distinctValues(_: Context, value: Result): Result {
  return isNodeSet(value) ? [...groupBy(value, stringValue).values()].map(([first]) => first as XmlNode) : value;
}

/**
 * Makes a function over numbers, such as min(). For no numbers it gives an empty sequence. A text that is no number is
 * an error, since NaN would make every comparison false.
 */
function ofNumbers(name: string, compute: (numbers: number[]) => number) {
  return builtIn(name, 1, 1, ({ scope }, value) => {
    const numbers = textsOf(value).map((text) => {
      if (typeof value === 'number' || /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text)) return Number(text);
      throw scope.error(`${name}() takes numbers, but got ${quoted(text, 40)}`);
    });
    return numbers.length > 0 ? compute(numbers) : NONE;
  });
}

export const LATER_FUNCTIONS = [
  builtIn('exists', 1, 1, (_, value) => !isNodeSet(value) || value.length > 0),
  builtIn('empty', 1, 1, (_, value) => isNodeSet(value) && value.length === 0),
  builtIn('distinct-values', 1, 1, distinctValues),
  builtIn('string-join', 1, 2, (_, value, separator = '') => textsOf(value).join(toText(separator))),
  builtIn('ends-with', 2, 2, (_, text, end) => toText(text).endsWith(toText(end))),
  builtIn('lower-case', 1, 1, (_, text) => toText(text).toLowerCase()),
  builtIn('upper-case', 1, 1, (_, text) => toText(text).toUpperCase()),
  builtIn('matches', 2, 3, (context, text, pattern, flags = '') =>
    patternOf(context, pattern, flags).test(toText(text)),
  ),
  builtIn('tokenize', 1, 3, tokenize),
  builtIn('replace', 3, 4, replace),
  ofNumbers('abs', ([first]) => Math.abs(first as number)),
  ofNumbers('min', (numbers) => numbers.reduce((least, number) => Math.min(least, number))),
  ofNumbers('max', (numbers) => numbers.reduce((greatest, number) => Math.max(greatest, number))),
  ofNumbers('avg', (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length),
];
