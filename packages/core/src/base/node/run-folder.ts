// A temporary folder that the workers of one test run share. It is named after the runner's main process, and is
// removed when that ends.

import { once } from '../groups';

import { printable } from '../printable';
import { builtIn, codeOf, fs, realProcess, sleep } from './built-ins';
import { identityOfFile, replaceFile } from './files';

// The scripts that the runners start in their worker processes.
const WORKER_SCRIPT = /[\\/](jest-worker|tinypool|vitest[\\/]dist[\\/]workers|playwright[\\/]lib|mocha[\\/]lib)[\\/]/;

// A worker cannot know whether it is the last. So this script, in a process of its own, waits for the main process.
// Its pauses grow from 10 ms to 5 s, so a short run is cleaned up at once, and watch mode costs next to nothing.
const CLEAN_UP = `
  const [, pid, folder] = process.argv;
  (function check(pause) {
    try {
      process.kill(Number(pid), 0);
      setTimeout(check, pause, Math.min(pause * 1.05, 5000));
    } catch {
      require('node:fs').rmSync(folder, { recursive: true, force: true });
    }
  })(10);`;

const LOCK_PAUSE_MS = 5;
const LOCK_PATIENCE_MS = 120_000;

const thisRun = once(() => {
  const { argv, env, pid, ppid, getuid } = realProcess();
  const { isMainThread } = builtIn('worker_threads');
  const isWorkerProcess = isMainThread && (WORKER_SCRIPT.test(argv[1] ?? '') || env.NODE_TEST_CONTEXT !== undefined);
  const mainPid = isWorkerProcess ? ppid : pid;
  const folder = builtIn('path').join(builtIn('os').tmpdir(), `xml-expect-run-${getuid?.() ?? 0}-${mainPid}`);
  return { folder, mainPid, isMain: isMainThread && !isWorkerProcess };
});

/** Names the test file, or else the worker, for an assertion that does not come through `expect.extend`. */
export function guessTestFile(): string {
  const { argv, env } = realProcess();
  const { expect, __vitest_worker__: worker } = globalThis as {
    expect?: { getState?(): { testPath?: string } };
    __vitest_worker__?: { filepath?: string };
  };
  return worker?.filepath ?? expect?.getState?.().testPath ?? `${argv[1]} ${env.MOCHA_WORKER_ID}`;
}

function createFolder(): void {
  const { folder, mainPid, isMain } = thisRun();
  const process = realProcess();
  try {
    fs.mkdirSync(folder, { mode: 0o700 });
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    // What is stored here can end up in the user's files, so nobody else may have made the folder.
    if (!process.getuid || fs.lstatSync(folder).uid === process.getuid()) return;
    throw new Error(`Golden files need the temporary folder ${printable(folder, 300)}, but another user owns it.`);
  }
  if (isMain) process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  else {
    const env = { ...process.env, NODE_OPTIONS: '' };
    const options = { detached: true, stdio: 'ignore', windowsHide: true, cwd: builtIn('os').tmpdir(), env } as const;
    builtIn('child_process')
      .spawn(process.execPath, ['-e', CLEAN_UP, String(mainPid), folder], options)
      .unref();
  }
}

function recordPathOf(goldenPath: string): string {
  const name = builtIn('crypto').createHash('sha256').update(identityOfFile(goldenPath)).digest('hex');
  return builtIn('path').join(thisRun().folder, name);
}

/** Whether some worker of this run has stored a record about a golden file. */
export const hasRecord = (goldenPath: string): boolean =>
  fs.existsSync(thisRun().folder) && fs.existsSync(recordPathOf(goldenPath));

/** Lets `work` change the run's record about a golden file, while all other workers wait for their turn. */
export function withRecord<Stored, Result>(
  goldenPath: string,
  empty: Stored,
  work: (record: Stored) => Result,
): Result {
  createFolder();
  const path = recordPathOf(goldenPath);
  lock(`${path}.lock`, goldenPath);
  try {
    const record: Stored = fs.existsSync(path) ? JSON.parse(fs.readFileSync(path, 'utf8')) : empty;
    try {
      return work(record);
    } finally {
      replaceFile(path, Buffer.from(JSON.stringify(record)));
    }
  } finally {
    fs.unlinkSync(`${path}.lock`);
  }
}

function lock(path: string, goldenPath: string): void {
  for (let waited = 0; waited < LOCK_PATIENCE_MS; waited += LOCK_PAUSE_MS) {
    try {
      fs.writeFileSync(path, String(realProcess().pid), { flag: 'wx' });
      return;
    } catch (error) {
      // Windows answers EPERM for a file that is just being removed.
      if (!['EEXIST', 'EPERM'].includes(codeOf(error))) throw error;
    }
    if (isAbandoned(path)) fs.rmSync(path, { force: true });
    else sleep(LOCK_PAUSE_MS);
  }
  throw new Error(`Another worker has been busy with the golden file ${printable(goldenPath, 300)} for two minutes.`);
}

/** Whether the process that holds a lock has ended. The signal 0 only asks whether it exists. */
function isAbandoned(lockPath: string): boolean {
  try {
    const pid = Number(fs.readFileSync(lockPath, 'utf8'));
    return pid > 0 && !realProcess().kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}
