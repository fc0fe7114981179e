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
import { isEmptyText } from '../../tree/pieces';
import { isBlank } from '../../tree/whitespace';
import { matchPassing } from './full-matching';
import { type Lists, type Pairing, pairingOf, type Siblings, type Trials } from './pairing';
import { outOfOrder, type Prober, type Way } from './way';

const ANY_ORDER = 'any order';
const IN_ORDER = 'in order';
// Past this many children that were not found, a report gains nothing from a further search.
const MAX_MISSES = 20;

/** One way to find the fragment's nodes so far. */
interface Trail {
  /** The index at which the search goes on. */
  next: number;
  found?: readonly [control: XmlNode, test: XmlNode | undefined];
  before?: Trail;
}

/** For `toContainXml`: each control node needs a test node that passes, and the others do not count. */
export function contained(prober: Prober): Way {
  return {
    pairsAre: 'passing',
    pair: (siblings) => pairContained(prober, siblings),
    movesAmong(pairs, _, { control, test }) {
      const keepsPlace = (node: XmlNode) =>
        isElement(node)
          ? prober.keepsOrder(control, test, node)
          : isText(node) && prober.keepsTextInPlace(control, test);
      return outOfOrder(pairs.filter((pair) => keepsPlace(pair.control)));
    },
  };
}

function* pairContained(prober: Prober, siblings: Siblings): Trials<Pairing> {
  const { control, test, controls, tests, verdictOnly } = siblings;
  const keepsTextInPlace = prober.keepsTextInPlace(control, test);
  const groupOf = (node: XmlNode) => {
    if (isElement(node)) return prober.keepsOrder(control, test, node) ? IN_ORDER : ANY_ORDER;
    return keepsTextInPlace && isCharacterData(node) ? IN_ORDER : kindOf(node);
  };
  const [controlGroups, testGroups] = [groupBy(controls, groupOf), groupBy(tests, groupOf)];
  const listsOf = (group: ReturnType<typeof groupOf>) => ({
    controls: controlGroups.get(group) ?? NONE,
    tests: testGroups.get(group) ?? NONE,
  });
  const partners = yield* matchPassing(prober, listsOf(ANY_ORDER), verdictOnly);

  const satisfied = new Set<XmlNode>();
  for (const group of controlGroups.keys()) {
    if (group === ANY_ORDER) continue;
    let trail: Trail | undefined = yield* findInOrder(prober, siblings, listsOf(group), new Set(partners.values()));
    for (; trail?.found; trail = trail.before) {
      const [wanted, found] = trail.found;
      if (found) partners.set(wanted, found);
      else satisfied.add(wanted);
    }
  }

  const { pairs, missing } = pairingOf(siblings, partners);
  for (const pair of pairs) Object.assign(pair, { to: pair.from, moved: false, passes: true });
  const unsatisfied = missing.filter((node) => !satisfied.has(node));
  // Where a template has no text, there is nothing to call missing. The received text is what is unexpected.
  const hasUnwantedText = unsatisfied.some(isEmptyText);
  const taken = new Set(partners.values());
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
 * Finds the controls as a subsequence of the tests. A test that accepts the empty text, such as "does not contain x",
 * would be found anywhere. It is therefore put to all the text between its neighbours, that of elements included.
 */
function* findInOrder(
  prober: Prober,
  siblings: Siblings,
  { controls, tests }: Lists,
  taken: ReadonlySet<XmlNode>,
): Trials<Trail> {
  const { verdictOnly } = siblings;
  const isOpen = (node: XmlNode | undefined) =>
    node && isText(node) && (isEmptyText(node) || prober.acceptsNothing(node));
  const acceptsBetween = (wanted: XmlNode, start: number, end: number) => {
    const [after = -1, before = Number.POSITIVE_INFINITY] = [tests[start - 1]?.order, tests[end]?.order];
    const between = siblings.tests.filter((node) => node.order > after && node.order < before && !taken.has(node));
    if (isEmptyText(wanted)) return !between.some((node) => unwantedTextIn(node, siblings));
    return prober.accepts(wanted, siblings.test, between.map(textOf).join(''));
  };

  let trails: Trail[] = [{ next: 0 }];
  let earlierTrails = trails;
  let misses = 0;
  for (let position = 0; position < controls.length; position++) {
    const wanted = controls[position] as XmlNode;
    // For a subsequence the earliest fit is the best, except beside an open test.
    const needsAll = isOpen(wanted) || isOpen(controls[position + 1]);
    const mustAdjoin = isOpen(controls[position - 1]) && trails[0]?.found?.[0] === controls[position - 1];
    const longer: Trail[] = [];
    for (let index = trails[0]?.next ?? 0; index <= tests.length && (needsAll || longer.length === 0); index++) {
      const found = tests[index];
      if (isOpen(wanted)) {
        if (found && position === controls.length - 1) continue;
        const fits = ({ next }: Trail) => next <= index && acceptsBetween(wanted, next, index);
        const before = trails.find(fits);
        if (before) longer.push({ next: index, found: [wanted, undefined], before });
      } else {
        const before = mustAdjoin ? trails.find(({ next }) => next === index) : trails[0];
        if (before && found && isSameKind(wanted, found, siblings) && (yield prober.trial(wanted, found))) {
          longer.push({ next: index + 1, found: [wanted, found], before });
        }
      }
    }
    if (longer.length > 0) [earlierTrails, trails] = [trails, longer];
    else if (++misses > (verdictOnly ? 0 : MAX_MISSES)) break;
    else if (mustAdjoin) {
      // The fault may lie in the text before this node. So that text counts as not found, and the node gets another try.
      trails = earlierTrails;
      position--;
    }
  }
  return trails[0] as Trail;
}

/** A text that runs on into an entity reference is not whole without it. */
function isSameKind(wanted: XmlNode, found: XmlNode, { controls, tests }: Lists): boolean {
  if (kindOf(wanted) !== kindOf(found)) return false;
  if (!isCharacterData(wanted)) return true;
  const runsOn = (nodes: readonly XmlNode[], node: XmlNode, step: number) => {
    const neighbour = nodes[indexAmong(nodes, node) + step];
    return neighbour !== undefined && isCharacterData(neighbour) && kindOf(neighbour) !== kindOf(node);
  };
  return [-1, 1].every((step) => runsOn(controls, wanted, step) === runsOn(tests, found, step));
}
