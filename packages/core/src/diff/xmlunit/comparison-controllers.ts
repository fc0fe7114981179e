import type { ComparisonController } from '../plugins';

/** Controllers for the `comparisonController` option. */
export const ComparisonControllers: {
  /** Never stops. */
  readonly Default: ComparisonController;
  /** Stops at the first DIFFERENT outcome. */
  readonly StopWhenDifferent: ComparisonController;
  /** Stops at the first SIMILAR or DIFFERENT outcome that fails the check. */
  readonly StopWhenSimilar: ComparisonController;
} = {
  Default: () => false,
  StopWhenDifferent: ({ result }) => result === 'DIFFERENT',
  StopWhenSimilar: ({ result }) => result !== 'EQUAL',
};
