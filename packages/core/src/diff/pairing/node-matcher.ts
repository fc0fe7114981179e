// Pairs children by the option `nodeMatcher`. A DefaultNodeMatcher with our own selectors runs on our tree. Any other
// matcher is user code, and gets DOM nodes.

import type { Node } from '@xmldom/xmldom';
import { cached } from '../../base/groups';
import { describeValue } from '../../base/printable';
import { hasMethod } from '../../base/shape';
import { UsageError } from '../../base/usage-error';
import { isBlankText, isElement, type XmlNode } from '../../tree/node';
import type { ComparedDocuments } from '../compared-document';
import type { NodeMatcher } from '../plugins';
import { pairByTreeSelectors, treeSelectorsOf } from '../xmlunit/default-node-matcher';
import type { KeysOf, Need } from '../xmlunit/tree-selector';
import { type Pair, type Partners, pairingOf, type SiblingLists } from './pairing';
import { outOfOrder, type PairingStrategy } from './strategy';

/** A user's node matcher, adapted to work on our nodes. */
export interface Matcher {
  /** False for a DefaultNodeMatcher. */
  readonly isCustom: boolean;
  match(lists: SiblingLists): Partners;
  canPair(control: XmlNode, test: XmlNode): boolean;
}

export function byMatcher(matcher: Matcher): PairingStrategy {
  // A DefaultNodeMatcher chooses partners only for elements, and a custom one for all but blanks. Other nodes are paired
  // in their order, so only these can be reported as moved.
  const decides = ({ control }: Pair) => (matcher.isCustom ? !isBlankText(control) : isElement(control));
  return {
    pairsAre: 'meant',
    pair: (siblings) => pairingOf(siblings, matcher.match(siblings)),
    movesAmong: (pairs, counts) => outOfOrder(pairs.filter(decides)).filter(counts),
  };
}

export function matcherFor(matcher: NodeMatcher, sides: ComparedDocuments): Matcher {
  const treeSelectors = treeSelectorsOf(matcher);
  if (!treeSelectors) {
    const match = (lists: SiblingLists) => askMatcher(matcher, lists, sides);
    return {
      isCustom: true,
      match,
      canPair: (control, test) => match({ controls: [control], tests: [test] }).size > 0,
    };
  }
  // In XMLUnit, a selector also sees the attributes and children that a filter hides from the comparison. So each
  // selector gets the unfiltered node.
  const { control: controlSide, test: testSide } = sides;
  // The pairing builds one index for each function that gives keys, so each such function must be wrapped only once.
  const onTestSide = new Map<KeysOf, (test: XmlNode) => readonly string[]>();
  const bind = ([key, keysOf]: Need) =>
    [key, cached(onTestSide, keysOf, () => (test: XmlNode) => keysOf(testSide.unfiltered(test), testSide))] as const;
  const passes = treeSelectors.map(({ fits, key, needs }) => ({
    needs: needs && ((node: XmlNode) => needs(controlSide.unfiltered(node), controlSide).map(bind)),
    fits: (control: XmlNode, test: XmlNode) => fits(controlSide.unfiltered(control), testSide.unfiltered(test), sides),
    controlKey: key && ((node: XmlNode) => key(controlSide.unfiltered(node))),
    testKey: key && ((node: XmlNode) => key(testSide.unfiltered(node))),
  }));
  return {
    isCustom: false,
    match: ({ controls, tests }) => pairByTreeSelectors(controls, tests, ({ type }) => type, passes),
    canPair: (control, test) => !isElement(control) || passes.some(({ fits }) => fits(control, test)),
  };
}

/** Calls a user's own matcher with DOM nodes, and checks that it returns pairs of those nodes. */
function askMatcher(matcher: NodeMatcher, lists: SiblingLists, sides: ComparedDocuments): Partners {
  const controls = new Map<Node, XmlNode>();
  for (const node of lists.controls) {
    // Before an `xml.each` is written out, its element is listed several times, and so is its DOM node.
    const dom = sides.control.domOf(node);
    controls.set(controls.has(dom) ? dom.cloneNode(true) : dom, node);
  }
  const tests = new Map(lists.tests.map((node) => [sides.test.domOf(node), node]));
  const given: [Node[], Node[]] = [[...controls.keys()], [...tests.keys()]];
  const answer = typeof matcher === 'function' ? matcher(...given) : matcher.match(...given);
  if (!hasMethod(answer, Symbol.iterator)) {
    throw new UsageError(`The nodeMatcher must return [control, test] pairs, but returned ${describeValue(answer)}.`);
  }
  const partners: Partners = new Map();
  for (const pair of answer) {
    const [control, test] = [controls.get(pair?.[0]), tests.get(pair?.[1])];
    if (!control || !test) {
      throw new UsageError(
        'The nodeMatcher must return [control, test] pairs of the nodes it was given, each node at most once.',
      );
    }
    controls.delete(pair[0]);
    tests.delete(pair[1]);
    partners.set(control, test);
  }
  return partners;
}
