import type { ValidationProblem } from '@xml-expect/core';
import {
  cached,
  groupBy,
  isElement,
  locate,
  NodePaths,
  oneLine,
  type Tree,
  type XmlNode,
} from '@xml-expect/core/internal';
import type { Diagnostic } from './protocol';

/** Ties libxml2's complaints, which are about a rewritten text, to the nodes of the user's own. */
export function problemsIn(tree: Tree, diagnostics: readonly Diagnostic[]): ValidationProblem[] {
  const paths = new NodePaths(tree);
  const childrenByStep = new Map<XmlNode, Map<string, XmlNode[]>>();

  // libxml2 writes an element in a default namespace as "*", and numbers it among all its siblings.
  const childrenOf = (parent: XmlNode) =>
    cached(childrenByStep, parent, () => {
      const elements = parent.children.filter(isElement);
      return groupBy(elements, ({ name }) => (name.uri && !name.prefix ? '*' : name.qualified)).set('*', elements);
    });

  const elementAt = (xpath = '') => {
    let element = tree.root.children.find(isElement) as XmlNode;
    for (const step of xpath.split('/').slice(2)) {
      const [, name = '', position = '1'] = /^(.*?)(?:\[(\d+)\])?$/.exec(step) ?? [];
      const child = childrenOf(element).get(name)?.[Number(position) - 1];
      if (!child) break;
      element = child;
    }
    return element;
  };

  return diagnostics.map(({ message, xpath }) => {
    const element = elementAt(xpath);
    return { message, path: paths.of(element), excerpt: oneLine(element, tree), ...locate(tree, element) };
  });
}
