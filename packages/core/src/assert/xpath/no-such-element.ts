import { XPathError } from '../../xpath/xpath-error';
import type { Verdict } from '../verdict';
import { verdict } from '../verdict';

/**
 * Thrown when `at` does not select exactly one element. The assertion then fails; negated, it is an error, since
 * nothing was compared.
 */
export class NoSuchElement extends XPathError {
  constructor(readonly lines: readonly string[]) {
    super(lines.join('\n'));
  }
}

/** Runs a check, and turns a `NoSuchElement` into a failure unless the check is negated. */
export function failingWithoutElement(negated: boolean, check: () => Verdict): Verdict {
  try {
    return check();
  } catch (error) {
    if (negated || !(error instanceof NoSuchElement)) throw error;
    return verdict(false, () => error.lines);
  }
}
