import type { AsymmetricResult } from '@xml-expect/matchers';
import type { InVitest } from '@xml-expect/matchers/internal';
import { expect } from 'vitest';
import { type SchemaMatchers, schemaMatchers } from './index';

expect.extend(schemaMatchers);

export * from './index';

declare module 'vitest' {
  interface Assertion extends InVitest<SchemaMatchers> {}
  interface AsymmetricMatchersContaining extends SchemaMatchers<AsymmetricResult> {}
}
