import { quoted } from '@xml-expect/core/internal';
import { dissolve, type Node, take } from './nodes';
import type { Page, Part } from './parts';
import { holdsId } from './relationships';

/**
 * The sheets or slides that the entries of a list lead to, in its order. Those entries leave the list, and lose the id
 * that is named. An entry that leads to no page of its own stays.
 */
export function pagesIn(
  main: Part,
  entries: readonly Node[],
  kind: Page['kind'],
  id: string,
  nameOf: (entry: Node, index: number) => string,
): Page[] {
  const partOf = new Map(main.relationships.flatMap(({ uses, part }) => uses.map((use) => [use, part])));
  const seen = new Set<Part>([main]);
  const pages = entries.flatMap((entry, index): Page[] => {
    const use = entry.attributes.find(holdsId);
    const [part, label] = [use && partOf.get(use), `${kind} ${nameOf(entry, index)}`];
    if (!use?.value) main.problem(`The ${label} has no relationship.`);
    if (!use || !part?.root) return [];
    if (seen.has(part)) {
      main.problem(`The ${label} leads to ${quoted(part.name)}, which is in use already.`);
      return [];
    }
    seen.add(part);
    take(entry, use.name.key);
    take(entry, id);
    return [{ part, kind, label, entry }];
  });
  dissolve(
    entries[0]?.parent ?? undefined,
    pages.map(({ entry }) => entry),
  );
  return pages;
}
