// Small operations on the text of an XPath expression, which leave its string literals and comments alone.

const LITERAL_OR_COMMENT = /"[^"]*"|'[^']*'|\(:.*?:\)|Q\{[^}]*\}/gs;
const NAME = '[\\p{L}_][\\p{L}\\p{N}_.-]*(?::[\\p{L}_][\\p{L}\\p{N}_.-]*)?';

/** Matches `$name`, and captures the name. */
export const VARIABLE = new RegExp(`\\$(${NAME})`, 'gu');
const CALL = new RegExp(`(?<![\\p{L}\\p{N}_.:$@-])(${NAME})\\s*\\(`, 'gu');

/** The text with its literals and comments blanked out, at the same length. */
const code = (text: string) => text.replace(LITERAL_OR_COMMENT, ({ length }) => ' '.repeat(length));

/** The same, with what stands between brackets blanked out too, as underscores. */
export function outermost(text: string, brackets = '([{)]}'): string {
  const [opening, closing] = [brackets.slice(0, brackets.length / 2), brackets.slice(brackets.length / 2)];
  let depth = 0;
  return code(text).replace(/./gs, (character) => {
    if (closing.includes(character)) depth--;
    const shown = depth > 0 ? '_' : character;
    if (opening.includes(character)) depth++;
    return shown;
  });
}

export const variablesIn = (text: string): string[] => [
  ...new Set([...code(text).matchAll(VARIABLE)].map(([, name]) => name as string)),
];

/** Replaces the start of each call, such as "current(", with what `replace` gives for it, if that is not undefined. */
export function withCallsReplaced(
  text: string,
  replace: (name: string, arity: () => number) => string | undefined,
): string {
  let result = text;
  for (const { 0: start, 1: name, index } of [...code(text).matchAll(CALL)].reverse()) {
    const rest = () => text.slice(index + start.length);
    const arity = () => (/^\s*\)/.test(rest()) ? 0 : (outermost(rest()).split(')')[0] as string).split(',').length);
    result =
      result.slice(0, index) +
      (replace(name as string, arity) ?? text.slice(index, index + start.length)) +
      result.slice(index + start.length);
  }
  return result;
}

/** An expression that selects, from the document, all nodes that an XSLT pattern matches: `a | /b` gives `//a | /b`. */
export function selecting(pattern: string): string {
  const bars = [...outermost(pattern).matchAll(/\||(?<=[\s)\]])union(?=[\s(])/g)];
  const starts = [0, ...bars.map(({ 0: bar, index }) => index + bar.length)];
  const alternatives = starts.map((start, index) => pattern.slice(start, bars[index]?.index).trim());
  const isRooted = (alternative: string) => /^\s*(\/|\$|(id|doc|root)\s*\()/.test(code(alternative));
  // In parentheses, a union or an `except` is one step.
  const relative = alternatives.filter((alternative) => !isRooted(alternative));
  const anywhere = relative.map((alternative) =>
    /^\(|\s(except|intersect)\s/.test(outermost(alternative)) ? `//(${alternative})` : `//${alternative}`,
  );
  return [...alternatives.filter(isRooted), ...anywhere].join(' | ');
}

export const asString = (text: string): string => `'${text.replaceAll("'", "''")}'`;
