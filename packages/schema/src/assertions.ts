import { addAssertion, type ChaiPlugin } from '@xml-expect/chai/internal';
import { declareAssertion } from '@xml-expect/core/internal';
import { type Matcher, toMatchers } from '@xml-expect/matchers/internal';
import { checkValidXml, type SchemaInput, type ValidationOptions } from './xml-schema';

/** The matcher as it is called. Each runner's types extend this. */
export interface SchemaMatchers<Result = void> {
  /**
   * Passes if the XML is valid against an XSD, a WSDL, a RELAX NG schema, a DTD or Schematron rules; given several,
   * against all.
   *
   * @throws `XmlSchemaError` for a schema that cannot be compiled.
   * @example
   * const schema = Input.fromFile('test-fixtures/schemas/order.xsd');
   * expect('<order xmlns="urn:example:order" id="1"><line sku="A-1" qty="2"/></order>').toBeValidXml(schema);
   */
  toBeValidXml(schema: SchemaInput, options?: ValidationOptions): Result;
}

const validXml = declareAssertion({
  matcher: 'toBeValidXml',
  chai: 'validXml',
  parameters: ['schema'],
  check: checkValidXml,
});

/**
 * `toBeValidXml`, for any `expect.extend`.
 *
 * @example
 * expect.extend(schemaMatchers);
 * expect('<a/>').toBeValidXml('<!ELEMENT a EMPTY>');
 */
export const schemaMatchers: Record<keyof SchemaMatchers, Matcher> = toMatchers([validXml], {});

/**
 * The Chai plugin that adds `validXml`.
 *
 * @example
 * use(schemaPlugin);
 * expect('<a/>').to.be.validXml('<!ELEMENT a EMPTY>');
 */
export const schemaPlugin: ChaiPlugin = (chai, utils) => addAssertion(chai, utils, validXml, {});

declare global {
  namespace Chai {
    interface Assertion {
      /**
       * Passes if the XML is valid against an XSD, RELAX NG or DTD schema.
       *
       * @throws `XmlSchemaError` for a schema that cannot be compiled.
       * @example
       * expect('<a/>').to.be.validXml('<!ELEMENT a EMPTY>');
       */
      validXml(schema: SchemaInput, options?: ValidationOptions, message?: string): Assertion;
    }
  }
}
