// Runs rules that were compiled to XSLT, and reads their result, which is in the report language SVRL.

import type { Namespaces } from '@xml-expect/core';
import {
  attributeOf,
  collapse,
  elementsUnder,
  isElement,
  once,
  Query,
  quoted,
  readLabelled,
  standalone,
  stringValue,
  type Tree,
  trim,
  walk,
  type XmlNode,
} from '@xml-expect/core/internal';
import type { Stylesheet } from '../stylesheet';
import { XsltError } from '../xslt-error';
import type { Finding, Rules } from './finding';

const SVRL = 'http://purl.oclc.org/dsdl/svrl';

export function compiledRules(stylesheet: Stylesheet): Rules {
  const someText = (pattern: RegExp) => [...stylesheet.texts].some((text) => pattern.test(text));
  const run: Rules['run'] = (source, tree) => {
    const report = elementsUnder(svrlIn(stylesheet.transform(source, 'The received XML', new Map())));
    const named = (...names: string[]) => report.filter(({ name }) => name.uri === SVRL && names.includes(name.local));
    const bindings = named('ns-prefix-in-attribute-values')
      .map((node) => [textAt(node, 'prefix'), textAt(node, 'uri')] as const)
      .filter(([prefix, uri]) => prefix && uri);
    const locateNode = locator(tree, source, Object.fromEntries(bindings));
    const findings = named('failed-assert', 'successful-report').map((finding): Finding => {
      const words = finding.children
        .filter(({ name }) => name.key === `{${SVRL}}text`)
        .map(stringValue)
        .join(' ');
      return {
        message: trim(collapse(words)) || `The rule's test is ${textAt(finding, 'test')}`,
        node: locateNode(textAt(finding, 'location')),
        attribute: (name) => textAt(finding, name),
      };
    });
    // The stylesheet has each rule's context as text, shortly after the word "context".
    const isInContext = (prefix: string) =>
      someText(new RegExp(`context[^<>]{0,80}?>?[^<>]{0,80}?\\b${prefix.replace(/\W/g, '.')}:[\\w-]+(?![\\w(-])`));
    return {
      findings,
      fired: someText(/fired-rule/)
        ? named('fired-rule').map((rule) => textAt(rule, 'context') || 'unknown')
        : undefined,
      namespaces: bindings.filter(([prefix]) => isInContext(prefix)).map(([, uri]) => uri),
      declared: bindings.map(([, uri]) => uri),
    };
  };
  return { run };
}

const textAt = (element: XmlNode, name: string) => trim(attributeOf(element, name)?.value ?? '');

function svrlIn(result: string): XmlNode {
  const notSvrl = () =>
    new XsltError(`The result of the Schematron stylesheet is not SVRL: ${quoted(result, 200)}.`, undefined);
  if (!result.includes('<')) throw notSvrl();
  const unlimited = { size: Number.POSITIVE_INFINITY, nodes: Number.POSITIVE_INFINITY };
  const [root, second] = readLabelled(result, 'The SVRL', { fragments: true, limits: unlimited }).root.children.filter(
    isElement,
  );
  if (root?.name.key !== `{${SVRL}}schematron-output` || second) throw notSvrl();
  return root;
}

/** Finds the node of the user's document for a location in what the rules saw of it, or else the nearest above. */
function locator(tree: Tree, source: Tree, namespaces: Namespaces): (location: string) => XmlNode {
  const seen = source === tree && !tree.rewritten ? tree : { ...source, root: standalone(source.root) };
  const byOrder = once(() => {
    const nodes = new Map<number, XmlNode>();
    walk(tree.root, (node) => {
      for (const member of [node, ...node.attributes]) nodes.set(member.order, member);
    });
    return nodes;
  });
  const select = (path: string) => {
    try {
      return new Query(path, { namespaces }).select(seen, { context: seen.root }).result[0];
    } catch {
      return undefined;
    }
  };
  return (location) => {
    // XPath 3 writes a name as Q{uri}local.
    const path = location.replace(/Q\{([^}']*)\}([^/[\s]+)/g, "*:$2[namespace-uri()='$1']");
    const steps = path.match(/\/(?:[^/']|'[^']*')*/g) ?? [];
    let node: XmlNode | undefined;
    for (let count = steps.length; count > 0 && !node; count--) node = select(steps.slice(0, count).join(''));
    const own = node?.parent ? byOrder().get(node.order) : undefined;
    return own ?? tree.focus ?? (tree.root.children.find(isElement) as XmlNode);
  };
}
