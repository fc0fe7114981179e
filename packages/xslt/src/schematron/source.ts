// Reads Schematron source: a .sch file with its includes, or the rules inside an XSD or a RELAX NG schema.

import { Input, type Limits } from '@xml-expect/core';
import {
  attributeOf,
  elementsUnder,
  isElement,
  locate,
  printable,
  readLabelled,
  type Tree,
  trim,
  type XmlNode,
} from '@xml-expect/core/internal';
import { XsltError } from '../xslt-error';

export const SCHEMATRON = 'http://purl.oclc.org/dsdl/schematron';
export const XSL = 'http://www.w3.org/1999/XSL/Transform';
const OLD_SCHEMATRON = 'http://www.ascc.net/xml/schematron';
const HOSTS = ['http://www.w3.org/2001/XMLSchema', 'http://relaxng.org/ns/structure/1.0'];

interface File {
  readonly tree: Tree;
  readonly url: string;
  readonly limits: Limits | undefined;
}

/** An element of the rules, which knows its file. */
export class SourceElement {
  constructor(
    readonly node: XmlNode,
    readonly file: File,
    /** The references that were followed to get here, by which a circle is noticed. */
    private readonly via: readonly string[] = [],
  ) {}

  /** The local name of a Schematron element; that of an XSLT element after "xsl:"; and '' for any other. */
  get kind(): string {
    const { uri, local } = this.node.name;
    return uri === SCHEMATRON ? local : uri === XSL ? `xsl:${local}` : '';
  }

  attribute(name: string): string | undefined {
    return attributeOf(this.node, name)?.value;
  }

  required(name: string): string {
    const value = this.attribute(name);
    if (value === undefined) throw this.error(`<${this.node.name.qualified}> needs the attribute ${name}`);
    return value;
  }

  inner(node: XmlNode): SourceElement {
    return new SourceElement(node, this.file, this.via);
  }

  /** The child elements that have a meaning for the rules, with each `include` replaced by what it refers to. */
  get children(): SourceElement[] {
    return this.node.children.filter(isElement).flatMap((node) => this.inner(node).resolved());
  }

  resolved(): SourceElement[] {
    if (this.node.name.uri === OLD_SCHEMATRON)
      throw this.unsupported('Schematron 1.5, which has another namespace than ISO Schematron,');
    if (this.node.name.key === '{http://www.w3.org/2001/XInclude}include') throw this.unsupported('XInclude');
    if (this.kind === 'extends' && this.attribute('href')) return this.follow(this.required('href')).children;
    if (this.kind !== 'include') return this.kind ? [this] : [];
    const included = this.follow(this.required('href')).resolved();
    if (included.length === 0) throw this.error('what it includes is no Schematron');
    return included;
  }

  /** The root of another file, or its element with the id after "#". */
  follow(reference: string): SourceElement {
    const { href, hash } = new URL(trim(reference), this.file.url);
    if (this.via.includes(href)) throw this.error(`${reference} includes itself`);
    if (!href.startsWith('file:')) throw this.error(`it needs ${reference}, but nothing is fetched from the network`);
    const url = href.replace(/#.*/, '');
    const tree = url === this.file.url ? this.file.tree : this.read(url);
    const hasId = (node: XmlNode) =>
      node.attributes.some(({ name, value }) => name.local === 'id' && `#${value}` === hash);
    const node = hash ? elementsUnder(tree.root).find(hasId) : tree.root.children.find(isElement);
    if (!node) throw this.error(`no element has the id in ${reference}`);
    return new SourceElement(node, { ...this.file, tree, url }, [...this.via, href]);
  }

  private read(url: string): Tree {
    try {
      return readLabelled(Input.fromFile(url), 'A file that they need', { limits: this.file.limits }, true);
    } catch (error) {
      throw this.error((error as Error).message.replace(/\.$/, ''));
    }
  }

  error(cause: string): XsltError {
    const { file, line } = locate(this.file.tree, this.node) ?? {};
    const place = `${file ? ` in ${printable(file)}` : ''}${line ? ` at line ${line}` : ''}`;
    return new XsltError(`The Schematron rules fail${place}: ${printable(cause, 600)}.`, line);
  }

  unsupported(what = `<${this.node.name.qualified}> in this place`): XsltError {
    return this.error(`${what} is not supported`);
  }
}

export interface Source {
  /** The `schema` element, or the root of the schema that the rules are embedded in. */
  readonly top: SourceElement;
  /** The patterns, phases, variables and so on. */
  readonly elements: readonly SourceElement[];
  readonly isEmbedded: boolean;
}

/** Undefined for a document that is no source, and so may be XSLT. */
export function readSource(tree: Tree, url: string, limits: Limits | undefined): Source | undefined {
  const top = new SourceElement(tree.root.children.find(isElement) as XmlNode, { tree, url, limits });
  const { uri } = top.node.name;
  if (uri === SCHEMATRON || uri === OLD_SCHEMATRON) {
    if (top.resolved()[0]?.kind !== 'schema')
      throw top.error('their root must be <schema>. Pass the file that includes this one');
    return { top, elements: top.children, isEmbedded: false };
  }
  if (!HOSTS.includes(uri ?? '')) return undefined;
  const found = embeddedIn(top, new Set([url]));
  const schema = found.find(({ kind }) => kind === 'schema');
  return {
    top: schema ?? top,
    elements: found.flatMap((element) => (element.kind === 'schema' ? element.children : element)),
    isEmbedded: true,
  };
}

/** The outermost Schematron elements in a schema, and in the files that it includes or imports. */
function embeddedIn(host: SourceElement, seen: Set<string>): SourceElement[] {
  const { uri, local } = host.node.name;
  if (uri === SCHEMATRON || uri === OLD_SCHEMATRON) return host.resolved();
  if (host.kind === 'xsl:function' || host.kind === 'xsl:key') return [host];
  const isReference = HOSTS.includes(uri ?? '') && /^(include|import|redefine|externalRef)$/.test(local);
  const location = isReference ? (host.attribute('schemaLocation') ?? host.attribute('href')) : undefined;
  const url = location === undefined ? host.file.url : new URL(trim(location), host.file.url).href;
  // An import from the network is usually a standard schema, such as that of the xml: attributes.
  const isNew = location !== undefined && !seen.has(url) && (local !== 'import' || url.startsWith('file:'));
  seen.add(url);
  const inside = host.node.children.filter(isElement).map((node) => host.inner(node));
  return [...(isNew ? [host.follow(location)] : []), ...inside].flatMap((element) => embeddedIn(element, seen));
}
