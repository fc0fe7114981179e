// What golden files need of Vitest 3 and 4.

import type { Runner } from '@xml-expect/core/internal';
import type { SnapshotContext } from './context';
import { EXPECTED_TO_FAIL, POLLING, updateModeOf } from './context';

/** A file, a suite or a test. */
interface Task {
  id: string;
  type: string;
  file?: Task;
  tasks?: Task[];
  fails?: boolean;
  result?: { state?: string; retryCount?: number };
}

interface Worker {
  current?: Task;
  config?: { name?: string; snapshotOptions?: { updateSnapshot?: unknown } };
}

interface VitestContext extends SnapshotContext {
  poll?: boolean;
  /** These two are there from Vitest 4.1. */
  task?: Task;
  assertion?: { __flags?: { _isLastPollAttempt?: boolean } };
}

type SnapshotState = { testFilePath?: string } & Record<string, { increment?(testId: string): void } | undefined>;

const testsIn = (task: Task): Task[] => task.tasks?.flatMap(testsIn) ?? [task];

export function vitestRunner(context: VitestContext): Runner {
  const { testPath, poll, assertion } = context;
  const { current, config } = (globalThis as { __vitest_worker__?: Worker }).__vitest_worker__ ?? {};
  const file = current?.file ?? current;
  // Among concurrent tests, the global `expect` cannot tell which one is calling. So any of them may be the one.
  const running = file ? testsIn(file).filter(({ type, result }) => type === 'test' && result?.state === 'run') : [];
  const test = running.length > 1 ? (context.task ?? current) : running[0];
  const mayFail = running.some(({ fails }) => fails);
  const isEarlyAnswer = poll && !assertion?.__flags?._isLastPollAttempt;
  // Outside a test, the snapshot state is missing, or is that of the file before.
  const snapshots = context.snapshotState as SnapshotState | undefined;
  const counts = test && !mayFail && snapshots?.testFilePath === testPath;
  const unit = `${config?.name} ${testPath}`;
  return {
    testPath,
    writes: updateModeOf(config?.snapshotOptions?.updateSnapshot),
    updateFlag: '-u',
    refusal: mayFail ? EXPECTED_TO_FAIL : isEarlyAnswer ? POLLING : undefined,
    claimant: file && { unit, execution: file, test: test && `${unit} ${test.id}`, attempt: test?.result?.retryCount },
    count(what) {
      if (counts && !(isEarlyAnswer && what === 'unmatched')) snapshots?.[what]?.increment?.(test.id);
    },
  };
}
