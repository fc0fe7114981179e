import { groupBy } from '../../base/groups';
import { isElement, kindOf, NONE, type XmlNode } from '../../input/node';
import { matchPassing } from './full-matching';
import { type Pairing, type Partners, pairingOf, type Siblings, type Trials } from './pairing';

const ANY_ORDER = 'any order';

/** The pairing for `toContainXml`: each control node needs a test node that passes, and the others do not count. */
export function* pairContained(siblings: Siblings): Trials<Pairing> {
  const { job, control, test, verdictOnly } = siblings;
  const groupOf = (node: XmlNode) =>
    isElement(node) && !job.keepsOrder(control, test, node) ? ANY_ORDER : kindOf(node);
  const testGroups = groupBy(siblings.tests, groupOf);
  const partners: Partners = new Map();

  for (const [group, controls] of groupBy(siblings.controls, groupOf)) {
    const tests = testGroups.get(group) ?? [];
    if (group === ANY_ORDER) {
      for (const pair of yield* matchPassing(job, { controls, tests }, verdictOnly)) partners.set(...pair);
      continue;
    }
    // For a subsequence, the earliest fit is always the best.
    let start = 0;
    let misses = 0;
    for (const wanted of controls) {
      let index = start;
      while (index < tests.length && !(yield job.trial(wanted, tests[index] as XmlNode))) index++;
      if (index < tests.length) {
        partners.set(wanted, tests[index] as XmlNode);
        start = index + 1;
      } else if (++misses > (verdictOnly ? 0 : 20)) break;
    }
  }

  const { pairs, missing } = pairingOf(siblings, partners);
  for (const pair of pairs) Object.assign(pair, { to: pair.from, moved: false, passes: true });
  return { pairs, missing, extra: NONE };
}
