import type {
  AnyXmlOptions,
  ContainOptions,
  ExpectedValue,
  Limits,
  XmlDefaults,
  XmlInput,
  XmlOptionsBuilder,
  XPathOptions,
} from '@xml-expect/core';
import { ASSERTIONS, projectDefaults, refuseSurplus } from '@xml-expect/core/internal';
import { type Matcher, toMatchers } from './to-matcher';

/** The matchers as they are called. Each runner's types extend this. */
export interface XmlMatchers<Result = void> {
  /** Passes for the same content, though prefixes, CDATA sections or the encoding may differ. */
  toBeSimilarXml(expected: XmlInput, options?: AnyXmlOptions): Result;
  /** Passes only if prefixes, CDATA sections and the encoding are the same too. */
  toBeIdenticalXml(expected: XmlInput, options?: AnyXmlOptions): Result;
  /** Passes if the XML is similar to a golden file beside the test, which the runner's `-u` updates. */
  toMatchXmlFile(path: string | { readonly href: string }, options?: AnyXmlOptions): Result;
  /** Passes if some element, at any depth, has all that the fragment has. It may have more. */
  toContainXml(fragment: XmlInput, options?: ContainOptions | XmlOptionsBuilder): Result;
  /** Passes if the path selects a node, or is true. */
  toHaveXPath(path: string, options?: XPathOptions | XmlOptionsBuilder): Result;
  /** Passes if the path selects this many nodes. */
  toHaveXPathCount(path: string, count: number, options?: XPathOptions | XmlOptionsBuilder): Result;
  /** Passes if the path has this value; given an array, if the selected nodes have these values. */
  toHaveXPathValue(
    path: string,
    expected: ExpectedValue | readonly ExpectedValue[],
    options?: XPathOptions | XmlOptionsBuilder,
  ): Result;
  /** Passes if the value can be parsed as XML. */
  toBeWellFormedXml(options?: { limits?: Limits; fragments?: boolean }): Result;
}

/** Matchers for `expect.extend` with a project's defaults. A call's own options win, and namespaces merge. */
export function createMatchers(
  defaultOptions?: XmlDefaults | XmlOptionsBuilder,
  ...surplus: []
): Record<keyof XmlMatchers, Matcher> {
  refuseSurplus('createMatchers', [defaultOptions, ...surplus], 1);
  const defaults = projectDefaults(defaultOptions);
  return toMatchers(ASSERTIONS, defaults);
}

/** The matchers for `expect.extend`, without defaults. */
export const matchers = createMatchers();

/** What `expect.toBeSimilarXml(...)` and the others return. */
// biome-ignore lint/suspicious/noExplicitAny: like the runners' own asymmetric matchers, it must fit any typed place
export type AsymmetricResult = any;
