import { groupBy } from '../base/groups';
import type { Job } from '../diff/job';
import { haveSameIdentity, likenessOf, pairAlike, SAME_RECORD } from '../diff/pairing/likeness';
import { leftOver, type Pair, pairInOrder } from '../diff/pairing/pairing';
import { isElement, NONE, withoutBlanks, type XmlNode } from '../tree/node';
import { withChildren } from '../tree/rewrite';
import { type Act, cameOrWent, type Finder, isAdded, isRemoved, nodeOf } from './acts';
import { findChanges, type Row } from './change-tree';
import { type Entry, entriesOfEdit, type Trail } from './changes';

// Finds elements that have a new parent: they were wrapped, unwrapped, or moved elsewhere. The alignment of siblings
// sees these as missing and unexpected, so they are compared again with what they may have become.

// Each guess at a wrapper costs a comparison, so the search ends after this many wrong ones.
const MAX_WRONG_GUESSES = 100;
// How many more siblings than a wrapper holds are tried as its content.
const SPARE_SIBLINGS = 20;

/** Whether two elements are probably one element, before and after an edit. */
function areAlike(job: Job, { control, test }: Pick<Pair, 'control' | 'test'>): boolean {
  if (!isElement(control) || control.name.local !== test.name.local) return false;
  return haveSameIdentity(control, test) ?? likenessOf(job, control, test) > SAME_RECORD;
}

/**
 * Tries each changed element as a wrapper around siblings that only the other side has. The alignment may have paired
 * the wrapper with one of those siblings, which then counts among them.
 *
 *   <l>1</l><l>2</l> to <w><l>1</l><l>3</l></w>   wrapped, and "2" changed to "3"
 *   <l>1</l><l>2</l> to <w><l>3</l><l>4</l></w>   two missing and one unexpected, as less than half is recognized
 */
export const findWrappers: Finder = (entries, job) => {
  const unpaired = (isOfSide: typeof isAdded) =>
    groupBy(
      entries.filter((entry) => cameOrWent(entry) && isOfSide(entry)),
      ({ trail }) => trail?.up,
    );
  const outsiders = { wrapped: unpaired(isRemoved), unwrapped: unpaired(isAdded) };
  const explained = new Set<Entry>();
  const acts: Act[] = [];
  let guessesLeft = MAX_WRONG_GUESSES;

  for (const [index, first] of entries.entries()) {
    const { trail } = first;
    if (!trail?.up || trail === entries[index - 1]?.trail || explained.has(first)) continue;
    for (const kind of ['wrapped', 'unwrapped'] as const) {
      const { control, test } = trail.row;
      const [wrapper, partner] = kind === 'wrapped' ? [test, control] : [control, test];
      const content = wrapper ? withoutBlanks(wrapper) : [];
      const siblings = outsiders[kind].get(trail.up) ?? [];
      while (explained.has(siblings[0] as Entry)) siblings.shift();
      const others = siblings.slice(0, content.length + SPARE_SIBLINGS).filter((entry) => !explained.has(entry));
      const outside = [partner ?? [], others.map(nodeOf)].flat().sort((a, b) => a.order - b.order);
      const sides = (nodes: readonly XmlNode[]) => (kind === 'wrapped' ? [nodes, content] : [content, nodes]) as Lists;
      if (guessesLeft === 0 || !mayBeWrapper(job, sides(outside))) continue;

      // Siblings that have no counterpart in the wrapper stay changes of their own.
      const inside = pairsIn(job, trail.up.row, sides(outside)).map((pair) =>
        kind === 'wrapped' ? pair.control : pair.test,
      );
      const edit = compareAsSiblings(job, trail.up.row, sides(inside.sort((a, b) => a.order - b.order)));
      const isInside = new Set(inside);
      const own = entriesFrom(entries, index);
      const all: Act['entries'] = [...own, ...others.filter((entry) => isInside.has(nodeOf(entry)))];
      const remaining = entriesOfEdit(edit).length;
      const isSimpler = !partner || (isInside.has(partner) && (remaining === 0 || 1 + remaining < all.length));
      if (!isSimpler || !isMostlyRecognized(job, edit, sides(inside))) guessesLeft--;
      else {
        acts.push({ kind, entries: all, inside, edit });
        for (const entry of all) explained.add(entry);
        break;
      }
    }
  }
  return acts;
};

type Lists = [controls: readonly XmlNode[], tests: readonly XmlNode[]];

/** A quick look before the comparison: whether one of the first few elements is much like one on the other side. */
function mayBeWrapper(job: Job, [controls, tests]: Lists): boolean {
  const some = (nodes: readonly XmlNode[]) => nodes.slice(0, SPARE_SIBLINGS);
  return some(controls).some((control) => some(tests).some((test) => areAlike(job, { control, test })));
}

/** Compares two lists of nodes as if they were the children of the two parents. */
function compareAsSiblings(job: Job, parents: Row, [controls, tests]: Lists): Row {
  const { control, test } = parents as Required<Row>;
  const { children } = findChanges(job, withChildren(control, controls), withChildren(test, tests));
  return { control, test, findings: [], children, unchangedBefore: NONE };
}

function pairsIn(job: Job, parents: Row, lists: Lists): readonly Pick<Pair, 'control' | 'test'>[] {
  const [controls, tests] = lists;
  // Lists that do not differ have no pairs on record.
  const inOrder = () =>
    controls.slice(0, tests.length).map((control, index) => ({ control, test: tests[index] as XmlNode }));
  return compareAsSiblings(job, parents, lists).children?.pairs ?? inOrder();
}

function isMostlyRecognized(job: Job, { children }: Row, lists: Lists): boolean {
  const count = Math.max(...lists.map((nodes) => nodes.filter(isElement).length));
  return !children || 2 * children.pairs.filter((pair) => areAlike(job, pair)).length >= count;
}

/** The change at an index, and those after it that are about the same node or about nodes inside it. */
function entriesFrom(entries: readonly Entry[], index: number): [Entry, ...Entry[]] {
  const first = entries[index] as Entry;
  const isInside = (start: Trail | undefined) => {
    let trail = start;
    while (trail && trail !== first.trail) trail = trail.up;
    return trail !== undefined;
  };
  let end = index + 1;
  while (isInside(entries[end]?.trail)) end++;
  return [first, ...entries.slice(index + 1, end)];
}

/** Pairs missing elements with unexpected ones under other parents: equal ones first, and then those much alike. */
export const findRelocations: Finder = (entries, job) => {
  const elements = entries.filter((entry) => cameOrWent(entry) && isElement(nodeOf(entry)));
  const entryOf = new Map(elements.map((entry) => [nodeOf(entry), entry]));
  const lists = { controls: elements.filter(isRemoved).map(nodeOf), tests: elements.filter(isAdded).map(nodeOf) };
  const fingerprintOf = (node: XmlNode) =>
    (isRemoved(entryOf.get(node) as Entry) ? job.controlPrints : job.testPrints).of(node);
  const partners = pairInOrder(lists, fingerprintOf, new Map());
  pairAlike(job, leftOver(lists, partners), SAME_RECORD, partners);
  return [...partners].flatMap(([control, test]): Act[] => {
    const [added, gone] = [entryOf.get(test), entryOf.get(control)] as [Entry, Entry];
    if (added.trail?.up === gone.trail?.up || !areAlike(job, { control, test })) return [];
    const edit = findChanges(job, control, test);
    return [{ kind: 'relocated', entries: [added, gone], edit: entriesOfEdit(edit).length > 0 ? edit : undefined }];
  });
};
