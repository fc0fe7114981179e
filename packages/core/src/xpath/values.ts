import { once } from '../base/groups';
import { stringValue, type XmlNode } from '../tree/node';
import { library, type Value } from './library';

// Converts between the value classes of the `xpath` package and plain JavaScript values.

/** The result of an expression. A node-set is in document order. */
export type Result = string | number | boolean | readonly XmlNode[];

/**
 * A subclass of the package's node-set. It keeps the comparison operators, and replaces the quadratic sorting and the
 * recursive string value.
 */
const nodeSetClass = once(
  () =>
    class NodeSet extends library().XNodeSet {
      /** The package checks types through this field, and not through the prototype chain. */
      static superclass = library().XNodeSet.prototype;
      declare nodes: readonly XmlNode[];
      declare size: number;

      constructor(nodes: readonly XmlNode[]) {
        super();
        this.nodes = nodes;
        this.size = nodes.length;
      }

      first(): XmlNode | null {
        return this.nodes[0] ?? null;
      }

      stringForNode(node: XmlNode): string {
        return stringValue(node);
      }
    },
);

export function toValue(result: Result): Value {
  const { XString, XNumber, XBoolean } = library();
  if (typeof result === 'string') return new XString(result);
  if (typeof result === 'number') return new XNumber(result);
  return typeof result === 'boolean' ? new XBoolean(result) : new (nodeSetClass())(result);
}

export function toResult(value: Value): Result {
  if (value instanceof nodeSetClass()) return value.nodes;
  const { XNumber, XBoolean } = library();
  if (isA(value, XNumber)) return value.numberValue();
  return isA(value, XBoolean) ? value.booleanValue() : value.stringValue();
}

// Plain `instanceof` would narrow the value to nothing, since the library's classes share one type.
export const isA = (value: object, type: new () => unknown): boolean => value instanceof type;

export const isNodeSet = (result: Result): result is readonly XmlNode[] => typeof result === 'object';

export const toNumber = (result: Result): number => toValue(result).numberValue();

/** Whether a path selects a node, or is true. */
export const isFound = (result: Result): boolean => (isNodeSet(result) ? result.length > 0 : result === true);

/** XPath's `string()`. */
export function toText(result: Result): string {
  if (isNodeSet(result)) return result[0] ? stringValue(result[0]) : '';
  // The library misplaces the sign of very small and very large numbers.
  if (typeof result === 'number' && result < 0) return `-${toText(-result)}`;
  return toValue(result).stringValue();
}

export function inDocumentOrder(nodes: XmlNode[]): readonly XmlNode[] {
  if (nodes.length < 2) return nodes;
  const follows = (node: XmlNode, index: number) => index === 0 || (nodes[index - 1] as XmlNode).order < node.order;
  return nodes.every(follows) ? nodes : nodes.sort((a, b) => a.order - b.order).filter(follows);
}
