import { quoted } from '../base/printable';
import type { Expression, PathExpression } from './library';
import type { Scope } from './scope';
import { decodeName, withoutLiterals } from './syntax';
import { type Result, toText, toValue } from './values';
import type { XPathError } from './xpath-error';

// XPath 1.0 orders only numbers. Any other text makes `<` and `>` false, so an assertion of absence would always pass.

const DATE_OR_TIME = /^\s*(\d{4}-\d\d|\d\d:\d\d)/;

function cannotOrder(text: string, scope: Scope): XPathError {
  return scope.error(
    `${quoted(text, 40)} is no number, and XPath 1.0 orders only numbers, so the comparison could never be true. ` +
      `To compare dates, compare their digits: translate(substring(., 1, 10), '-', '') > 20260101`,
  );
}

/**
 * Throws if a literal or a variable that is no number stands beside `<` or `>`, even where evaluation would not reach
 * it.
 */
export function refuseToOrderTexts(operands: readonly Expression[], scope: Scope): void {
  for (const operand of operands) {
    let inner: PathExpression = operand;
    while (inner.filter && !inner.locationPath) inner = inner.filter;
    const { str, variable } = inner as { str?: string; variable?: string };
    const value = variable === undefined ? str : scope.options.variables?.[decodeName(variable)];
    if (typeof value === 'string' && Number.isNaN(toValue(value).numberValue())) throw cannotOrder(value, scope);
  }
  // Without its quotes, a date is a subtraction.
  const bare = /[<>]=?\s*(\d{4}-\d\d-\d\d)|(\d{4}-\d\d-\d\d)\s*[<>]/.exec(withoutLiterals(scope.path));
  if (bare) throw cannotOrder(bare[1] ?? bare[2] ?? '', scope);
}

/** Throws if two values that are compared by `<` or `>` turn out to be dates, as in `@from > @to`. */
export function refuseToOrderDates(left: Result, right: Result, scope: Scope): void {
  if (typeof left === 'number' || typeof right === 'number') return;
  if (DATE_OR_TIME.test(toText(left)) && DATE_OR_TIME.test(toText(right))) throw cannotOrder(toText(left), scope);
}
