import { groupBy } from '../../base/groups';
import {
  indexAmong,
  isCharacterData,
  isElement,
  isText,
  isVisibleText,
  kindOf,
  NONE,
  stringValue,
  type XmlNode,
} from '../../tree/node';
import { isEmptyText } from '../../tree/segments';
import { isBlank } from '../../tree/whitespace';
import { matchPassing } from './full-matching';
import { type Pairing, pairingOf, type SiblingLists, type Siblings, type Trials } from './pairing';
import { outOfOrder, type PairingContext, type PairingStrategy } from './strategy';

const ANY_ORDER = 'any order';
const IN_ORDER = 'in order';
// Once this many children of the fragment were not found, a further search would not improve the report.
const MAX_MISSES = 20;

/** The fragment's nodes that have been found so far, as a linked list from the last to the first. */
interface PartialMatch {
  /** The index among the received nodes at which the search goes on. */
  next: number;
  found?: readonly [control: XmlNode, test: XmlNode | undefined];
  before?: PartialMatch;
}

/**
 * The strategy for `toContainXml`. Each control node needs a test node that passes, and the other test nodes do not
 * count.
 */
export function contained(context: PairingContext): PairingStrategy {
  return {
    pairsAre: 'passing',
    pair: (siblings) => pairContained(context, siblings),
    movesAmong(pairs, _, siblings) {
      const { control, test } = siblings;
      const keepsPlace = (node: XmlNode) =>
        isElement(node)
          ? context.keepsOrder(control, test, node)
          : (isText(node) || context.isIdentical) && context.keepsTextInPlace(control, test);
      return outOfOrder(
        pairs.filter((pair) => keepsPlace(pair.control)),
        context.fieldsAmong(siblings),
      );
    },
  };
}

function* pairContained(context: PairingContext, siblings: Siblings): Trials<Pairing> {
  const { control, test, controls, tests, verdictOnly } = siblings;
  const keepsTextInPlace = context.keepsTextInPlace(control, test);
  const fieldOf = context.fieldsAmong(siblings);
  const groupOf = (node: XmlNode) => {
    if (isElement(node)) return context.keepsOrder(control, test, node) ? (fieldOf?.(node) ?? IN_ORDER) : ANY_ORDER;
    return keepsTextInPlace && (isCharacterData(node) || context.isIdentical) ? IN_ORDER : kindOf(node);
  };
  const [controlGroups, testGroups] = [groupBy(controls, groupOf), groupBy(tests, groupOf)];
  const listsOf = (group: ReturnType<typeof groupOf>) => ({
    controls: controlGroups.get(group) ?? NONE,
    tests: testGroups.get(group) ?? NONE,
  });
  const partners = yield* matchPassing(context, listsOf(ANY_ORDER), verdictOnly);

  const satisfied = new Set<XmlNode>();
  const taken = new Set(partners.values());
  for (const group of controlGroups.keys()) {
    if (group === ANY_ORDER) continue;
    let match: PartialMatch | undefined = yield* findInOrder(context, siblings, listsOf(group), taken);
    for (; match?.found; match = match.before) {
      const [wanted, found] = match.found;
      if (found) {
        partners.set(wanted, found);
        taken.add(found);
      } else satisfied.add(wanted);
    }
  }

  const { pairs, missing } = pairingOf(siblings, partners);
  for (const pair of pairs) Object.assign(pair, { to: pair.from, moved: false, passes: true });
  const unsatisfied = missing.filter((node) => !satisfied.has(node));
  // Where a template has no text, there is nothing to call missing. The received text is what is unexpected.
  const hasUnwantedText = unsatisfied.some(isEmptyText);
  return {
    pairs,
    missing: unsatisfied.filter((node) => !isEmptyText(node)),
    extra: hasUnwantedText ? tests.filter((node) => !taken.has(node) && unwantedTextIn(node, siblings)) : NONE,
  };
}

const textOf = (node: XmlNode) => (isElement(node) || isCharacterData(node) ? stringValue(node) : '');

/**
 * Whether a received node has text where a template has `${''}`. As an element's only content, that allows no text in
 * child elements either, and blanks only if the template has some. Beside other nodes, it allows no words.
 */
function unwantedTextIn(node: XmlNode, { controls: [first, second] }: Siblings): boolean {
  if (second) return isVisibleText(node);
  return first?.value === '' ? textOf(node) !== '' : !isBlank(textOf(node));
}

/**
 * Finds the controls as a subsequence of the tests. A hole that accepts the empty text, such as "does not contain x",
 * is called open here. It would be found anywhere, so it must instead accept all the text between its neighbours, that
 * of elements included.
 */
function* findInOrder(
  context: PairingContext,
  siblings: Siblings,
  { controls, tests }: SiblingLists,
  taken: ReadonlySet<XmlNode>,
): Trials<PartialMatch> {
  const { verdictOnly } = siblings;
  const isOpen = (node: XmlNode | undefined) =>
    node && isText(node) && (isEmptyText(node) || context.acceptsNothing(node));
  const acceptsBetween = (wanted: XmlNode, start: number, end: number) => {
    const [after = -1, before = Number.POSITIVE_INFINITY] = [tests[start - 1]?.order, tests[end]?.order];
    const between = siblings.tests.filter((node) => node.order > after && node.order < before && !taken.has(node));
    if (isEmptyText(wanted)) return !between.some((node) => unwantedTextIn(node, siblings));
    return context.accepts(wanted, siblings.test, between.map(textOf).join(''));
  };

  let matches: PartialMatch[] = [{ next: 0 }];
  let earlierMatches = matches;
  let misses = 0;
  for (let position = 0; position < controls.length; position++) {
    const wanted = controls[position] as XmlNode;
    // Normally the earliest node that fits is the best. Beside an open hole every fit is kept, since the choice decides
    // which text the hole gets.
    const needsAll = isOpen(wanted) || isOpen(controls[position + 1]);
    const mustAdjoin = isOpen(controls[position - 1]) && matches[0]?.found?.[0] === controls[position - 1];
    const longer: PartialMatch[] = [];
    for (let index = matches[0]?.next ?? 0; index <= tests.length && (needsAll || longer.length === 0); index++) {
      const found = tests[index];
      if (isOpen(wanted)) {
        if (found && position === controls.length - 1) continue;
        const fits = ({ next }: PartialMatch) => next <= index && acceptsBetween(wanted, next, index);
        const before = matches.find(fits);
        if (before) longer.push({ next: index, found: [wanted, undefined], before });
      } else {
        const before = mustAdjoin ? matches.find(({ next }) => next === index) : matches[0];
        if (before && found && isSameKind(wanted, found, siblings) && (yield context.trial(wanted, found))) {
          longer.push({ next: index + 1, found: [wanted, found], before });
        }
      }
    }
    if (longer.length > 0) [earlierMatches, matches] = [matches, longer];
    else if (++misses > (verdictOnly ? 0 : MAX_MISSES)) break;
    else if (mustAdjoin) {
      // The fault may lie in the text before this node. So that text counts as not found, and the node gets another try.
      matches = earlierMatches;
      position--;
    }
  }
  return matches[0] as PartialMatch;
}

/**
 * Whether a received node could be the wanted one. A text that continues in an entity reference matches only one that
 * does so too.
 */
function isSameKind(wanted: XmlNode, found: XmlNode, { controls, tests }: SiblingLists): boolean {
  if (kindOf(wanted) !== kindOf(found)) return false;
  if (!isCharacterData(wanted)) return true;
  const runsOn = (nodes: readonly XmlNode[], node: XmlNode, step: number) => {
    const neighbour = nodes[indexAmong(nodes, node) + step];
    return neighbour !== undefined && isCharacterData(neighbour) && kindOf(neighbour) !== kindOf(node);
  };
  return [-1, 1].every((step) => runsOn(controls, wanted, step) === runsOn(tests, found, step));
}
