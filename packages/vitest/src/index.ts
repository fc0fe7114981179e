import { type AsymmetricResult, matchers, type XmlMatchers } from '@xml-expect/matchers';
import type { InVitest } from '@xml-expect/matchers/internal';
import { expect } from 'vitest';

expect.extend(matchers);

export * from '@xml-expect/matchers';

declare module 'vitest' {
  interface Assertion extends InVitest<XmlMatchers> {}
  interface AsymmetricMatchersContaining extends XmlMatchers<AsymmetricResult> {}
}
