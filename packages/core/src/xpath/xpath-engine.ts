import type { Node } from '@xmldom/xmldom';
import { refuseSurplusIn } from '../base/arguments';
import { requireKeys } from '../base/shape';
import { UsageError } from '../base/usage-error';
import { isDomNode, type ReadableDomNode } from '../dom/dom-node';
import { readDom } from '../dom/from-dom';
import { readLabelled, readOptionsOf } from '../input/read';
import type { XmlInput } from '../input/source';
import { resolveLimits } from '../tree/limits';
import { ELEMENT, walk, type XmlNode } from '../tree/node';
import type { Tree } from '../tree/tree';
import { XPATH_OPTION_SHAPES, type XPathOptions } from './options';
import { Query } from './query';
import { toText } from './values';

/** Evaluates XPath 1.0 on any input. A DOM node is the context of the path, within its own document. */
export class XPathEngine {
  /** The options that it was made with. */
  readonly options: Readonly<XPathOptions>;

  constructor(options: Omit<XPathOptions, 'at'> = {}) {
    requireKeys(options, XPATH_OPTION_SHAPES, 'XPath option');
    this.options = Object.freeze({ ...options });
  }

  /**
   * The nodes that the path selects, in document order.
   *
   * @throws `XPathError` for a path that is invalid.
   * @example
   * expect(new XPathEngine().selectNodes('//b', '<a><b/><b/></a>')).toHaveLength(2);
   */
  selectNodes(path: string, xmlOrNode: XmlInput): Node[] {
    const query = new Query(path, this.options);
    const { result, scope } = query.select(
      this.read(xmlOrNode, query),
      { ordersTexts: true },
      'Use evaluate() for values.',
    );
    return result.map((node) => scope.domOf(node));
  }

  /**
   * The value of the expression, as XPath's `string()` gives it.
   *
   * @throws `XPathError` for a path that is invalid.
   * @example
   * expect(new XPathEngine().evaluate('count(//b)', '<a><b/><b/></a>')).toBe('2');
   */
  evaluate(path: string, xmlOrNode: XmlInput): string {
    const query = new Query(path, this.options);
    return toText(query.evaluate(this.read(xmlOrNode, query), { ordersTexts: true }).result);
  }

  private read(input: XmlInput, query: Query): Tree {
    const { limits } = this.options;
    if (!isDomNode(input)) return readLabelled(input, 'The XML', { ...readOptionsOf(this.options), cache: true });
    // A DOM can change between calls, so it is read each time. For speed, only the context element is read if the path
    // cannot look outside it.
    const parentOf = (node: ReadableDomNode) => node.ownerElement ?? node.parentNode;
    let top: ReadableDomNode = input;
    for (let up = parentOf(top); up && (query.looksOutside || top.nodeType !== ELEMENT); up = parentOf(top)) top = up;
    const tree = readDom(top, { label: 'The XML', limits: resolveLimits(limits) });
    return { ...tree, context: top === input ? tree.context : nodeReadFrom(input, tree) };
  }
}

refuseSurplusIn(XPathEngine.prototype);

function nodeReadFrom(dom: ReadableDomNode, tree: Tree): XmlNode {
  // Adjacent DOM texts were read as one node, which is recorded under the first of them.
  let order = -1;
  for (let node: ReadableDomNode | null | undefined = dom; node && order < 0; node = node.previousSibling) {
    order = tree.origins?.indexOf(node) ?? -1;
  }
  let found: XmlNode | undefined;
  walk(tree.root, (node) => {
    found ??= node.order === order ? node : node.attributes.find((attribute) => attribute.order === order);
  });
  if (!found) throw new UsageError('This DOM node has no counterpart in XPath, so it cannot be the context of a path.');
  return found;
}
