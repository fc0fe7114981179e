// Compiles the XPath expressions of the rules with SaxonJS, each once, and evaluates them.
//
// An expression becomes an XPath function of the context node, the map of variables and the map of xsl:functions:
//
//   @n = $max   becomes   function($_current, $_values, $_functions) { let $max := $_values(3) return $_current ! (@n = $max) }

import type { Namespaces } from '@xml-expect/core';
import { namespacesInScope } from '@xml-expect/core/internal';
import type { CompiledNode, SaxonError, SaxonNode } from '../saxon';
import { loadSaxon } from '../saxon';
import type { Part } from './source';
import { outermost, variablesIn, withCallsReplaced } from './xpath-text';

/** From the name of each variable in scope to its key in the map of values. */
export type Scope = ReadonlyMap<string, number>;

export interface Expression {
  readonly part: Part;
  /** A function item of SaxonJS. */
  readonly item: unknown;
}

/** An XPath map, which only SaxonJS looks into. */
export type XPathMap = unknown;

const BUILT_IN_PREFIXES = {
  xml: 'http://www.w3.org/XML/1998/namespace',
  xs: 'http://www.w3.org/2001/XMLSchema',
  fn: 'http://www.w3.org/2005/xpath-functions',
  map: 'http://www.w3.org/2005/xpath-functions/map',
  array: 'http://www.w3.org/2005/xpath-functions/array',
  math: 'http://www.w3.org/2005/xpath-functions/math',
};

/** The functions of XSLT that XPath lacks, by name and number of arguments. Each text replaces the start of a call. */
const XSLT_FUNCTIONS: Record<string, string | undefined> = {
  'current 0': '(function() { $_current })(',
  'document 1':
    '(function($uris) { $uris ! doc(if (. instance of node()) then resolve-uri(string(), base-uri()) else string()) })(',
};

/** SaxonJS does not turn a node into a number for format-number in XPath 1.0, and gives NaN. */
const FORMAT_NUMBER_IN_XPATH_1 = '(function($number, $picture) { format-number(number($number), $picture) })(';

export class Evaluator {
  /** The name and the number of arguments of each xsl:function, as in "u:mod11 1". */
  readonly functionKeys = new Set<string>();
  private functions: XPathMap;

  constructor(
    private readonly namespaces: Namespaces,
    readonly isXPath1: boolean,
    private readonly baseUrl: string,
  ) {
    this.functions = this.emptyMap();
  }

  /** Compiles an expression. `wrap` puts it inside another, such as `boolean(...)`. */
  compile(part: Part, text: string, scope: Scope, wrap = (inner: string) => inner): Expression {
    if (text.trim() === '') throw part.error('an XPath is empty');
    const [, focus] = /(?<![\w:/!-])(position|last)\s*\(/.exec(outermost(text, '[]')) ?? [];
    if (focus && !/!|\/\s*\(/.test(outermost(text, '[]').replaceAll('!=', '')))
      throw part.unsupported(`${focus}() outside a predicate`);
    return this.compileFunction(part, ['$_current'], '', `$_current ! (${wrap(`(${text}\n)`)})`, scope);
  }

  /** Compiles a function that takes these parameters after the two maps. */
  compileFunction(part: Part, parameters: readonly string[], result: string, body: string, scope: Scope): Expression {
    const own = variablesIn(parameters.join());
    const used = variablesIn(body).filter((name) => scope.has(name) && !own.includes(name));
    const bindings = used.map((name) => `let $${name} := $_values(${scope.get(name)}) return `).join('');
    const head = `function(${['$_values', '$_functions', ...parameters].join(', ')})${result && ` as ${result}`}`;
    const text = `${head} { ${bindings}${withCallsReplaced(body, (name, arity) => this.replacementFor(part, name, arity))} }`;
    const prefixes = { ...BUILT_IN_PREFIXES, ...Object.fromEntries(namespacesInScope(part.node)), ...this.namespaces };
    const options = {
      backwardCompatibility: this.isXPath1,
      staticBaseURI: this.baseUrl,
      nsAttribute: Object.entries(prefixes)
        .flatMap(([prefix, uri]) => (prefix ? `${prefix}=${uri}` : []))
        .join(' '),
    };
    // The documented XPath.evaluate has no mode for XPath 1.0, and its functions cannot call format-number.
    const { XPath } = loadSaxon();
    return blaming(part, () => {
      const tree = XPath.compileToXML(text, options, undefined, null, { fixed: { xa: {} } }).next();
      const compiled = withParents({ N: 'package', name: 'evaluate', C: [tree] });
      return { part, item: (XPath.evaluateOnly(compiled, null, this.options('xdm')) as unknown[])[0] };
    });
  }

  private replacementFor(part: Part, name: string, arity: () => number): string | undefined {
    if (!/^(current|document|format-number)$|:/.test(name)) return undefined;
    const key = `${name} ${arity()}`;
    if (this.functionKeys.has(key)) return `$_functions('${key}')($_values, $_functions${arity() > 0 ? ', ' : ''}`;
    if (key === 'format-number 3') throw part.unsupported('format-number() with a named decimal format');
    if (key === 'document 2') throw part.unsupported('document() with two arguments');
    return key === 'format-number 2' && this.isXPath1 ? FORMAT_NUMBER_IN_XPATH_1 : XSLT_FUNCTIONS[key];
  }

  define(key: string, { item }: Expression): void {
    this.functions = this.first('map:put($functions, $key, $item)', { functions: this.functions, key, item });
  }

  emptyMap(): XPathMap {
    return this.first('map {}', {});
  }

  /** The variables with one more, whose value an expression gives. */
  withValue(values: XPathMap, key: number, { part, item }: Expression, node: SaxonNode): XPathMap {
    const params = { values, functions: this.functions, node, item };
    return blaming(part, () => this.first(`map:put($values, ${key}, $item($values, $functions, $node))`, params));
  }

  /** The results of some expressions, one after the other: nodes, strings and booleans. */
  evaluate(expressions: readonly Expression[], node: SaxonNode, values: XPathMap): unknown[] {
    const evaluate = (some: readonly Expression[]) => {
      const params = { values, functions: this.functions, node, items: some.map(({ item }) => item) };
      const options = { ...this.options('array'), params };
      return loadSaxon().XPath.evaluate('$items ! .($values, $functions, $node)', null, options) as unknown[];
    };
    try {
      return expressions.length > 0 ? evaluate(expressions) : [];
    } catch {
      // One at a time, to learn which of them fails.
      return expressions.flatMap((expression) => blaming(expression.part, () => evaluate([expression])));
    }
  }

  private first(expression: string, params: object): unknown {
    return (loadSaxon().XPath.evaluate(expression, null, { ...this.options('xdm'), params }) as unknown[])[0];
  }

  private options(resultForm: 'xdm' | 'array') {
    return { resultForm, staticBaseURI: this.baseUrl, defaultDecimalFormat: {} };
  }
}

/** format-number finds its decimal format by following `parentNode` up to the package. */
function withParents(node: CompiledNode): CompiledNode {
  for (const child of node.C ?? []) withParents(child).parentNode = node;
  return node;
}

function blaming<Result>(part: Part, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { message, code } = error as SaxonError;
    const cause = message.replaceAll(`Q{${BUILT_IN_PREFIXES.fn}}`, '').replace(/\.$/, '');
    throw part.error(code ? `${cause} (${code.replace(/^Q?\{.*\}/, '')})` : cause);
  }
}
