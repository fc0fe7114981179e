export type { ValidationProblem, ValidationResult } from '@xml-expect/core';
export { type SchemaMatchers, schemaMatchers, schemaPlugin } from './assertions';
export {
  type SchemaInput,
  type SchemaOptions,
  type ValidationOptions,
  validateXml,
  XmlSchema,
  XmlSchemaError,
} from './xml-schema';
