// All that the packages export, as one module, from which TypeDoc makes the one API page.
export * from '@xml-expect/chai';
export * from '@xml-expect/matchers';
export * from '@xml-expect/schema';
export { Schematron, type StylesheetInput, type Transformation, XsltError } from '@xml-expect/xslt';
