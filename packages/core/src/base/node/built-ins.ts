// Node's own modules, as they are behind a test's mocks. Golden files must not land in `jest.mock('fs')` or in memfs,
// where each would seem to be missing, be written, and pass.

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
export const fs: BuiltIns['fs'] = { ...builtIn('fs') };

/** Loads a library on demand. Node's `require` reads through `fs`, so a test's spies are taken off that meanwhile. */
export function withoutSpies<Library>(load: () => Library): Library {
  const shared = builtIn('fs');
  const spies = Object.entries(shared).filter(([name, value]) => value !== Reflect.get(fs, name));
  for (const [name] of spies) Reflect.set(shared, name, Reflect.get(fs, name));
  try {
    return load();
  } finally {
    for (const [name, spy] of spies) Reflect.set(shared, name, spy);
  }
}

/** Jest gives each test file a copy of `process`, whose `exit` event never comes. */
export const realProcess = (): NodeJS.Process => runInThisContext('process');

/** Blocks the thread. Assertions are synchronous, and timers may be fake. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export const codeOf = (error: unknown): string => (error as { code?: string }).code ?? '';

export const uniqueName = (): string => builtIn('crypto').randomUUID();
