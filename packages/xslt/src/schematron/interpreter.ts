// Runs Schematron source on a document.

import type { Limits } from '@xml-expect/core';
import {
  cached,
  collapse,
  elementsUnder,
  isElement,
  once,
  quoted,
  type Tree,
  trim,
  type XmlNode,
} from '@xml-expect/core/internal';
import type { FileReading } from '../reading-files';
import { readingFiles, textOfFile } from '../reading-files';
import type { SaxonNode } from '../saxon';
import { elementsOf, sourceDocument } from '../saxon';
import type { Check, Pattern, Rule, Variable } from './compile';
import { Compiler } from './compile';
import type { Expression, XPathMap } from './evaluator';
import { Evaluator } from './evaluator';
import type { Finding, Findings, Rules } from './finding';
import type { Source } from './source';
import { outermost } from './xpath-text';

const BINDINGS = ['xslt', 'xslt1', 'xslt2', 'xslt3'];

export class Interpreter implements Rules {
  private readonly evaluator: Evaluator;
  private readonly compiled: Compiler;
  private readonly url: string;
  private readonly namespaces: readonly string[];
  private readonly reading: FileReading;

  constructor(source: Source, { phase, limits }: { phase?: string | undefined; limits?: Limits | undefined }) {
    const { top, parts } = source;
    const binding = (top.attribute('queryBinding') ?? 'xslt').toLowerCase();
    if (!BINDINGS.includes(binding)) throw top.unsupported(`the query binding ${quoted(binding)}`);
    const bindings = parts
      .filter(({ kind }) => kind === 'ns')
      .map((ns) => [ns.required('prefix'), ns.required('uri')] as const);
    this.url = top.file.url;
    this.reading = { limits, readFile: (url) => textOfFile(url, limits), documents: new Map() };
    this.evaluator = new Evaluator(Object.fromEntries(bindings), !/[23]$/.test(binding), this.url);
    this.compiled = new Compiler(source, phase, this.evaluator);
    const contexts = this.compiled.patterns.flatMap(({ rules }) => rules.map(({ context }) => outermost(context)));
    this.namespaces = bindings
      .filter(([prefix]) => contexts.some((context) => context.includes(`${prefix}:`)))
      .map(([, uri]) => uri);
  }

  run(source: Tree, tree: Tree): Findings {
    const document = sourceDocument(source, 'The received XML', this.url);
    const nodeFor = nodeFinder(document, tree);
    const [findings, fired]: [Finding[], string[]] = [[], []];
    readingFiles(this.reading, () => {
      const globals = this.withValues(this.evaluator.emptyMap(), this.compiled.globals, document);
      for (const pattern of this.compiled.patterns) {
        const values = this.withValues(globals, pattern.variables, document);
        const found = this.matchesOf(pattern, document, values).flatMap(([rule, node]) => {
          fired.push(rule.context);
          return this.apply(rule, node, values, nodeFor);
        });
        for (const finding of found.sort((a, b) => a.node.order - b.node.order)) findings.push(finding);
      }
    });
    this.reading.documents?.clear();
    return { findings, fired, namespaces: this.namespaces };
  }

  private withValues(values: XPathMap, variables: readonly Variable[], node: SaxonNode): XPathMap {
    return variables.reduce((known, { key, value }) => this.evaluator.withValue(known, key, value, node), values);
  }

  /** Each node that a rule of the pattern matches, with the first such rule. */
  private matchesOf({ rules }: Pattern, document: SaxonNode, values: XPathMap): [Rule, SaxonNode][] {
    // SaxonJS makes a new object each time it gives an attribute, so an attribute is known by its element and its name.
    const taken = new Map<SaxonNode, Set<string>>();
    const isNew = (node: SaxonNode) => {
      const [names, name] = [cached(taken, node.parent ?? node, () => new Set()), node.parent ? `@${node.name}` : ''];
      return !names.has(name) && names.add(name);
    };
    return rules.flatMap((rule) =>
      (this.evaluator.evaluate([rule.nodes], document, values) as SaxonNode[])
        .filter(isNew)
        .map((node): [Rule, SaxonNode] => [rule, node]),
    );
  }

  private apply(
    { variables, checks }: Rule,
    node: SaxonNode,
    outer: XPathMap,
    nodeFor: (node: SaxonNode) => XmlNode,
  ): Finding[] {
    const values = this.withValues(outer, variables, node);
    const evaluate = (...expressions: Expression[]) => this.evaluator.evaluate(expressions, node, values);
    const results = evaluate(...checks.map(({ fires }) => fires));
    const findingOf = ({ part, message, subject }: Check): Finding => ({
      message: trim(
        collapse(message.map((piece) => (typeof piece === 'string' ? piece : evaluate(piece)[0])).join('')),
      ),
      node: nodeFor(subject ? (evaluate(subject)[0] as SaxonNode) : node),
      attribute: (name) => trim(part.attribute(name) ?? ''),
    });
    return checks.filter((_, index) => results[index]).map(findingOf);
  }
}

/** Returns a function that finds the user's attribute or element for a node of SaxonJS, or else the nearest element above. */
function nodeFinder(document: SaxonNode, tree: Tree): (node: SaxonNode) => XmlNode {
  const top = tree.focus ?? (tree.root.children.find(isElement) as XmlNode);
  const elements = once(() => {
    const own = elementsUnder(top);
    return new Map(elementsOf(document).map((element, index) => [element, own[index]]));
  });
  return (node) => {
    const element = elements().get(node) ?? elements().get((node.parent ?? node.parentNode) as SaxonNode) ?? top;
    return (node.parent && element.attributes.find(({ name }) => name.qualified === node.name)) ?? element;
  };
}
