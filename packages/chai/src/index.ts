import type {
  AnyXmlOptions,
  ContainOptions,
  ExpectedValue,
  Limits,
  XmlAssert,
  XmlDefaults,
  XmlInput,
  XmlOptionsBuilder,
  XPathOptions,
} from '@xml-expect/core';

export * from '@xml-expect/core';
export { createXmlPlugin, xmlPlugin } from './plugin';

declare global {
  namespace Chai {
    interface Assertion {
      /** Passes for the same content, though prefixes, CDATA sections or the encoding may differ. */
      similarXml(expected: XmlInput, options?: AnyXmlOptions, message?: string): Assertion;
      /** Passes only if prefixes, CDATA sections and the encoding are the same too. */
      identicalXml(expected: XmlInput, options?: AnyXmlOptions, message?: string): Assertion;
      /** Passes if the XML is similar to a golden file, which XML_EXPECT_UPDATE=1 updates. */
      matchXmlFile(path: string | { readonly href: string }, options?: AnyXmlOptions, message?: string): Assertion;
      /** Passes if some element, at any depth, has all that the fragment has. It may have more. */
      containXml(fragment: XmlInput, options?: ContainOptions | XmlOptionsBuilder, message?: string): Assertion;
      /** Passes if the value can be parsed as XML. */
      wellFormedXml: Assertion & {
        (options?: { limits?: Limits }, message?: string): Assertion;
        /** @deprecated `wellFormedXml` asserts before it sees its options. For a fragment, use `wellFormedXmlFragment`. */
        (options: { limits?: Limits; fragments?: boolean }, message?: string): Assertion;
      };
      /** Passes if the value can be parsed as a fragment: several nodes or none, with prefixes that nothing declares. */
      wellFormedXmlFragment: Assertion & ((options?: { limits?: Limits }, message?: string) => Assertion);
      /** Passes if the path selects a node, or is true. */
      xpath(path: string, options?: XPathOptions | XmlOptionsBuilder, message?: string): Assertion;
      /** Passes if the path selects this many nodes. */
      xpathCount(path: string, count: number, options?: XPathOptions | XmlOptionsBuilder, message?: string): Assertion;
      /** Passes if the path has this value; given an array, if the selected nodes have these values. */
      xpathValue(
        path: string,
        expected: ExpectedValue | readonly ExpectedValue[],
        options?: XPathOptions | XmlOptionsBuilder,
        message?: string,
      ): Assertion;
    }

    interface Assert {
      /** Starts fluent assertions on XML. */
      xml(xml: XmlInput, options?: XmlDefaults | XmlOptionsBuilder, message?: string): XmlAssert;
    }
  }
}
