import type { ComparisonController } from '../plugins';

/** Controllers for the `comparisonController` option. */
export const ComparisonControllers: {
  /**
   * Never stops.
   *
   * @example
   * expect('<a>2</a>').not.toBeSimilarXml('<a>1</a>', { comparisonController: ComparisonControllers.Default });
   */
  readonly Default: ComparisonController;
  /**
   * Stops at the first DIFFERENT outcome.
   *
   * @example
   * expect('<a>2</a>').not.toBeSimilarXml('<a>1</a>', { comparisonController: ComparisonControllers.StopWhenDifferent });
   */
  readonly StopWhenDifferent: ComparisonController;
  /**
   * Stops at the first SIMILAR or DIFFERENT outcome that fails the check.
   *
   * @example
   * expect('<a>2</a>').not.toBeSimilarXml('<a>1</a>', { comparisonController: ComparisonControllers.StopWhenSimilar });
   */
  readonly StopWhenSimilar: ComparisonController;
} = {
  Default: () => false,
  StopWhenDifferent: ({ result }) => result === 'DIFFERENT',
  StopWhenSimilar: ({ result }) => result !== 'EQUAL',
};
