import { createRequire } from 'node:module';
import type { Matcher } from './to-matcher';

interface Expect {
  extend(matchers: Record<string, Matcher>): void;
}

/** Registers matchers with Jest's global `expect`, or with that of `@jest/globals` under `injectGlobals: false`. */
export function extendJest(matchers: Record<string, Matcher>): void {
  (findExpect() ?? missing()).extend(matchers);
}

function findExpect(): Expect | undefined {
  const { expect } = globalThis as { expect?: Expect };
  if (typeof expect?.extend === 'function') return expect;
  try {
    // Inside a test, Jest answers this request itself. Anywhere else it throws.
    return createRequire(import.meta.url)('@jest/globals').expect;
  } catch {
    return undefined;
  }
}

function missing(): never {
  throw new Error(
    "Jest's expect is not there. Import this from a test or from setupFilesAfterEnv, or call expect.extend(matchers) yourself.",
  );
}
