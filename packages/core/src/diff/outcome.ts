import { synchronousAnswer } from '../base/answer';
import { once } from '../base/groups';
import { run } from '../base/recursion';
import type { XmlNode } from '../tree/node';
import type { Comparator } from './comparator';
import { Engine } from './engine';
import { comparisonOf, differenceOf, type NodeComparison } from './node-comparison';

/** The verdict on two nodes, and the differences behind it. */
export interface Outcome {
  readonly comparator: Comparator;
  readonly control: XmlNode;
  readonly test: XmlNode;
  readonly passes: boolean;
  /** The comparisons that fail the check. */
  comparisons(): readonly NodeComparison[];
  /** Whether a controller ended the run early. */
  readonly stopped: boolean;
}

/**
 * Gives the verdict on two nodes. If callbacks are watching, the engine runs in full at once. Otherwise it stops at the
 * first failure, and collects the differences only when they are asked for.
 */
export function decide(
  comparator: Comparator,
  control = comparator.control.root,
  test = comparator.test.root,
): Outcome {
  const isKnownToPass = comparator.chooseIds(control, test);
  const fullRun = once(() => runInFull(comparator, control, test));
  const comparisons = () => fullRun().comparisons;
  if (!comparator.settings.effects.isWatched)
    return {
      comparator,
      control,
      test,
      passes: isKnownToPass || comparator.passes(control, test),
      comparisons,
      stopped: false,
    };
  return { comparator, control, test, passes: comparisons().length === 0, comparisons, stopped: fullRun().stopped };
}

/** The outcome for two nodes that are known to fail. The user's listeners do not hear of it. */
export function silentOutcome(
  comparator: Comparator,
  control = comparator.control.root,
  test = comparator.test.root,
): Outcome {
  comparator.chooseIds(control, test);
  const comparisons = () => firstFailures(comparator, control, test, Number.POSITIVE_INFINITY);
  return { comparator, control, test, passes: false, stopped: false, comparisons };
}

/** The first comparisons that fail, without any listener hearing of them. */
export function firstFailures(
  comparator: Comparator,
  control: XmlNode,
  test: XmlNode,
  count: number,
): NodeComparison[] {
  const comparisons: NodeComparison[] = [];
  const record = (comparison: NodeComparison) =>
    !comparator.fails(comparison.result) || comparisons.push(comparison) < count;
  run(new Engine(comparator, comparator.pair, { seesEverything: false, record }).compare(control, test));
  return comparisons;
}

function runInFull(comparator: Comparator, control: XmlNode, test: XmlNode) {
  const { comparisonListeners = [], differenceListeners = [], comparisonController: controller } = comparator.settings;
  const seesEverything = comparisonListeners.length + differenceListeners.length > 0 || controller !== undefined;
  const comparisons: NodeComparison[] = [];
  let wantsToStop = false;

  const record = (comparison: NodeComparison) => {
    const { result } = comparison;
    if (comparator.fails(result)) comparisons.push(comparison);
    if (!seesEverything) return true;
    const publicComparison = comparisonOf(comparison, comparator);
    for (const listener of comparisonListeners) listener(publicComparison, result);
    if (result === 'EQUAL') return true;
    for (const listener of differenceListeners) listener(publicComparison, result);
    if (controller)
      wantsToStop ||= synchronousAnswer(controller(differenceOf(publicComparison, result)), 'The comparisonController');
    // A controller may stop only after a failure. Otherwise the part that was never compared would pass.
    return !wantsToStop || comparisons.length === 0;
  };

  const stopped = !run(new Engine(comparator, comparator.pair, { seesEverything, record }).compare(control, test));
  return { comparisons, stopped };
}
