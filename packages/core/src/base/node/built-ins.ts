// Node's own modules, as they are behind a test's mocks. Golden files must not land in `jest.mock('fs')`, memfs or
// mock-fs, where each would seem to be missing, be written, and pass.

import Module, { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';

interface BuiltIns {
  child_process: typeof import('node:child_process');
  crypto: typeof import('node:crypto');
  fs: typeof import('node:fs');
  os: typeof import('node:os');
  path: typeof import('node:path');
  worker_threads: typeof import('node:worker_threads');
}

/** Jest replaces `require` and `createRequire`, but not `Module._load`. Bun has only the latter two. */
export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  const loader = Module as unknown as { _load?(name: string): BuiltIns[Name] | undefined };
  return loader._load?.(`node:${name}`) ?? createRequire(process.execPath)(`node:${name}`);
}

/** A copy, taken before any test can spy on the module's functions. */
const original: BuiltIns['fs'] = { ...builtIn('fs') };

/**
 * Runs work that needs the real file system, such as a `require` on demand. A test's spies on `fs` are taken off
 * meanwhile, and so is mock-fs.
 */
export function withoutMocks<Result>(work: () => Result): Result {
  const shared = builtIn('fs');
  const spies = Object.entries(shared).filter(([name, value]) => value !== Reflect.get(original, name));
  // mock-fs replaces `fs.createWriteStream`, so where no function is replaced, mock-fs is not in use either.
  if (spies.length === 0) return work();
  // mock-fs diverts all other functions through this field of Node's native binding.
  const binding = nativeBinding();
  const mocked = binding._mockedBinding;
  delete binding._mockedBinding;
  for (const [name] of spies) Reflect.set(shared, name, Reflect.get(original, name));
  try {
    return work();
  } finally {
    for (const [name, spy] of spies) Reflect.set(shared, name, spy);
    if (mocked) binding._mockedBinding = mocked;
  }
}

function nativeBinding(): { _mockedBinding?: object } {
  try {
    return Reflect.get(realProcess(), 'binding')('fs');
  } catch {
    // Where the binding is out of reach, mock-fs cannot have diverted it either.
    return {};
  }
}

/** Makes each function of an object run without mocks, and those of its functions too, as in `realpathSync.native`. */
const unmocked = <Target extends object>(target: Target): Target =>
  new Proxy(target, {
    get: (_, name) => unmocked(Reflect.get(target, name) as object),
    apply: (_, __, values) => withoutMocks(() => Reflect.apply(target as () => unknown, undefined, values)),
  });

/** The functions of `fs`, on the real file system. */
export const fs = unmocked(original);

/** Jest gives each test file a copy of `process`, whose `exit` event never comes. */
export const realProcess = (): NodeJS.Process => runInThisContext('process');

/** Blocks the thread. Assertions are synchronous, and timers may be fake. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export const codeOf = (error: unknown): string => (error as { code?: string }).code ?? '';

export const uniqueName = (): string => builtIn('crypto').randomUUID();
