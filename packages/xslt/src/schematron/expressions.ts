// The only changes that we make to the text of an XPath: other names for some variables and functions, and two in contexts.

import { OWN_PREFIX } from './sheet-writer';

const NAME = '[\\p{L}_][\\p{L}\\p{N}_.-]*(?::[\\p{L}_][\\p{L}\\p{N}_.-]*)?';
const LITERAL = /"[^"]*"|'[^']*'/g;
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
  /** The variables whose values need XPath 2.0, where the rules' own version is 1.0. */
  readonly newerVariables: ReadonlySet<string>;
  /** The variables that hold their error in place of a value, until they are used. */
  readonly deferred?: ReadonlySet<string>;
  /** The parameters of an abstract pattern. */
  readonly parameters?: ReadonlyMap<string, string>;
  /** The names in the stylesheet of variables that hide another of the same name. */
  readonly variables: ReadonlyMap<string, string>;
}

/** An expression of an abstract pattern, with the text of each parameter in place of its name. */
export const filledIn = (text: string, { parameters }: Names): string =>
  text.replace(VARIABLE, (written, name) => parameters?.get(name) ?? written);

export function namesIn(expression: string): { variables: string[]; functions: string[]; hasAnyPrefix: boolean } {
  const tokens = [...expression.matchAll(TOKEN)];
  return {
    variables: tokens.flatMap(([, variable]) => variable ?? []),
    functions: tokens.flatMap(([, , name, bracket]) => (bracket ? (name ?? []) : [])),
    hasAnyPrefix: /\*:(?!:)/.test(expression.replace(LITERAL, '')),
  };
}

/** An expression whose parameters are filled in, as the stylesheet has it. */
export function forSheet(text: string, names: Names): string {
  return text.replace(
    TOKEN,
    (written, variable: string | undefined, name: string, bracket: string | undefined, at: number) => {
      if (!variable) return names.isXPath1 && bracket && MENDED.has(name) ? `${OWN_PREFIX}:${written}` : written;
      const reference = `$${names.variables.get(variable) ?? variable}`;
      const isUse = () => !/^\s*(in\b|as\b|:=)/.test(text.slice(at + written.length));
      return names.deferred?.has(variable) && isUse() ? `${OWN_PREFIX}:value(${reference})` : reference;
    },
  );
}

/** A predicate, without what its brackets hold, is surely no number if one of these matches it. */
const NO_NUMBER = [
  /<|=(?!>)|(?<!=)>|\s(and|or|eq|ne|lt|le|gt|ge|satisfies|castable|instance)\s/,
  /^\s*(not|exists|empty|boolean|contains|matches|(starts|ends)-with|normalize-space|string|text)\s*\(\)\s*$/,
  // A path, or a union of paths.
  /^\s*[@.*\p{L}_](?:[\p{L}\p{N}_.:@/[\]-]|(?<=[/:@])\*|\s*\|\s*)*\s*$/u,
];

/**
 * In a pattern, SaxonJS takes a computed number for a boolean, so that `i[$n]` matches each `i`. We spell out what a predicate
 * means wherever it might be a number. That is right for any predicate, and only slower.
 */
export function withPositionsSpelledOut(context: string): string {
  const spelled = (predicate: string) => {
    const outermost = predicate.replace(LITERAL, "''").match(/[^()[\]]+|./gs) ?? [];
    let depth = 0;
    const top = outermost
      .filter((piece) => (/[([]/.test(piece) ? depth++ : /[)\]]/.test(piece) ? --depth : depth) === 0)
      .join('');
    if (/^\s*\d+\s*$/.test(top) || (NO_NUMBER.some((sign) => sign.test(top)) && !/\b(then|return)\b/.test(top)))
      return predicate;
    const value = `$${OWN_PREFIX}:predicate`;
    const isNumber = `${value} instance of Q{http://www.w3.org/2001/XMLSchema}numeric`;
    return `position() = (let ${value} := (${predicate}) return if (${isNumber}) then number(${value}[1]) else if (${value}) then position() else 0)`;
  };
  let [result, inside, depth] = ['', '', 0];
  for (const token of context.match(/"[^"]*"|'[^']*'|./gs) ?? []) {
    if (token === ']' && --depth === 0) [result, inside] = [result + spelled(inside), ''];
    if (depth > 0) inside += token;
    else result += token;
    if (token === '[') depth++;
  }
  return result + inside;
}

/** Whether a context might match an attribute, a text, a comment or an instruction. It errs towards yes. */
export const mayMatchLeaves = (context: string): boolean => /[@($]|attribute|(?<![\w-])\./.test(stepsOf(context));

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
  let steps = context.replace(LITERAL, '');
  for (let before = ''; steps !== before; ) [before, steps] = [steps, steps.replace(/\[[^[\]]*\]/g, '')];
  return steps;
}
