import type {
  AnyXmlOptions,
  ContainOptions,
  ExpectedValue,
  FluentOptions,
  Limits,
  XmlAssert,
  XmlDefaults,
  XmlInput,
  XmlOptions,
  XPathOptions,
} from '@xml-expect/core';

export * from '@xml-expect/core';
export { createXmlPlugin, xmlPlugin } from './plugin';

declare global {
  namespace Chai {
    interface Assertion {
      /**
       * Passes if the two documents have the same content. Their prefixes, CDATA sections and encodings may differ.
       * Whitespace, comments and order count, unless the options say otherwise.
       *
       * @throws An error, also under `.not`, for XML that is malformed or an option that is unknown.
       * @example
       * expect('<a><b/></a>').to.be.similarXml('<a>\n  <b/>\n</a>', { ignoreIndentation: true });
       */
      similarXml(expected: XmlInput, options?: AnyXmlOptions, message?: string): Assertion;
      /**
       * Passes if the two documents are similar, and have the same prefixes, CDATA sections and encoding too.
       *
       * @throws An error, also under `.not`, for XML that is malformed or an option that is unknown.
       * @example
       * expect('<a y="2" x="1"></a>').to.be.identicalXml('<a x="1" y="2"/>');
       */
      identicalXml(expected: XmlInput, options?: AnyXmlOptions, message?: string): Assertion;
      /**
       * Passes if the XML is similar to a golden file, which XML_EXPECT_UPDATE=1 updates.
       *
       * @throws `TypeError` if it is negated or used as an asymmetric matcher, since it may write.
       * @example
       * const order = '<order xmlns="urn:example:order" id="7"><line sku="A-1" qty="3"/></order>';
       * expect(order).to.matchXmlFile('test-fixtures/examples/golden-order.xml');
       */
      matchXmlFile(
        path: string | { readonly href: string },
        options?: Omit<ContainOptions, 'exact'> | FluentOptions,
        message?: string,
      ): Assertion;
      /**
       * Passes if some element, at any depth, has all that the fragment has. It may have more, unless you pass `exact`.
       *
       * @throws An error, also under `.not`, for XML that is malformed or an option that is unknown.
       * @example
       * expect('<cart><item qty="2">Tea</item></cart>').to.containXml('<item>Tea</item>');
       */
      containXml(fragment: XmlInput, options?: ContainOptions | FluentOptions, message?: string): Assertion;
      /**
       * Passes if the value can be parsed as XML.
       *
       * @throws `TypeError` for a value that is no kind of XML input.
       * @example
       * expect('<a>Fish &amp; chips</a>').to.be.wellFormedXml();
       */
      wellFormedXml: Assertion & {
        (options?: { limits?: Limits }, message?: string): Assertion;
        /** @deprecated `wellFormedXml` asserts before it sees its options. For a fragment, use `wellFormedXmlFragment`. */
        (options: { limits?: Limits; fragments?: boolean }, message?: string): Assertion;
      };
      /**
       * Passes if the value can be parsed as a fragment: several nodes or none, with prefixes that nothing declares.
       *
       * @example
       * expect('<w:r/><w:r/>').to.be.wellFormedXmlFragment();
       */
      wellFormedXmlFragment: Assertion & ((options?: { limits?: Limits }, message?: string) => Assertion);
      /**
       * Passes if the path selects a node, or is true.
       *
       * @throws An error, also under `.not`, for XML that is malformed or a path that is invalid.
       * @example
       * expect('<cart><item qty="2">Tea</item></cart>').to.have.xpath('//item[@qty > 1]');
       */
      xpath(path: string, options?: XPathOptions | FluentOptions, message?: string): Assertion;
      /**
       * Passes if the path selects this many nodes.
       *
       * @throws An error, also under `.not`, for XML that is malformed or a path that is invalid.
       * @example
       * expect('<cart><item qty="2">Tea</item></cart>').to.have.xpathCount('//item', 1);
       */
      xpathCount(path: string, count: number, options?: XPathOptions | FluentOptions, message?: string): Assertion;
      /**
       * Passes if the path has this value; given an array, if the selected nodes have these values.
       *
       * @throws An error, also under `.not`, for XML that is malformed or a path that is invalid.
       * @example
       * expect('<cart><item qty="2">Tea</item></cart>').to.have.xpathValue('//item/@qty', 2);
       */
      xpathValue(
        path: string,
        expected: ExpectedValue | readonly ExpectedValue[],
        options?: (XPathOptions & XmlOptions) | FluentOptions,
        message?: string,
      ): Assertion;
    }

    interface Assert {
      /**
       * Starts fluent assertions on XML.
       *
       * @example
       * assert.xml('<a><b/></a>').hasXPath('/a/b');
       */
      xml(xml: XmlInput, options?: XmlDefaults | FluentOptions, message?: string): XmlAssert;
    }
  }
}
