import { counted, printable } from '../base/printable';
import { readOptionsOf, readReceived } from '../input/read';
import { listNodes, placeOf } from '../report/matched-nodes';
import { explainMiss, namespaceAdvice } from '../report/xpath-miss';
import type { Name } from '../tree/name';
import { isElement, type XmlNode } from '../tree/node';
import type { Tree } from '../tree/tree';
import { mayOverlook, type XPathOptions } from '../xpath/options';
import { type Evaluation, Query } from '../xpath/query';
import { isFound, isNodeSet, type Result } from '../xpath/values';
import { XPathError } from '../xpath/xpath-error';

type ResultTest = (result: Result) => boolean;

/** A path and what it gives for a document: the subject of every XPath assertion. */
export class XPathSubject {
  readonly result: Result;
  private readonly scope: Evaluation['scope'];

  constructor(
    private readonly query: Query,
    readonly tree: Tree,
    private readonly context?: XmlNode,
  ) {
    query.refuseDeclarations();
    ({ result: this.result, scope: this.scope } = query.evaluate(tree, { context }));
  }

  /** The path is checked first, so that its faults show even when the XML has its own. */
  static of(received: unknown, path: unknown, options: XPathOptions): XPathSubject {
    const query = new Query(path as string, options);
    return new XPathSubject(query, readReceived(received, { ...readOptionsOf(options), cache: true }));
  }

  get path(): string {
    return printable(this.query.path, 300);
  }

  get options(): XPathOptions {
    return this.query.options;
  }

  /** `advice` ends the error for a path that gives something else. */
  nodes(advice: string): readonly XmlNode[] {
    if (isNodeSet(this.result)) return this.result;
    throw new XPathError(`The XPath ${this.path} gives a ${typeof this.result}, not nodes. ${advice}`);
  }

  /** Applies a test. Throws if the assertion would succeed only because the path overlooks a namespace. */
  meets(test: ResultTest, negated: boolean): boolean {
    const pass = test(this.result);
    if (pass === negated || !this.passesByOversight(test, pass)) return pass;
    throw new XPathError(
      `The assertion on ${this.path} would pass only because the path overlooks a namespace. ` +
        `${this.advise((result) => test(result) !== pass)} If you do mean no namespace, pass { namespaces: {} }.`,
    );
  }

  /** What the path selected; or, if it failed the test by selecting too little, why. */
  explain(test?: ResultTest): string[] {
    const { result } = this;
    if (isNodeSet(result) && result.length === 0) return explainMiss(this.query, this.tree, this.context);
    const advice =
      test && this.scope.passedOver.size > 0 && test(this.looseResult(() => true)) ? [this.advise(test)] : [];
    return [...(isNodeSet(result) ? listNodes(result, this.scope) : []), ...advice];
  }

  /** The one element that `at` asks for; or else why there is none. */
  onlyElement(): XmlNode | string[] {
    const nodes = this.nodes('The option at needs an element.');
    const [first] = nodes;
    if (nodes.some((node) => !isElement(node)))
      throw new XPathError(`The option at needs an element, but ${this.path} selects other nodes.`);
    if (first && nodes.length === 1) return first;
    const found = first ? `${counted(nodes.length, 'element')}:` : 'none.';
    return [`Expected ${this.path} to select one element, but it selects ${found}`, ...this.explain()];
  }

  placeOf(node: XmlNode): string {
    return placeOf(node, this.scope);
  }

  list(nodes: readonly XmlNode[]): string[] {
    return listNodes(nodes, this.scope);
  }

  /**
   * A path that finds what it asks for means what it says: //link in RSS does not mean atom:link. So we doubt only a
   * path that found nothing, and a count or a truth that has passed over elements written just as it names them.
   */
  private passesByOversight(test: ResultTest, pass: boolean): boolean {
    const { result, scope } = this;
    const isDoubtful = (name: Name) =>
      mayOverlook(this.options, name.uri) && (scope.hasEmptyPath || (!isNodeSet(result) && name.prefix === null));
    if (![...scope.passedOver].some(isDoubtful)) return false;
    const loose = this.looseResult(isDoubtful);
    const findsBothStrategies = isNodeSet(result) && isFound(result) && isFound(loose);
    return !findsBothStrategies && test(loose) !== pass;
  }

  private looseResult(loosely: (name: Name) => boolean): Result {
    return this.query.evaluate(this.tree, { context: this.context, loosely }).result;
  }

  private advise(isWanted: ResultTest): string {
    return namespaceAdvice(this.query, this.tree, isWanted, this.context);
  }
}
