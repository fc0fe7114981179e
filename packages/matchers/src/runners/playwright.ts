// What golden files need of Playwright Test.

import type { Runner } from '@xml-expect/core/internal';
import { environment, requireAsMainScript } from '@xml-expect/core/internal';
import { EXPECTED_TO_FAIL, POLLING } from './context';

interface Step {
  category: string;
  steps: Step[];
  endWallTime?: number;
}

interface TestInfo {
  file: string;
  testId: string;
  retry: number;
  expectedStatus: string;
  config: { updateSnapshots: string };
  _steps?: Step[];
}

// By default Playwright writes a missing snapshot in CI too, but fails the test. We pass when we write, so we must not.
const MODES: Record<string, Runner['writes']> = {
  all: 'all',
  changed: 'all',
  missing: 'newOutsideCi',
  default: 'newOutsideCi',
  none: 'none',
};

/** Undefined outside a test of Playwright. */
function testInfo(): TestInfo | undefined {
  if (environment().TEST_WORKER_INDEX === undefined) return undefined;
  try {
    return (requireAsMainScript('playwright/test') as { test: { info(): TestInfo } }).test.info();
  } catch {
    return undefined;
  }
}

/** How many assertions are running, one inside the other. Inside `expect.poll` and `toPass`, ours is the second. */
function depthOfAssertions(steps: readonly Step[]): number {
  const unfinished = steps.filter(({ endWallTime }) => !endWallTime);
  return Math.max(0, ...unfinished.map((step) => Number(step.category === 'expect') + depthOfAssertions(step.steps)));
}

export function playwrightRunner(): Runner | undefined {
  const info = testInfo();
  if (!info) return undefined;
  const { file, testId, retry, expectedStatus, config, _steps: steps } = info;
  const isPolling = steps !== undefined && depthOfAssertions(steps) > 1;
  return {
    testPath: file,
    triesWorkingDirectory: true,
    writes: steps && MODES[config.updateSnapshots],
    updateFlag: '--update-snapshots',
    refusal: expectedStatus === 'failed' ? EXPECTED_TO_FAIL : isPolling ? POLLING : undefined,
    // The tests of one file, and the attempts of one test, can each run in another worker.
    claimant: { unit: `${testId} ${retry}`, execution: info, test: testId, attempt: retry },
  };
}
