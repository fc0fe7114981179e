import { createRequire } from 'node:module';
import {
  elementsUnder,
  isElement,
  loadOnDemand,
  locate,
  missingPackage,
  once,
  selfContained,
  type Tree,
  urlOfFile,
  type XmlNode,
} from '@xml-expect/core/internal';

// Loads SaxonJS, and converts our tree into its DOM.
//
// This is all that we use of what SaxonJS does not document. The peer range is narrow because of it, so run the tests
// before you widen that.
//
// - `XPath.sefToJSON`, through which fn:transform passes what it has compiled. SaxonJS has no other way to compile.
// - `PRIMED` and `parentNode` in a compiled stylesheet. See `readyToRun`.
// - The option `isDynamicStylesheet` of `transform`.
// - `readFile` and `parseXmlFromString` of `getPlatform()`, and `XError`, with which reading-files.ts reads for it.
// - The fields `_saxonBaseUri`, `_saxonDocUri` and `_saxonXmlIdIndex` of a document, and `parent` of an attribute.
// - The fields of `SaxonError`, and the words " on line ... in" of a static error.

/** A document in SaxonJS's own DOM. */
export interface SaxonNode {
  nodeType: number;
  childNodes: ArrayLike<SaxonNode> | null;
  parentNode?: SaxonNode | null;
  /** An attribute has these two instead. */
  parent?: SaxonNode;
  name?: string;
}

/** The two functions through which SaxonJS reads all text. */
export interface Platform {
  readFile(url: unknown, ...rest: unknown[]): string;
  parseXmlFromString(text: string, ...rest: unknown[]): SaxonNode;
}

/** A compiled stylesheet as the text of a `.sef.json` file. */
export const sefText = (compiled: object): string =>
  JSON.stringify(compiled, (key, value) => (key === 'parentNode' ? undefined : value));

interface Saxon {
  XPath: {
    evaluate(expression: string, context: null, options: object): unknown;
    sefToJSON(node: unknown): { N: string };
  };
  getProcessorInfo(): { productVersion: string };
  transform(options: object, mode: 'sync'): { principalResult?: unknown };
  getPlatform(): Platform;
  XError: new (message: string, code: string) => Error;
}

/** What SaxonJS throws. */
export interface SaxonError {
  message: string;
  code?: string;
  xsltLineNr?: string;
  xsltModule?: string;
  errorObject?: { value?: unknown } | null;
}

export const loadSaxon = once(() => loadOnDemand(requireSaxon));

function requireSaxon(): Saxon {
  const load = createRequire(import.meta.url);
  try {
    load.resolve('saxon-js');
  } catch (cause) {
    const advice = 'npm install --save-dev saxon-js (free of charge, but not open source)';
    throw missingPackage(`XSLT needs the saxon-js package: ${advice}`, cause);
  }
  return load('saxon-js');
}

/** Compiles XSLT into the text of a `.sef.json` file. We start a transformation, and stop it once it has compiled. */
export function compileWithSaxon(text: string, url: string): string {
  const { XPath } = loadSaxon();
  const { sefToJSON } = XPath;
  let sef: string | undefined;
  XPath.sefToJSON = (node) => {
    const compiled = sefToJSON(node);
    if (compiled.N !== 'package') return compiled;
    sef = sefText(compiled);
    throw new Error('The stylesheet is compiled.');
  };
  try {
    XPath.evaluate("transform(map { 'stylesheet-text': $text, 'stylesheet-base-uri': $url })", null, {
      params: { text, url },
    });
  } catch (error) {
    if (sef === undefined) throw error;
  } finally {
    XPath.sefToJSON = sefToJSON;
  }
  return sef as string;
}

interface CompiledNode {
  C?: CompiledNode[];
  parentNode?: CompiledNode;
}

/**
 * Prepares what `compileWithSaxon` gave, as SaxonJS prepares an exported file on its first use. It cannot do that itself,
 * since it would look for the checksum that only the command xslt3 adds. Our cache has a digest of its own.
 */
export function readyToRun(sef: object): object {
  const nodes: CompiledNode[] = [sef];
  for (const node of nodes) for (const child of node.C ?? []) nodes.push(Object.assign(child, { parentNode: node }));
  return Object.assign(sef, { PRIMED: true });
}

/** A tree as a document of SaxonJS. That reads no DTD, so it gets the entities expanded and is told of the IDs. */
export function toSaxon(tree: Tree, label: string, parse: Platform['parseXmlFromString']): SaxonNode {
  const document = parse(withLinesKept(tree, label));
  if (tree.ids.size === 0) return document;
  const copies = elementsOf(document);
  const index: Record<string, SaxonNode[]> = Object.create(null);
  for (const [position, { attributes }] of elementsUnder(tree.root).entries()) {
    for (const { order, name, value } of attributes) {
      if (tree.ids.has(order) || name.qualified === 'xml:id' || name.qualified === 'id')
        index[value.trim()] ??= [copies[position] as SaxonNode];
    }
  }
  // A transformation may work on a clone, which would have no index. This copy is its own already.
  return Object.assign(document, { _saxonXmlIdIndex: index, cloneNode: () => document });
}

export function elementsOf(node: SaxonNode): SaxonNode[] {
  return Array.from(node.childNodes ?? []).flatMap((child) =>
    child.nodeType === 1 ? [child, ...elementsOf(child)] : [],
  );
}

/** The tree without its DOCTYPE, with the root on its own line still, so that line numbers are the user's. */
export function withLinesKept(tree: Tree, label: string): string {
  const root = tree.root.children.find(isElement) as XmlNode;
  const before = selfContained(
    { ...tree, root: { ...tree.root, children: tree.root.children.filter(({ order }) => order < root.order) } },
    label,
  );
  const padding = '\n'.repeat(Math.max(0, (locate(tree, root)?.line ?? 1) - before.split('\n').length));
  return before + padding + selfContained(tree, label).slice(before.length);
}

/** The document to transform or to check. If it is no file, its relative references start beside `otherwise`. */
export function sourceDocument(source: Tree, label: string, otherwise: string): SaxonNode {
  const document = toSaxon(source, label, loadSaxon().getPlatform().parseXmlFromString);
  const url = source.file === undefined ? undefined : urlOfFile(source.file);
  return Object.assign(document, { _saxonBaseUri: url ?? new URL('.', otherwise).href, _saxonDocUri: url });
}
