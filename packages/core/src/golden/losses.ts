// Lists what an update drops of the things that only a user can have put into a golden file.

import { groupBy } from '../base/groups';
import { counted, printable } from '../base/printable';
import type { Comparator } from '../diff/comparator';
import { oneLine } from '../report/markup';
import type { XmlNode } from '../tree/node';
import { ATTRIBUTE, COMMENT, INSTRUCTION, isElement, walk } from '../tree/node';
import { isHole } from '../tree/segments';
import { trim } from '../tree/whitespace';
import { isLeftOut } from './ignored';

const MAX_LISTED = 20;

/** A placeholder, an ignored value or a comment, with the words for its place, such as "<order>". */
interface Edited {
  readonly value: string;
  readonly place: string;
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
      for (const { shown } of holes) found.push({ value: trim(shown), place: placeOf(member) });
      const inner = isElement(member) ? undefined : comparator.comparatorOfValue(member);
      if (inner) found.push(...placeholdersIn(inner));
    }
  });
  return found;
}

/** The comments and values that the options leave out. */
function ignoredIn({ control }: Comparator): Edited[] {
  const found: Edited[] = [];
  const pending = [control.tree.root];
  for (const parent of pending) {
    for (const node of [...parent.attributes, ...parent.children]) {
      const isAside = (node.type === COMMENT || node.type === INSTRUCTION) && !control.comparedNode(node);
      if (isAside || isLeftOut(control, node))
        found.push({ value: oneLine(node, control.tree), place: parentOf(node) });
      else if (isElement(node)) pending.push(node);
    }
  }
  return found;
}

interface Update {
  /** Whether the file could not be patched. */
  readonly isRewritten: boolean;
  readonly encodings: readonly [before: string, after: string];
}

export function lossesBetween(before: Comparator, after: Comparator, { isRewritten, encodings }: Update): string[] {
  const listed = (comparator: Comparator) =>
    groupBy(
      [...placeholdersIn(comparator), ...ignoredIn(comparator)],
      ({ value, place }) => `${printable(value, 100)} in ${place}`,
    );
  const kept = listed(after);
  const dropped = [...listed(before)].flatMap(([words, { length }]) => {
    const count = length - (kept.get(words)?.length ?? 0);
    return count <= 0 ? [] : count === 1 ? words : `${words}, ${counted(count, 'time')}`;
  });
  const [oldSubset, newSubset] = [before, after].map(({ control }) => control.tree.doctype?.internalSubset);
  return [
    ...(isRewritten
      ? ['its layout, quotes and entity references, since it could not be patched and was written anew']
      : []),
    ...(oldSubset && oldSubset !== newSubset ? ["the DOCTYPE's internal subset"] : []),
    ...(encodings[0] === encodings[1] ? [] : [`the encoding ${encodings[0]}, for ${encodings[1]}`]),
    ...dropped.slice(0, MAX_LISTED),
    ...(dropped.length > MAX_LISTED ? [`and ${dropped.length - MAX_LISTED} more`] : []),
  ];
}
