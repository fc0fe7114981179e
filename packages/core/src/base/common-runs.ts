import { once } from './groups';
import { loadDiffSequences } from './libraries';
import { loadOnDemand } from './platform';

const library = once(() => loadOnDemand(loadDiffSequences));

const BASE_BUDGET = 1_000_000;
const BUDGET_PER_ITEM = 20;
const OVER_BUDGET = Symbol('over budget');

/** A stretch of items that two lists share: its length, and the index at which it starts in each list. */
export interface Run {
  length: number;
  first: number;
  second: number;
}

/**
 * The longest common subsequence of two lists, by Myers' algorithm. That is quadratic on shuffled lists, so past a
 * budget of comparisons this gives up and returns undefined.
 */
export function commonRuns<First, Second>(
  first: readonly First[],
  second: readonly Second[],
  areAlike: (a: First, b: Second) => boolean = Object.is,
): Run[] | undefined {
  const runs: Run[] = [];
  let budget = BASE_BUDGET + BUDGET_PER_ITEM * (first.length + second.length);
  const isCommon = (a: number, b: number) => {
    if (budget-- < 0) throw OVER_BUDGET;
    return areAlike(first[a] as First, second[b] as Second);
  };
  try {
    library()(first.length, second.length, isCommon, (length, a, b) => runs.push({ length, first: a, second: b }));
    return runs;
  } catch (error) {
    if (error !== OVER_BUDGET) throw error;
    return undefined;
  }
}
