// The only changes that we make to the text of an XPath: other names for some variables and functions, and one in contexts.

import { OWN_PREFIX } from './sheet-writer';

const NAME = '[\\p{L}_][\\p{L}\\p{N}_.-]*(?::[\\p{L}_][\\p{L}\\p{N}_.-]*)?';
const VARIABLE = new RegExp(`\\$(${NAME})`, 'gu');
/** A literal, a comment, a variable, or a name with the bracket of a call if one follows. */
const TOKEN = new RegExp(`"[^"]*"|'[^']*'|\\(:.*?:\\)|\\$(${NAME})|(${NAME})(\\s*\\((?!:))?`, 'gsu');

/**
 * In its mode for XPath 1.0, SaxonJS does not turn a node into a number for these functions. With the default query binding
 * we call our own in their place. Each key is a name and the parameters, and its value is the body. Adding 0 turns -0,
 * which SaxonJS would write with its sign, into 0.
 */
export const XPATH_1_FUNCTIONS = {
  'round a': 'round(number($a)) + 0',
  'floor a': 'floor(number($a))',
  'ceiling a': 'ceiling(number($a)) + 0',
  'sum a': 'sum($a ! number(), 0e0)',
  'substring a b': 'substring(string($a), number($b))',
  'substring a b c': 'substring(string($a), number($b), number($c))',
  'format-number a b': 'format-number(number($a), string($b))',
  'format-number a b c': 'format-number(number($a), string($b), string($c))',
};

const MENDED = new Set(Object.keys(XPATH_1_FUNCTIONS).map((key) => key.split(' ')[0]));

/** How the expressions in one place of the rules are to be read. */
export interface Names {
  readonly isXPath1: boolean;
  /** The parameters of an abstract pattern. */
  readonly parameters?: ReadonlyMap<string, string>;
  /** The names in the stylesheet of variables that hide another of the same name. */
  readonly variables: ReadonlyMap<string, string>;
}

/** An expression of an abstract pattern, with the text of each parameter in place of its name. */
export const filledIn = (text: string, { parameters }: Names): string =>
  text.replace(VARIABLE, (written, name) => parameters?.get(name) ?? written);

/** An expression as the stylesheet has it. */
export function forSheet(text: string, names: Names): string {
  return filledIn(text, names).replace(TOKEN, (written, variable?: string, name?: string, bracket?: string) => {
    if (variable) return `$${names.variables.get(variable) ?? variable}`;
    return names.isXPath1 && bracket && MENDED.has(name) ? `${OWN_PREFIX}:${written}` : written;
  });
}

/**
 * By the letter of XSLT 3.0, `b except c/b` matches every `b`, and SaxonJS follows that. Authors mean what Saxon for Java does:
 * the nodes that match `b` and not `c/b`. We get that by starting each operand at the root: `//b except //c/b`.
 */
export function withOperandsRooted(context: string): string {
  const operands = [''];
  let depth = 0;
  for (const token of context.match(/"[^"]*"|'[^']*'|\s(?:except|intersect|union)\s|./gs) ?? []) {
    depth += Number(/^[([]$/.test(token)) - Number(/^[)\]]$/.test(token));
    if (depth === 0 && /^(\||\s\w+\s)$/.test(token)) operands.push(token, '');
    else operands[operands.length - 1] += token;
  }
  if (!operands.some((each, index) => index % 2 === 1 && /except|intersect/.test(each))) return context;
  const isRooted = (operand: string) => /^\s*([/$]|(id|key|doc|root)\s*\()/.test(operand);
  return operands.map((each, index) => (index % 2 === 1 || isRooted(each) ? each : `//${each.trim()}`)).join('');
}

/** A rule's context without its literals and predicates, which leaves the names of what it matches. */
export function stepsOf(context: string): string {
  let steps = context.replace(/"[^"]*"|'[^']*'/g, '');
  for (let before = ''; steps !== before; ) [before, steps] = [steps, steps.replace(/\[[^[\]]*\]/g, '')];
  return steps;
}
