import { printable } from '../base/printable';
import { hasMethod, synchronousAnswer, tagOf } from '../base/shape';
import type { Hole } from './tree';
import { trim } from './whitespace';

/** What `expect.any(String)`, `expect.stringMatching(...)` and their kin return in Jest and Vitest. */
export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean;
}

/** A test for a text: a RegExp that must be found in it, a predicate, or an asymmetric matcher. */
export type ValueTest = RegExp | ((value: string) => unknown) | AsymmetricMatcher;

interface RunnersMatcher extends AsymmetricMatcher {
  inverse?: boolean;
  sample?: unknown;
  getExpectedType?(): string;
  toAsymmetricMatcher?(): string;
}

export const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Unlike `Number`, this takes no empty text for 0, and no hexadecimal. */
export function parseNumber(text: string): number | undefined {
  const trimmed = trim(text);
  return DECIMAL.test(trimmed) ? Number(trimmed) : undefined;
}

export function parseBoolean(text: string): boolean | undefined {
  const word = trim(text).toLowerCase();
  if (word === 'true' || word === '1') return true;
  return word === 'false' || word === '0' ? false : undefined;
}

export function holeFor(test: unknown): Hole | undefined {
  // `search` ignores lastIndex, which `test` would carry from one call to the next.
  if (tagOf(test) === 'RegExp')
    return { description: String(test), matches: (value) => value.search(test as RegExp) >= 0 };
  if (hasMethod(test, 'asymmetricMatch')) return holeForMatcher(test as RunnersMatcher);
  if (typeof test !== 'function') return undefined;
  const description = test.name || printable(String(test).replace(/\s+/g, ' '), 60);
  return { description, matches: (value) => synchronousAnswer(test(value), 'The predicate') };
}

function holeForMatcher(matcher: RunnersMatcher): Hole {
  const type = matcher.getExpectedType?.();
  const accepts = (value: unknown) => synchronousAnswer(matcher.asymmetricMatch(value), 'The matcher');
  const matches = (text: string) => {
    if (type === 'string') return accepts(text);
    const typed = type === 'boolean' ? parseBoolean(text) : parseNumber(text);
    if (typed === undefined) return accepts(text);
    if (type === 'number' || type === 'boolean') return accepts(typed);
    // A custom matcher does not say what it wants. Negated, it would accept the form that it does not want.
    return matcher.inverse ? accepts(text) && accepts(typed) : accepts(text) || accepts(typed);
  };
  const sample = matcher.sample === undefined ? '' : ` ${String(matcher.sample)}`;
  return { description: matcher.toAsymmetricMatcher?.() ?? String(matcher) + sample, matches };
}
