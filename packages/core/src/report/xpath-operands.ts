// Takes the text of a valid XPath expression apart at its outermost operator, so that a report can quote the parts.
import { withoutLiterals } from '../xpath/syntax';

export interface Operation {
  /** An operator such as "and" or "<=", or the name of a function. */
  readonly operator: string;
  readonly operands: readonly string[];
}

// From the weakest binding to the strongest. A word is an operator only after something that can end an operand.
const OPERATORS = [
  /(?<=[\w.*)\]]\s+|[)\]_])or(?![\w.:-])/g,
  /(?<=[\w.*)\]]\s+|[)\]_])and(?![\w.:-])/g,
  /!=|(?<![<>])=/g,
  /[<>]=?/g,
];

/** The text with its literals, and all that stands inside brackets, blanked out at the same length. */
function outermost(text: string): string {
  let depth = 0;
  return withoutLiterals(text).replace(/./gs, (character) => {
    if (')]'.includes(character)) depth--;
    const shown = depth > 0 ? '_' : character;
    if ('(['.includes(character)) depth++;
    return shown;
  });
}

function splitAt(text: string, separator: RegExp): Operation | undefined {
  const matches = [...outermost(text).matchAll(separator)];
  const starts = [0, ...matches.map((match) => match.index + match[0].length)];
  const operands = starts.map((start, index) => text.slice(start, matches[index]?.index).trim());
  return matches[0] && { operator: matches[0][0], operands };
}

/** Undefined for an expression that is neither a logical operation, a comparison nor a call. */
export function operationOf(expression: string): Operation | undefined {
  const text = expression.trim();
  const operation = OPERATORS.map((operator) => splitAt(text, operator)).find(Boolean);
  const [call, name = ''] = /^([\w-]*)\s*\(_*\)$/.exec(outermost(text)) ?? [];
  if (operation || !call) return operation;
  const inner = text.slice(text.indexOf('(') + 1, -1);
  return name ? { operator: name, operands: splitAt(inner, /,/g)?.operands ?? [inner.trim()] } : operationOf(inner);
}

export const isConstant = (text: string): boolean => /^("[^"]*"|'[^']*'|-?\.?\d[\d.]*|(true|false)\(\))$/.test(text);
