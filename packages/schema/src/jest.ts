import type {} from '@jest/expect';
import type { AsymmetricResult } from '@xml-expect/matchers';
import { extendJest } from '@xml-expect/matchers/internal';
import type {} from 'expect';
import { type SchemaMatchers, schemaMatchers } from './index';

extendJest(schemaMatchers);

export * from './index';

declare global {
  namespace jest {
    interface Matchers<R> extends SchemaMatchers<R> {}
    interface Expect extends SchemaMatchers<AsymmetricResult> {}
    interface InverseAsymmetricMatchers extends SchemaMatchers<AsymmetricResult> {}
  }
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>> extends SchemaMatchers<R> {}
  interface AsymmetricMatchers extends SchemaMatchers<AsymmetricResult> {}
}

declare module '@jest/expect' {
  interface Matchers<R extends void | Promise<void>> extends SchemaMatchers<R> {}
  interface AsymmetricMatchers extends SchemaMatchers<AsymmetricResult> {}
}
