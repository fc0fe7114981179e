// Runs Schematron source on a document, through the stylesheet that translate.ts makes of it.

import type { Limits } from '@xml-expect/core';
import { collapse, elementsUnder, isElement, once, type Tree, trim, type XmlNode } from '@xml-expect/core/internal';
import { compile } from '../compile';
import { type FileReading, readingFiles, textOfFile } from '../reading-files';
import { elementsOf, loadSaxon, type SaxonError, type SaxonNode, sourceDocument } from '../saxon';
import { placeOf, type XsltError } from '../xslt-error';
import { stepsOf } from './expressions';
import type { Finding, Findings, Rules } from './finding';
import { isVariable } from './outline';
import { OWN_PREFIX } from './sheet-writer';
import type { Source, SourceElement } from './source';
import { type Check, type Mode, START, Translation } from './translate';

/** A variable whose error was deferred puts its number before that error. */
const THROWN_BY_VARIABLE = /element (\d+): /g;

export class SourceRules implements Rules {
  private readonly translation: Translation;
  private readonly compiled: object;
  private readonly phase: string | undefined;
  private readonly namespaces: readonly string[];
  private readonly reading: FileReading;

  constructor(
    private readonly source: Source,
    { phase, limits }: { phase?: string | undefined; limits?: Limits | undefined },
  ) {
    this.phase = phase;
    this.translation = new Translation(source, phase);
    const { contexts, bindings } = this.translation;
    this.reading = { limits, readFile: (url) => textOfFile(url, limits) };
    try {
      this.compiled = this.compile(this.translation);
    } catch (error) {
      throw this.explain(error, this.originOf(error, this.translation));
    }
    const steps = contexts.map(stepsOf).join(' ');
    this.namespaces = [...bindings].filter(([prefix]) => steps.includes(`${prefix}:`)).map(([, uri]) => uri);
  }

  run(source: Tree, tree: Tree): Findings {
    const { checks, contexts, bindings } = this.translation;
    const document = sourceDocument(source, 'The received XML', this.source.top.file.url);
    const items = this.itemsFor(document).reverse();
    const nodeFor = nodeFinder(document, tree);
    const findings: (Finding & { pattern: number })[] = [];
    const fired = new Set<string>();
    while (items.length > 0) {
      const number = Number(items.pop());
      if (number < 0) {
        fired.add(contexts[-number - 1] as string);
        continue;
      }
      const { element, pattern, message } = checks[number] as Check;
      const node = nodeFor(items.pop() as SaxonNode);
      const attribute = (name: string) => trim(element.attribute(name) ?? '');
      findings.push({ pattern, node, message: trim(collapse(message ?? String(items.pop()))), attribute });
    }
    findings.sort((a, b) => a.pattern - b.pattern || a.node.order - b.node.order);
    return { findings, fired: [...fired], namespaces: this.namespaces, declared: [...bindings.values()] };
  }

  private itemsFor(document: SaxonNode): unknown[] {
    try {
      return this.transform(this.compiled, document);
    } catch (error) {
      const origin = this.narrowed(this.originOf(error, this.translation), document, {});
      if (!origin || !isVariable(origin)) throw this.explain(error, origin);
    }
    // The variable that has failed may not be needed.
    const { translation, compiled } = this.deferring();
    try {
      return this.transform(compiled, document);
    } catch (error) {
      const variable =
        translation.tried[Number([...(error as Error).message.matchAll(THROWN_BY_VARIABLE)].at(-1)?.[1])];
      throw this.explain(
        error,
        variable ?? this.narrowed(this.originOf(error, translation), document, { defersErrors: true }),
      );
    }
  }

  private readonly deferring = once(() => {
    const translation = new Translation(this.source, this.phase, { defersErrors: true });
    return { translation, compiled: this.compile(translation) };
  });

  private compile({ sheet }: Translation): object {
    return compile(sheet.text, this.source.top.file.url, this.reading);
  }

  private transform(stylesheetInternal: object, sourceNode: SaxonNode): unknown[] {
    const options = { stylesheetInternal, sourceNode, initialTemplate: START, destination: 'raw' };
    return [readingFiles(this.reading, () => loadSaxon().transform(options, 'sync')).principalResult ?? []].flat();
  }

  /** The element of the rules from which the line of an error came. */
  private originOf(error: unknown, { sheet }: Translation): SourceElement | undefined {
    const { line, module } = placeOf(error as SaxonError, this.source.top.file.url);
    return line !== undefined && module === undefined ? sheet.originOf(line) : undefined;
  }

  /** For a rule that has failed on a document, the check in it that fails. */
  private narrowed(origin: SourceElement | undefined, document: SaxonNode, mode: Mode): SourceElement | undefined {
    if (origin?.kind !== 'rule') return origin;
    const translation = new Translation(this.source, this.phase, { ...mode, suspect: origin });
    try {
      this.transform(this.compile(translation), document);
      return origin;
    } catch (error) {
      return translation.tried[Number(/^element (\d+)$/.exec((error as Error).message)?.[1])] ?? origin;
    }
  }

  private explain(error: unknown, origin = this.source.top): XsltError {
    const { line, module, cause, code } = placeOf(error as SaxonError, this.source.top.file.url);
    const plain = cause
      .replace(THROWN_BY_VARIABLE, '')
      .replace(/^Static error in \w+.*? \{.*\}: /s, '')
      .replace(/Q\{(http:\/\/www.w3.org\/2005\/xpath-functions)?\}/g, '')
      .replaceAll(`${OWN_PREFIX}:`, '')
      .replace(/\.$/, '');
    return origin.error(`${module ? `in ${module} at line ${line}: ` : ''}${plain}${code ? ` (${code})` : ''}`);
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
