import { commonRuns } from '../../base/common-runs';
import { longestIncreasing } from '../../base/longest-increasing';
import type { XmlNode } from '../../tree/node';
import { type Partners, pairInOrder, type SiblingLists } from './pairing';

/** Pairs the longest common subsequence of two lists of nodes, by their keys. */
export function commonSubsequence(
  lists: SiblingLists,
  controlKey: (node: XmlNode) => unknown,
  testKey: typeof controlKey,
): Partners {
  const keys = new Map<XmlNode, unknown>();
  for (const node of lists.controls) keys.set(node, controlKey(node));
  const inControls = new Set(keys.values());
  const tests = lists.tests.filter((node) => inControls.has(testKey(node)));
  const testKeys = tests.map(testKey);
  const inTests = new Set(testKeys);
  const controls = lists.controls.filter((node) => inTests.has(keys.get(node)));
  const controlKeys = controls.map(controlKey);

  const runs = commonRuns(controlKeys, testKeys);
  const partners: Partners = new Map();
  for (const { length, first, second } of runs ?? []) {
    for (let index = 0; index < length; index++)
      partners.set(controls[first + index] as XmlNode, tests[second + index] as XmlNode);
  }
  if (runs) return partners;
  // Myers' algorithm gave up. Pairing equal keys in order and keeping the longest increasing subsequence is as good
  // where keys are distinct, and is never slow.
  return inSameOrder(
    pairInOrder({ controls, tests }, (node) => (keys.has(node) ? keys.get(node) : testKey(node)), new Map()),
  );
}

/** The largest set of these pairs that have the same order on both sides. */
export function inSameOrder(partners: Partners): Partners {
  const pairs = [...partners].sort(([a], [b]) => a.order - b.order);
  return new Map(longestIncreasing(pairs, ([, test]) => test.order));
}

/** The unpaired nodes between each two pairs that stayed in order. Only gaps with nodes on both sides are returned. */
export function gapsBetween({ controls, tests }: SiblingLists, partners: Partners, staying: Partners): SiblingLists[] {
  const taken = new Set(partners.values());
  const gaps: SiblingLists[] = [];
  let waiting: XmlNode[] = [];
  let next = 0;
  const closeGap = (end: XmlNode | undefined) => {
    const start = next;
    while (next < tests.length && tests[next] !== end) next++;
    const free = waiting.length > 0 ? tests.slice(start, next).filter((node) => !taken.has(node)) : [];
    if (free.length > 0) gaps.push({ controls: waiting, tests: free });
    if (waiting.length > 0) waiting = [];
  };
  for (const control of controls) {
    if (staying.has(control)) closeGap(staying.get(control));
    else if (!partners.has(control)) waiting.push(control);
  }
  closeGap(undefined);
  return gaps;
}
