// Checks an update, for the things that only a user can have put into a golden file. It lists those that are gone, and the
// placeholders that now stand on something else than before, or on something that may be.

import { groupBy, queuesBy } from '../base/groups';
import { counted, firstFew, listOf, printable } from '../base/printable';
import type { Comparator } from '../diff/comparator';
import { Addresses } from '../diff/records/addresses';
import { oneLine } from '../report/markup';
import type { XmlNode } from '../tree/node';
import { ATTRIBUTE, COMMENT, isAside, isElement, nodesUnder } from '../tree/node';
import type { Location } from '../tree/position';
import { formatLocation, locate } from '../tree/position';
import { isHole } from '../tree/segments';
import { trim } from '../tree/whitespace';
import { ownersOf, slotsIn } from './beside';
import { seeingAllPlaceholders } from './followed-placeholders';
import { isLeftOut } from './ignored';

const MAX_LISTED = 20;

/** A placeholder, an ignored value or a comment. */
interface Item {
  readonly value: string;
  /** The words for its place, such as "<order>". */
  readonly place: string;
  /** The node that it stands in; for a document that is carried as text, that text. */
  readonly node: XmlNode;
  /** For a placeholder that counts: the word beside it, and in a document that is carried as text, its address there. */
  readonly within?: string;
  readonly id?: string | undefined;
  /** Set for a comment that the comparison checks. It may be the user's, or one that was once received. */
  readonly isChecked?: boolean;
}

const parentOf = ({ parent }: XmlNode) =>
  parent && isElement(parent) ? `<${printable(parent.name.local, 60)}>` : 'the document';
const placeOf = (node: XmlNode) =>
  node.type === ATTRIBUTE ? `the attribute ${printable(node.name.local, 60)} of ${parentOf(node)}` : parentOf(node);

/** The placeholders that the comparison uses, also those in documents that are carried as text. */
export function placeholdersIn(comparator: Comparator): Item[] {
  const found: Item[] = [];
  for (const node of nodesUnder(comparator.control.root)) {
    for (const slot of comparator.hasPattern(node) ? slotsIn(node.segments ?? []) : []) {
      const within = `${node.type === ATTRIBUTE ? node.name.local : ''} ${ownersOf(slot)[0]?.text ?? ''}`;
      for (const { shown, id } of slot.segments.filter(isHole))
        found.push({ value: trim(shown), place: placeOf(node), node, within, id });
    }
    const inner = isElement(node) ? undefined : comparator.comparatorOfValue(node);
    const addresses = inner && new Addresses(inner.control.tree, inner.control.tree, inner.settings.rules);
    for (const each of inner ? placeholdersIn(inner) : [])
      found.push({ ...each, node, within: `${addresses?.of(each.node.parent, 'neighbours')} ${each.within}` });
  }
  return found;
}

/** The placeholders and comments, and the values and instructions that the options leave out. */
function itemsIn(given: Comparator): Item[] {
  const comparator = seeingAllPlaceholders(given);
  const { control } = comparator;
  const found = placeholdersIn(comparator);
  const pending = [control.tree.root];
  for (const parent of pending) {
    for (const node of [...parent.attributes, ...parent.children]) {
      const isChecked = node.type === COMMENT && control.comparedNode(node) !== undefined;
      const isUnchecked = isAside(node) ? !control.comparedNode(node) : isLeftOut(control, node);
      if (isUnchecked || (isChecked && !comparator.hasPattern(node)))
        found.push({ value: oneLine(node, control.tree), place: parentOf(node), node, isChecked });
      else if (isElement(node)) pending.push(node);
    }
  }
  return found;
}

/** What is gone, and what was kept without our being sure. Each pass takes away the items that it finds in both files. */
function compareItems(before: Comparator, after: Comparator): { dropped: Item[]; doubtful: Item[] } {
  let [dropped, spare] = [itemsIn(before), itemsIn(after)];
  const takeAway = (keyOf: (item: Item, file: Comparator) => string | false | undefined): Item[] => {
    const next = queuesBy(dropped.length > 0 ? spare : [], (item) => keyOf(item, after) || undefined);
    const taken = new Set<Item>();
    dropped = dropped.filter((item) => {
      const found = next(keyOf(item, before) || '');
      return !(found && taken.add(found));
    });
    spare = spare.filter((item) => !taken.has(item));
    return [...taken];
  };
  const addresses = new Addresses(before.control.tree, after.control.tree, before.settings.rules);
  const uses = groupBy(spare, ({ id }) => id);
  const byPlace = ({ value, place }: Item) => `${value} ${place}`;
  for (const method of ['neighbours', 'position'] as const)
    takeAway(
      ({ value, within, node }) =>
        (within || node.type === COMMENT) && `${value} ${within} ${addresses.of(node.parent, method)}`,
    );
  // An id with several uses is held in place by the others.
  takeAway((item) => item.id && Number(uses.get(item.id)?.length) > 1 && `${byPlace(item)} ${item.within}`);
  // What the options leave out checks nothing, wherever it stands. A comment may have moved to another parent.
  takeAway(
    (item, { control }) =>
      (!item.within || !control.comparedNode(item.node)) && (item.node.type === COMMENT ? item.value : byPlace(item)),
  );
  // A comment that the received XML has in another wording is a changed value, and no loss.
  takeAway(({ isChecked, node }) => isChecked && addresses.of(node.parent, 'position'));
  takeAway(({ isChecked, place }) => isChecked && place);
  // We write new stand-ins where `ignore` selects a value, and those make up for nothing.
  const counts = (item: Item, { control }: Comparator) =>
    item.within && (control === before.control || control.comparedNode(item.node));
  const doubtful = takeAway((item, file) => counts(item, file) && byPlace(item));
  return { dropped, doubtful };
}

interface Update {
  /** Whether the file could not be patched. */
  readonly isRewritten: boolean;
  readonly encodings: readonly [before: string, after: string];
  /** Whether the option `ids` is on. Each id then gets a placeholder, so it does no harm if one has moved to another id. */
  readonly writesIds: boolean;
}

/** What the terminal is to say of an update. Each warning completes "xml-expect updated the file, and". */
export function warningsOn(
  before: Comparator,
  after: Comparator,
  { isRewritten, encodings, writesIds }: Update,
): string[] {
  const { dropped, doubtful } = compareItems(before, after);
  const wordsFor = ({ value, place, isChecked }: Item) =>
    `${printable(value, 100)} in ${place}${isChecked ? ' (a comment of your own needs ignoreComments)' : ''}`;
  const listed = (items: Item[], ending: (alike: Item[]) => string) =>
    firstFew([...groupBy(items, wordsFor)], MAX_LISTED, ([words, alike]) => words + ending(alike));
  const positionOf = ({ node }: Item) =>
    formatLocation({ ...(locate(after.control.tree, node) as Location), file: undefined });
  const [oldSubset, newSubset] = [before, after].map(({ control }) => control.tree.doctype?.internalSubset);
  const losses = [
    ...(isRewritten
      ? ['its layout, quotes and entity references, since it could not be patched and was written anew']
      : []),
    ...(oldSubset && oldSubset !== newSubset ? ["the DOCTYPE's internal subset"] : []),
    ...(encodings[0] === encodings[1] ? [] : [`the encoding ${encodings[0]}, for ${encodings[1]}`]),
    ...listed(dropped, ({ length }) => (length > 1 ? `, ${counted(length, 'time')}` : '')),
  ];
  const doubts = listed(
    doubtful.filter(({ id }) => !id || !writesIds),
    (alike) => `, at ${listOf(alike, MAX_LISTED, positionOf)}`,
  );
  const warning = (heading: string, lines: string[]) => (lines.length > 0 ? [heading, ...lines].join('\n  - ') : []);
  return [warning('dropped:', losses), warning('kept these on something that changed, so check them:', doubts)].flat();
}
