import { createRequire } from 'node:module';
import {
  elementsUnder,
  isElement,
  loadOnDemand,
  locate,
  once,
  selfContained,
  type Tree,
  urlOfFile,
  type XmlNode,
} from '@xml-expect/core/internal';

// Loads SaxonJS, and converts our tree into its DOM.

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

/** A node of a compiled expression or stylesheet. */
export interface CompiledNode {
  N: string;
  name?: string;
  C?: CompiledNode[];
  parentNode?: CompiledNode;
}

/** A compiled stylesheet as the text of a `.sef.json` file. */
export const sefText = (compiled: object): string =>
  JSON.stringify(compiled, (key, value) => (key === 'parentNode' ? undefined : value));

interface Saxon {
  XPath: {
    evaluate(expression: string, context: null, options: object): unknown;
    // SaxonJS's own XSLT compiler uses these three. They are exported, but not documented.
    compileToXML(expression: string, options: object, ...context: unknown[]): { next(): CompiledNode };
    evaluateOnly(compiled: CompiledNode, context: null, options: object): unknown;
    sefToJSON(...values: unknown[]): CompiledNode;
  };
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
    throw new Error(`XSLT needs the saxon-js package: ${advice}`, { cause });
  }
  return load('saxon-js');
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
  // A transformation would work on a clone, which has no index. This copy is its own already.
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
