import { addAssertion, type ChaiPlugin } from '@xml-expect/chai/internal';
import { declareAssertion } from '@xml-expect/core/internal';
import { type Matcher, toMatchers } from '@xml-expect/matchers/internal';
import { checkValidXml, type SchemaInput, type ValidationOptions } from './xml-schema';

/** The matcher as it is called. Each runner's types extend this. */
export interface SchemaMatchers<Result = void> {
  /** Passes if the XML is valid against an XSD, RELAX NG or DTD schema. */
  toBeValidXml(schema: SchemaInput, options?: ValidationOptions): Result;
}

const validXml = declareAssertion({
  matcher: 'toBeValidXml',
  chai: 'validXml',
  parameters: ['schema'],
  check: checkValidXml,
});

/** `toBeValidXml`, for any `expect.extend`. */
export const schemaMatchers: Record<keyof SchemaMatchers, Matcher> = toMatchers([validXml], {});

/** The Chai plugin that adds `validXml`. */
export const schemaPlugin: ChaiPlugin = (chai, utils) => addAssertion(chai, utils, validXml, {});

declare global {
  namespace Chai {
    interface Assertion {
      /** Passes if the XML is valid against an XSD, RELAX NG or DTD schema. */
      validXml(schema: SchemaInput, options?: ValidationOptions, message?: string): Assertion;
    }
  }
}
