// Lists what an update drops of the things that only a user can have put into a golden file.

import { groupBy } from '../base/groups';
import { counted, firstFew, printable } from '../base/printable';
import type { Comparator } from '../diff/comparator';
import { oneLine } from '../report/markup';
import type { XmlNode } from '../tree/node';
import { ATTRIBUTE, COMMENT, isAside, isElement, walk } from '../tree/node';
import { isHole } from '../tree/segments';
import { trim } from '../tree/whitespace';
import { following } from './followed-placeholders';
import { isLeftOut } from './ignored';

const MAX_LISTED = 20;

/** A placeholder, an ignored value or a comment. */
interface Edited {
  readonly value: string;
  /** The words for its place, such as "<order>". */
  readonly place: string;
  /** The node that it stands in; for a document that is carried as text, that text. */
  readonly node: XmlNode;
  /** Set for a comment that the comparison checks. It may be the user's, or one that was once received. */
  readonly isChecked?: boolean;
}

const parentOf = ({ parent }: XmlNode) =>
  parent && isElement(parent) ? `<${printable(parent.name.local, 60)}>` : 'the document';

const placeOf = (node: XmlNode) =>
  node.type === ATTRIBUTE ? `the attribute ${printable(node.name.local, 60)} of ${parentOf(node)}` : parentOf(node);

/** The placeholders that the comparison uses, also those in documents that are carried as text. */
export function placeholdersIn(comparator: Comparator): Edited[] {
  const found: Edited[] = [];
  walk(comparator.control.root, (node) => {
    for (const member of [node, ...node.attributes]) {
      const holes = comparator.hasPattern(member) ? (member.segments ?? []).filter(isHole) : [];
      for (const { shown } of holes) found.push({ value: trim(shown), place: placeOf(member), node: member });
      const inner = isElement(member) ? undefined : comparator.comparatorOfValue(member);
      for (const each of inner ? placeholdersIn(inner) : []) found.push({ ...each, node: member });
    }
  });
  return found;
}

/** The comments, and the values and instructions that the options leave out. */
function othersIn(comparator: Comparator): Edited[] {
  const { control } = comparator;
  const found: Edited[] = [];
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

/** All that a file has of the user's own. `owner` is the `order` of the received element that it belongs to, if any. */
function editedIn(given: Comparator) {
  const { comparator, counterparts } = following(given);
  const owners = new Map([[0, 0], ...[...counterparts].map(([control, test]) => [control.order, test.order] as const)]);
  const all = [...placeholdersIn(comparator), ...othersIn(comparator)];
  const items = all.map((each) => ({ ...each, owner: owners.get(each.node.parent?.order ?? 0) }));
  return { items, owners: new Set(owners.values()) };
}

type Item = ReturnType<typeof editedIn>['items'][number];

/** What the old file has and the new one lacks. Each pass takes away the items that it finds in both, the surest first. */
function droppedBetween(before: Comparator, after: Comparator): Item[] {
  const [old, fresh] = [editedIn(before), editedIn(after)];
  // We write these two ourselves, so on a new element they do not make up for one that is gone.
  const mayBeOurs = ({ value, owner }: Item) =>
    /xmlunit\.(ignore|same)/.test(value) && owner !== undefined && !old.owners.has(owner);
  const passes: ((item: Item) => string | false)[] = [
    ({ owner, node, value }) =>
      owner !== undefined && `${owner} ${node.type === ATTRIBUTE && node.name.local} ${value}`,
    // A comment may have moved to another parent with its element.
    ({ node, value, place }) => (node.type === COMMENT ? value : `${value} ${place}`),
    // A comment that the received XML has in another wording is a changed value, and no loss.
    ({ owner, isChecked }) => isChecked === true && `${owner}`,
  ];
  let [dropped, spare] = [old.items, fresh.items.filter((item) => !mayBeOurs(item))];
  for (const keyOf of passes) {
    const groups = groupBy(spare, keyOf);
    dropped = dropped.filter((item) => keyOf(item) === false || !groups.get(keyOf(item))?.pop());
    spare = [...groups.values()].flat();
  }
  return dropped;
}

interface Update {
  /** Whether the file could not be patched. */
  readonly isRewritten: boolean;
  readonly encodings: readonly [before: string, after: string];
}

export function lossesBetween(before: Comparator, after: Comparator, { isRewritten, encodings }: Update): string[] {
  const wordsFor = ({ value, place, isChecked }: Item) =>
    `${printable(value, 100)} in ${place}${isChecked ? ' (a comment of your own needs ignoreComments)' : ''}`;
  const dropped = [...groupBy(droppedBetween(before, after), wordsFor)].map(([words, { length }]) =>
    length === 1 ? words : `${words}, ${counted(length, 'time')}`,
  );
  const [oldSubset, newSubset] = [before, after].map(({ control }) => control.tree.doctype?.internalSubset);
  return [
    ...(isRewritten
      ? ['its layout, quotes and entity references, since it could not be patched and was written anew']
      : []),
    ...(oldSubset && oldSubset !== newSubset ? ["the DOCTYPE's internal subset"] : []),
    ...(encodings[0] === encodings[1] ? [] : [`the encoding ${encodings[0]}, for ${encodings[1]}`]),
    ...firstFew(dropped, MAX_LISTED, String),
  ];
}
