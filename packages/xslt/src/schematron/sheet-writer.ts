// Writes the stylesheet for some rules, and remembers for each of its lines which element of the rules it came from.

import { escapeAttribute, isElement, isText, namespacesInScope, realAttributes } from '@xml-expect/core/internal';
import { type SourceElement, XSL } from './source';

/** The prefix of XSLT in the stylesheet. It is not "xsl", which the rules may bind to something else. */
const XSL_PREFIX = 'xml-expect-xsl';

/** The prefix of the names that we make up, such as those of modes. */
export const OWN_PREFIX = 'xml-expect';
export const OWN_NAMESPACE = 'urn:xml-expect:schematron';

/** Many rule sets use these without binding them, since the usual compilers do. */
const USUAL_PREFIXES = {
  xsl: XSL,
  xs: 'http://www.w3.org/2001/XMLSchema',
  xsd: 'http://www.w3.org/2001/XMLSchema',
  fn: 'http://www.w3.org/2005/xpath-functions',
  map: 'http://www.w3.org/2005/xpath-functions/map',
  array: 'http://www.w3.org/2005/xpath-functions/array',
  math: 'http://www.w3.org/2005/xpath-functions/math',
};

type Attributes = Readonly<Record<string, string | undefined>>;
type Prefixes = ReadonlyMap<string, string>;

export class SheetWriter {
  text = '';
  /** For each line of the text, from the second. SaxonJS tells errors by the line on which a start tag ends. */
  private readonly origins: SourceElement[] = [];
  private inScope: Prefixes = new Map([['', '']]);

  /** `bindings` has the prefixes of the `ns` elements, which win over those that the rules' file declares. */
  constructor(private readonly bindings: Prefixes) {}

  originOf(line: number): SourceElement | undefined {
    return this.origins[line - 2];
  }

  /** Writes an XSLT element that stands for `origin`, and has the prefixes that are in scope there. */
  instruction(origin: SourceElement, name: string, attributes: Attributes, content?: () => void): void {
    const own = [
      [XSL_PREFIX, XSL],
      [OWN_PREFIX, OWN_NAMESPACE],
    ] as const;
    const declared = [...namespacesInScope(origin.node)].filter(([prefix]) => prefix);
    this.element(
      origin,
      `${XSL_PREFIX}:${name}`,
      attributes,
      new Map([...Object.entries(USUAL_PREFIXES), ...declared, ...this.bindings, ...own]),
      content,
    );
  }

  /** Copies an element that is not Schematron's. `convert` gives the value of each attribute. */
  copy(
    element: SourceElement,
    convert: (name: string, value: string) => string,
    version: string | undefined,
    content: () => void,
  ): void {
    const { name } = element.node;
    const attributes = realAttributes(element.node).map(({ name, value }) => [
      name.qualified,
      convert(name.qualified, value),
    ]);
    const prefixes = new Map([['', ''], ...namespacesInScope(element.node), ...this.bindings]).set(
      name.prefix ?? '',
      name.uri ?? '',
    );
    this.element(element, name.qualified, { version, ...Object.fromEntries(attributes) }, prefixes, content);
  }

  /** Writes the texts inside an element, and has `writeElement` write its child elements. */
  contentOf(parent: SourceElement, writeElement: (child: SourceElement) => void, writeText = this.characters): void {
    for (const node of parent.node.children) {
      if (isElement(node)) writeElement(parent.inner(node));
      else if (isText(node)) writeText(node.value);
    }
  }

  /** Line breaks are escaped too, so that only our own count as lines. */
  readonly characters = (text: string): void => {
    this.text += escapeAttribute(text).replaceAll('>', '&gt;');
  };

  private element(
    origin: SourceElement,
    name: string,
    attributes: Attributes,
    prefixes: Prefixes,
    content?: () => void,
  ): void {
    const outer = this.inScope;
    const added = [...prefixes].filter(([prefix, uri]) => prefix !== 'xml' && outer.get(prefix) !== uri);
    const all = [
      ...added.map(([prefix, uri]) => [prefix ? `xmlns:${prefix}` : 'xmlns', uri]),
      ...Object.entries(attributes),
    ];
    const markup = all.flatMap(([key, value]) => (value === undefined ? [] : `${key}="${escapeAttribute(value)}"`));
    this.origins.push(origin);
    this.text += `<${name}\n${markup.join(' ')}>`;
    this.inScope = added.length > 0 ? new Map([...outer, ...added]) : outer;
    content?.();
    this.inScope = outer;
    this.text += `</${name}>`;
  }
}
