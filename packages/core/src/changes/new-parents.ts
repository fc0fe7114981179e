import { groupBy } from '../base/groups';
import type { Comparator } from '../diff/comparator';
import { likenessOf, pairAlike, SAME_RECORD } from '../diff/pairing/likeness';
import { leftOver, type Pair, pairInOrder } from '../diff/pairing/pairing';
import { isElement, NONE, withoutBlanks, type XmlNode } from '../tree/node';
import { withChildren } from '../tree/rewrite';
import { type Ancestry, changesOfEdit, type NodeChange } from './change-set';
import { cameOrWent, type Grouper, isAdded, isRemoved, nodeOf, type ReportEntry } from './entries';
import { diffNodes, type NodeDiff } from './node-diff';

// Finds elements that have a new parent: they were wrapped, unwrapped, or moved elsewhere. The alignment of siblings
// sees these as missing and unexpected, so they are compared again with what they may have become.

// Each guess at a wrapper costs a comparison, so the search ends after this many wrong ones.
const MAX_WRONG_GUESSES = 100;
// How many more siblings than a wrapper holds are tried as its content.
const SPARE_SIBLINGS = 20;

/** Whether two elements are probably one element, before and after an edit. */
function areAlike(comparator: Comparator, { control, test }: Pick<Pair, 'control' | 'test'>): boolean {
  if (!isElement(control) || control.name.local !== test.name.local) return false;
  const { records } = comparator;
  return records.haveSameKey(control, test) ?? likenessOf(records.content(), control, test) > SAME_RECORD;
}

/**
 * Tries each changed element as a wrapper around siblings that only the other side has. The alignment may have paired
 * the wrapper with one of those siblings, which then counts among them.
 *
 *   <l>1</l><l>2</l> to <w><l>1</l><l>3</l></w>   wrapped, and "2" changed to "3"
 *   <l>1</l><l>2</l> to <w><l>3</l><l>4</l></w>   two missing and one unexpected, as less than half is recognized
 */
export const findWrappers: Grouper = (changes, comparator) => {
  const unpaired = (isOfSide: typeof isAdded) =>
    groupBy(
      changes.filter((change) => cameOrWent(change) && isOfSide(change)),
      ({ ancestry }) => ancestry?.up,
    );
  const outsiders = { wrapped: unpaired(isRemoved), unwrapped: unpaired(isAdded) };
  const explained = new Set<NodeChange>();
  const entries: ReportEntry[] = [];
  let guessesLeft = MAX_WRONG_GUESSES;

  for (const [index, first] of changes.entries()) {
    const { ancestry } = first;
    if (!ancestry?.up || ancestry === changes[index - 1]?.ancestry || explained.has(first)) continue;
    for (const kind of ['wrapped', 'unwrapped'] as const) {
      const { control, test } = ancestry.diff;
      const [wrapper, partner] = kind === 'wrapped' ? [test, control] : [control, test];
      const content = wrapper ? withoutBlanks(wrapper) : [];
      const siblings = outsiders[kind].get(ancestry.up) ?? [];
      while (explained.has(siblings[0] as NodeChange)) siblings.shift();
      const others = siblings.slice(0, content.length + SPARE_SIBLINGS).filter((change) => !explained.has(change));
      const outside = [partner ?? [], others.map(nodeOf)].flat().sort((a, b) => a.order - b.order);
      const sides = (nodes: readonly XmlNode[]) =>
        (kind === 'wrapped' ? [nodes, content] : [content, nodes]) as NodeLists;
      if (guessesLeft === 0 || !mayBeWrapper(comparator, sides(outside))) continue;

      // Siblings that have no counterpart in the wrapper stay changes of their own.
      const inside = pairsIn(comparator, ancestry.up.diff, sides(outside)).map((pair) =>
        kind === 'wrapped' ? pair.control : pair.test,
      );
      const edit = compareAsSiblings(comparator, ancestry.up.diff, sides(inside.sort((a, b) => a.order - b.order)));
      const isInside = new Set(inside);
      const own = changesFrom(changes, index);
      const all: ReportEntry['changes'] = [...own, ...others.filter((change) => isInside.has(nodeOf(change)))];
      const remaining = changesOfEdit(edit).length;
      const isSimpler = !partner || (isInside.has(partner) && (remaining === 0 || 1 + remaining < all.length));
      if (!isSimpler || !isMostlyRecognized(comparator, edit, sides(inside))) guessesLeft--;
      else {
        entries.push({ kind, changes: all, inside, edit });
        for (const change of all) explained.add(change);
        break;
      }
    }
  }
  return entries;
};

type NodeLists = [controls: readonly XmlNode[], tests: readonly XmlNode[]];

/** A quick look before the comparison: whether one of the first few elements is much like one on the other side. */
function mayBeWrapper(comparator: Comparator, [controls, tests]: NodeLists): boolean {
  const some = (nodes: readonly XmlNode[]) => nodes.slice(0, SPARE_SIBLINGS);
  return some(controls).some((control) => some(tests).some((test) => areAlike(comparator, { control, test })));
}

/** Compares two lists of nodes as if they were the children of the two parents. */
function compareAsSiblings(comparator: Comparator, parents: NodeDiff, [controls, tests]: NodeLists): NodeDiff {
  const { control, test } = parents as Required<NodeDiff>;
  const { children } = diffNodes(comparator, withChildren(control, controls), withChildren(test, tests));
  return { control, test, comparisons: [], children, unchangedBefore: NONE };
}

function pairsIn(
  comparator: Comparator,
  parents: NodeDiff,
  lists: NodeLists,
): readonly Pick<Pair, 'control' | 'test'>[] {
  const [controls, tests] = lists;
  // Lists that do not differ have no pairs on record.
  const inOrder = () =>
    controls.slice(0, tests.length).map((control, index) => ({ control, test: tests[index] as XmlNode }));
  return compareAsSiblings(comparator, parents, lists).children?.pairs ?? inOrder();
}

function isMostlyRecognized(comparator: Comparator, { children }: NodeDiff, lists: NodeLists): boolean {
  const count = Math.max(...lists.map((nodes) => nodes.filter(isElement).length));
  return !children || 2 * children.pairs.filter((pair) => areAlike(comparator, pair)).length >= count;
}

/** The change at an index, and those after it that are about the same node or about nodes inside it. */
function changesFrom(changes: readonly NodeChange[], index: number): [NodeChange, ...NodeChange[]] {
  const first = changes[index] as NodeChange;
  const isInside = (start: Ancestry | undefined) => {
    let ancestry = start;
    while (ancestry && ancestry !== first.ancestry) ancestry = ancestry.up;
    return ancestry !== undefined;
  };
  let end = index + 1;
  while (isInside(changes[end]?.ancestry)) end++;
  return [first, ...changes.slice(index + 1, end)];
}

/** Pairs missing elements with unexpected ones under other parents: equal ones first, and then those much alike. */
export const findRelocations: Grouper = (changes, comparator) => {
  const elements = changes.filter((change) => cameOrWent(change) && isElement(nodeOf(change)));
  const changeOf = new Map(elements.map((change) => [nodeOf(change), change]));
  const lists = { controls: elements.filter(isRemoved).map(nodeOf), tests: elements.filter(isAdded).map(nodeOf) };
  const fingerprintOf = (node: XmlNode) =>
    (isRemoved(changeOf.get(node) as NodeChange) ? comparator.controlFingerprints : comparator.testFingerprints).of(
      node,
    );
  const partners = pairInOrder(lists, fingerprintOf, new Map());
  pairAlike(comparator, leftOver(lists, partners), SAME_RECORD, partners);
  return [...partners].flatMap(([control, test]): ReportEntry[] => {
    const [added, gone] = [changeOf.get(test), changeOf.get(control)] as [NodeChange, NodeChange];
    if (added.ancestry?.up === gone.ancestry?.up || !areAlike(comparator, { control, test })) return [];
    const edit = diffNodes(comparator, control, test);
    return [{ kind: 'relocated', changes: [added, gone], edit: changesOfEdit(edit).length > 0 ? edit : undefined }];
  });
};
