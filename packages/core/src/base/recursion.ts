/**
 * A recursive function written as a generator: it yields a call of its own kind and is resumed with the result.
 * `run` keeps the calls on the heap, so the depth of a document can never overflow the stack.
 */
export interface Recursion<Inner, Result = Inner> extends Generator<Recursion<Inner>, Result, Inner> {}

export function run<Inner, Result = Inner>(first: Recursion<Inner, Result>): Result {
  const callers: Recursion<Inner, unknown>[] = [];
  let current: Recursion<Inner, unknown> = first;
  let step = current.next();
  for (;;) {
    if (step.done) {
      const caller = callers.pop();
      if (!caller) return step.value as Result;
      current = caller;
      step = current.next(step.value as Inner);
    } else {
      callers.push(current);
      current = step.value;
      step = current.next();
    }
  }
}

/** A call whose result is known at once. */
// biome-ignore lint/correctness/useYield: it has to be a generator like the calls that do recurse
export function* immediately<Result, Inner = Result>(result: Result): Recursion<Inner, Result> {
  return result;
}
