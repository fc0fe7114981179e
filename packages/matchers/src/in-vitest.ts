/** What the assertion's own `toBe` returns: nothing, or in Vitest 5 a promise after `resolves`, `rejects` and `poll`. */
// biome-ignore lint/suspicious/noConfusingVoidType: it becomes the return type of a matcher
type ResultOf<Assertion> = Assertion extends { toBe(expected: unknown): infer Result } ? Result : void;

/**
 * Matchers as members of Vitest's `Assertion`. That interface has other type parameters in Vitest 5 than in 3 and 4, so
 * we cannot name the one for its result, and each matcher reads it from its `this`.
 */
export type InVitest<Matchers> = {
  [Name in keyof Matchers]: Matchers[Name] extends (...values: infer Values) => unknown
    ? <Assertion>(this: Assertion, ...values: Values) => ResultOf<Assertion>
    : never;
};
