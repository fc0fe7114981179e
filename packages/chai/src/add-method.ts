import type { XmlDefaults } from '@xml-expect/core';
import { Asserter, blamingCaller, type Check } from '@xml-expect/core/internal';

type Entry = (...values: never[]) => unknown;

/** What the plugin uses of Chai 4, 5 and 6. It never imports Chai, and so serves whichever one calls it. */
export interface ChaiLike {
  Assertion: { addMethod(name: string, method: (this: object, ...values: unknown[]) => void): void };
  AssertionError: new (message: string, details?: object) => Error;
  assert: object;
}

export interface ChaiUtilsLike {
  flag(assertion: object, key: string): unknown;
}

/** A plugin for `chai.use`. */
export type ChaiPlugin = (chai: ChaiLike, utils: ChaiUtilsLike) => void;

/** Not through `this.assert`, which would rewrite any `#{this}` in the user's XML. */
export function asserterFor(chai: ChaiLike, prefix?: unknown): Asserter {
  return new Asserter(
    (message, details) => new chai.AssertionError(prefix ? `${prefix}: ${message}` : message, details),
  );
}

export function addMethod(
  chai: ChaiLike,
  { flag }: ChaiUtilsLike,
  name: string,
  check: Check,
  defaults: XmlDefaults,
): void {
  chai.Assertion.addMethod(name, function (...values) {
    const negated = flag(this, 'negate') === true;
    // Chai keeps the function that the user called in `ssfi`.
    blamingCaller(flag(this, 'ssfi') as Entry, () => {
      asserterFor(chai, flag(this, 'message')).assert(
        check(flag(this, 'object'), { defaults, negated }, ...values),
        negated,
      );
    });
  });
}
