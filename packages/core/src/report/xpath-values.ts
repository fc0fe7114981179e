// Shows the values behind an XPath condition that came out the wrong way.

import { cached } from '../base/groups';
import { editsBetween } from '../base/nearest';
import { listOf, printable, quoted } from '../base/printable';
import type { XmlNode } from '../tree/node';
import { stringValue } from '../tree/node';
import type { Tree } from '../tree/tree';
import type { XPathOptions } from '../xpath/options';
import { Query } from '../xpath/query';
import { withoutLiterals } from '../xpath/syntax';
import type { Result } from '../xpath/values';
import { isNodeSet, toNumber, toText } from '../xpath/values';
import { XPathError } from '../xpath/xpath-error';
import { placeOf } from './matched-nodes';
import { isConstant, operationOf } from './xpath-operands';

const MAX_VALUES = 5;
const MAX_CANDIDATES_SHOWN = 3;
const MAX_CANDIDATES_TRIED = 1_000;
const TESTS_ITS_OPERANDS = /^([!<>]?=|[<>]|contains|starts-with|ends-with|matches|exists|empty)$/;

/** Whether two numbers differ only because XPath computes in binary floating point. */
export const differByRounding = (a: number, b: number): boolean =>
  a !== b && Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));

/** Evaluates the parts of one path. */
export class Conditions {
  private readonly queries = new Map<string, Query>();

  constructor(
    private readonly tree: Tree,
    private readonly options: XPathOptions,
  ) {}

  /** Undefined for a part that cannot be evaluated by itself. */
  private resultOf(text: string, context: XmlNode | undefined): Result | undefined {
    if (/(?<![\w-])(position|last)\s*\(/.test(withoutLiterals(text).replace(/\[.*\]/s, ''))) return undefined;
    try {
      return cached(this.queries, text, () => new Query(text, this.options)).evaluate(this.tree, { context }).result;
    } catch (error) {
      if (error instanceof XPathError) return undefined;
      throw error;
    }
  }

  /** The simplest conditions that give an expression its truth value: of a false `and`, the operands that are false. */
  private deciding(text: string, context: XmlNode | undefined): string[] {
    const { operator = '', operands = [] } = operationOf(text) ?? {};
    if (!/^(and|or|not|boolean)$/.test(operator)) return [text];
    const truthOf = (part: string) => this.resultOf(`boolean(${part})`, context);
    const isDeciding = (part: string) => operands.length === 1 || truthOf(part) === truthOf(text);
    return operands.filter(isDeciding).flatMap((part) => this.deciding(part, context));
  }

  /** The values that a condition looks at, without its literals. */
  private valuesIn(condition: string, context: XmlNode | undefined): [text: string, result: Result][] {
    const { operator = '', operands = [] } = operationOf(condition) ?? {};
    const parts = TESTS_ITS_OPERANDS.test(operator) ? operands : [condition];
    return parts
      .filter((part) => !isConstant(part))
      .flatMap((part) => {
        const result = this.resultOf(part, context);
        return result === undefined ? [] : [[part, result] as [string, Result]];
      });
  }

  private roundingIn(condition: string, context: XmlNode | undefined): string[] {
    const { operator, operands = [] } = operationOf(condition) ?? {};
    const [a = 0, b = 0] = operator === '=' ? operands.map((part) => toNumber(this.resultOf(part, context) ?? '')) : [];
    if (!differByRounding(a, b)) return [];
    const comparison = `abs(${operands[0]} - (${operands[1]})) < 0.000001`;
    return [
      `${a} and ${b} differ by a rounding error, as XPath computes in binary. Write ${printable(comparison, 400)}.`,
    ];
  }

  private clausesOn(text: string, context: XmlNode | undefined): string[] {
    const values = this.deciding(text, context).flatMap((condition) => this.valuesIn(condition, context));
    return [
      ...new Set(values.filter(([part, result]) => part !== text.trim() || typeof result !== 'boolean').map(clauseOf)),
    ];
  }

  /** Lines that say what each side of each deciding comparison came to. */
  explain(text: string, context: XmlNode | undefined): string[] {
    const advice = this.deciding(text, context).flatMap((condition) => this.roundingIn(condition, context));
    return [...this.clausesOn(text, context).map((clause) => `  ${clause}`), ...advice];
  }

  /** For a predicate that no candidate meets: the nearest few, each with the values that its failing part looked at. */
  explainNearest(predicate: string, candidates: readonly XmlNode[]): string[] {
    const literals = predicate.match(/"[^"]*"|'[^']*'/g)?.map((literal) => literal.slice(1, -1)) ?? [];
    const distanceOf = (text: string) => Math.min(100, ...literals.map((literal) => editsBetween(literal, text)));
    const ranked = candidates.slice(0, MAX_CANDIDATES_TRIED).map((node) => {
      const failing = this.deciding(predicate, node);
      const values = failing.flatMap((condition) => this.valuesIn(condition, node));
      const distance = Math.min(
        100,
        ...values.map(([, result]) => (isNodeSet(result) && !result[0] ? 100 : distanceOf(toText(result)))),
      );
      return { node, failing: failing.length, distance };
    });
    const nearest = ranked
      .sort((a, b) => a.failing - b.failing || a.distance - b.distance)
      .slice(0, MAX_CANDIDATES_SHOWN);
    const lines = nearest.flatMap(({ node }) => {
      const clauses = this.clausesOn(predicate, node).join(', and ');
      return clauses ? `  ${clauses}, ${placeOf(node, { tree: this.tree, options: this.options })}` : [];
    });
    const advice = nearest.flatMap(({ node }) =>
      this.deciding(predicate, node).flatMap((condition) => this.roundingIn(condition, node)),
    );
    return lines.length > 0 ? [candidates.length > 1 ? 'The nearest:' : 'There:', ...lines, ...advice.slice(0, 1)] : [];
  }
}

function clauseOf([text, result]: [string, Result]): string {
  const name = text === '.' ? 'the text' : printable(text, 100);
  if (!isNodeSet(result)) return `${name} is ${typeof result === 'string' ? quoted(result) : toText(result)}`;
  if (result.length === 0) return `${name} selects nothing`;
  return `${name} is ${listOf(result, MAX_VALUES, (node) => quoted(stringValue(node), result.length > 1 ? 40 : 100))}`;
}
