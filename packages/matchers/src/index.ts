export * from '@xml-expect/core';
export { type AsymmetricResult, createMatchers, matchers, type XmlMatchers } from './matchers';
