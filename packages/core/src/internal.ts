// For the other xml-expect packages, which are released with the core and pin its exact version. Not public API.
export { ASSERTIONS, type Assertion, declareAssertion } from './assert/assertions';
export { Asserter } from './assert/fluent/asserter';
export { XmlAssert } from './assert/fluent/xml-assert';
export { withinEnclosingCall } from './assert/inner-call';
export { mergeDefaults, mergeValidatorOptions, projectDefaults } from './assert/options/merge';
export { XML_OPTIONS } from './assert/options/xml-options';
export { readToValidate } from './assert/read-to-validate';
export { checkValid, EMBEDDED_RULES, JOIN, problemAt, validateWithAll } from './assert/valid-xml';
export type { Call, Check, Runner, Verdict } from './assert/verdict';
export { refuseSurplus, refuseSurplusIn, refusingSurplus } from './base/arguments';
export { addToGroup, cached, groupBy, once } from './base/groups';
export { didYouMean } from './base/nearest';
export { environment, loadOnDemand, requireAsMainScript, requireNode, withoutMocks } from './base/platform';
export { describeValue, printable, quoted, withoutSecrets } from './base/printable';
export { anObject, aString, hasMethod, isPlainObject, requireKeys, requireShape } from './base/shape';
export { blamingCaller, missingPackage } from './base/usage-error';
export { NodePaths } from './changes/node-path';
export { isReceivedNotXml, loadText, readLabelled, urlOfFile } from './input/read';
export { decode } from './parse/decode';
export { enclosingCallOf } from './template/tests/enclosing-call';
export { resolveLimits } from './tree/limits';
export { expandedName } from './tree/name';
export {
  attributeOf,
  elementsUnder,
  isElement,
  isText,
  isVisibleText,
  namespacesInScope,
  ownText,
  realAttributes,
  stringValue,
  uriInScope,
  walk,
  type XmlNode,
} from './tree/node';
export { locate } from './tree/position';
export { filterNodes, mapNodes, rewrite, standalone, withAttributes, withChildren } from './tree/rewrite';
export type { Tree } from './tree/tree';
export { collapse, trim } from './tree/whitespace';
export { escapeAttribute } from './write/escape';
export { selfContained, standingAlone, textOf } from './write/serialize';
export { Query } from './xpath/query';
