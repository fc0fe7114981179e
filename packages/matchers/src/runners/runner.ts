import type { Runner } from '@xml-expect/core/internal';
import type { SnapshotContext } from './context';
import { jestRunner } from './jest';
import { playwrightRunner } from './playwright';
import { vitestRunner } from './vitest';

/** What golden files need to know of the runner that has called a matcher. */
export function runnerOf(context: SnapshotContext): Runner {
  // Only a direct call has `promise`.
  if (context.promise === undefined) return { isAsymmetric: true };
  if ('soft' in context) return vitestRunner(context);
  if (context.snapshotState) return jestRunner(context);
  return playwrightRunner() ?? { testPath: context.testPath };
}
