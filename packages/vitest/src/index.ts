import { type AsymmetricResult, matchers, type XmlMatchers } from '@xml-expect/matchers';
import { expect } from 'vitest';

expect.extend(matchers);

export * from '@xml-expect/matchers';

declare module 'vitest' {
  interface Assertion extends XmlMatchers {}
  interface AsymmetricMatchersContaining extends XmlMatchers<AsymmetricResult> {}
}
