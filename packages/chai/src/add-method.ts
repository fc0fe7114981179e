import { type XmlDefaults, XmlParseError } from '@xml-expect/core';
import type { Assertion } from '@xml-expect/core/internal';
import { Asserter, blamingCaller, describeValue, refuseSurplus } from '@xml-expect/core/internal';

type Method = (this: object, ...values: unknown[]) => void;
type Entry = (...values: never[]) => unknown;

/** What the plugin uses of Chai 4, 5 and 6. It never imports Chai, and so serves whichever one calls it. */
export interface ChaiLike {
  Assertion: {
    addMethod(name: string, method: Method): void;
    addChainableMethod(name: string, method: Method, onAccess: (this: object) => void): void;
  };
  AssertionError: new (message: string, details?: object) => Error;
  assert: object;
}

export interface ChaiUtilsLike {
  flag(assertion: object, key: string, ...value: [] | [unknown]): unknown;
}

/** A plugin for `chai.use`. */
export type ChaiPlugin = (chai: ChaiLike, utils: ChaiUtilsLike) => void;

/** Not through `this.assert`, which would rewrite any `#{this}` in the user's XML. */
export function asserterFor(chai: ChaiLike, prefix?: unknown): Asserter {
  return new Asserter((message, details) => new chai.AssertionError(message, details), {
    prefix: prefix ? String(prefix) : '',
  });
}

/** Chai's assertions end with an optional message. */
export function messageIn(last: unknown): string | undefined {
  if (last === undefined || typeof last === 'string') return last;
  throw new TypeError(`After the options there can only be a message, but there is ${describeValue(last)}.`);
}

function methodFor(
  chai: ChaiLike,
  { flag }: ChaiUtilsLike,
  { chai: name, parameters, check }: Assertion,
  defaults: XmlDefaults,
): Method {
  const count = parameters.length + 1;
  return function method(...values) {
    refuseSurplus(name, values, count + 1);
    const negated = flag(this, 'negate') === true;
    const asserter = asserterFor(chai, messageIn(values[count]) ?? flag(this, 'message'));
    // Chai keeps the function that the user called in `ssfi`.
    blamingCaller(flag(this, 'ssfi') as Entry, () => {
      asserter.check(() => check(flag(this, 'object'), { defaults, negated }, ...values.slice(0, count)), negated);
    });
  };
}

/** Adds an assertion. One that needs no argument asserts without brackets too, as Chai's own `to.be.true` does. */
export function addAssertion(chai: ChaiLike, utils: ChaiUtilsLike, assertion: Assertion, defaults: XmlDefaults): void {
  const { chai: name, parameters } = assertion;
  const method = methodFor(chai, utils, assertion, defaults);
  if (parameters.length > 0) {
    chai.Assertion.addMethod(name, method);
    return;
  }
  const undecided = `${name} is undecided`;
  chai.Assertion.addChainableMethod(
    name,
    function (...values) {
      utils.flag(this, undecided, false);
      method.apply(this, values);
    },
    function () {
      try {
        method.call(this);
      } catch (error) {
        if (!(error instanceof XmlParseError) || error.reason !== 'limit') throw error;
        // Brackets may follow, and raise the limit. If none do, the error comes late, but it comes.
        utils.flag(this, undecided, true);
        queueMicrotask(() => {
          if (utils.flag(this, undecided)) throw error;
        });
      }
    },
  );
}
