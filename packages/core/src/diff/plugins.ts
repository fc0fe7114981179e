import type { Attr, Element, Node } from '@xmldom/xmldom';
import type { Comparison, ComparisonResult, Difference } from './comparison';

// The types of the callbacks that users can pass as options.

/** Whether two elements may be paired, and so compared with each other. */
export type ElementSelector = (control: Element, test: Element) => boolean;

/** Pairs the children of two nodes. A node can be in at most one pair. */
export type MatchNodes = (controlNodes: Node[], testNodes: Node[]) => Iterable<readonly [Node, Node]>;
export type NodeMatcher = MatchNodes | { match: MatchNodes };

/** Decides how a comparison counts, given its outcome so far. It sees the equal ones too. */
export type DifferenceEvaluator = (comparison: Comparison, outcome: ComparisonResult) => ComparisonResult;

/** Is told of a comparison and its final outcome. */
export type ComparisonListener = (comparison: Comparison, outcome: ComparisonResult) => void;

/** Returns true to stop comparing. It cannot stop before the verdict is known. */
export type ComparisonController = (difference: Difference) => boolean;

/** Words a difference for the failure report. */
export type DescribeComparison = (comparison: Comparison) => string;
export type ComparisonFormatter = DescribeComparison | { getDescription: DescribeComparison };

/** Returns false for an attribute that is not to be compared. */
export type AttributeFilter = (attribute: Attr) => boolean;

/** Returns false for a node that is not to be compared. */
export type NodeFilter = (node: Node) => boolean;

/** Whether the received value fits `${xmlunit.keyword(argument)}`. */
export type PlaceholderHandler = (value: string, argument: string | undefined) => boolean;

export interface PlaceholderOptions {
  /**
   * Your own keywords.
   *
   * @example
   * const placeholders = { handlers: { isShort: (value) => value.length < 5 } };
   * expect('<a>tea</a>').toBeSimilarXml('<a>${xmlunit.isShort}</a>', { placeholders });
   */
  handlers?: Readonly<Record<string, PlaceholderHandler>> | undefined;
  /**
   * What opens and closes a placeholder, as plain text.
   *
   * @defaultValue `['${', '}']`
   * @example
   * expect('<a>5</a>').toBeSimilarXml('<a>[xmlunit.isNumber]</a>', { placeholders: { delimiters: ['[', ']'] } });
   */
  delimiters?: readonly [string, string] | undefined;
  /**
   * What opens and closes a placeholder's argument.
   *
   * @defaultValue `['(', ')']`
   * @example
   * const placeholders = { argumentDelimiters: ['[', ']'] };
   * expect('<a>tea</a>').toBeSimilarXml('<a>${xmlunit.matchesRegex[^t]}</a>', { placeholders });
   */
  argumentDelimiters?: readonly [string, string] | undefined;
}
