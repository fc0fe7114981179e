// Finds the slides of a deck, and takes out of them what depends on their numbers.
import { attributeOf, elementsUnder, ownText, quoted } from '@xml-expect/core/internal';
import { checkIds, checkOrder } from './checks';
import { childOf, childrenOf, type Node, textNodes, valueAt } from './nodes';
import { pagesIn } from './pages';
import type { Page, Part } from './parts';

const LAST_SLIDE_ID = 2 ** 31 - 1;

export function slidesOf(deck: Part): Page[] {
  const root = deck.root as Node;
  checkOrder(deck, root, 'sldMasterIdLst sldIdLst sldSz notesSz');
  const entries = childrenOf(childOf(root, 'sldIdLst'), 'sldId');
  const ids = entries.map((entry) => valueAt(entry, 'id'));
  checkIds(deck, 'slide', ids, 256, LAST_SLIDE_ID);

  const masters = childrenOf(childOf(root, 'sldMasterIdLst'));
  const layouts = deck.relationships.flatMap(({ part }) => childrenOf(childOf(part?.root, 'sldLayoutIdLst')));
  const masterIds = [...masters, ...layouts].flatMap((entry) => valueAt(entry, 'id') ?? []);
  checkIds(deck, 'master or layout', masterIds, LAST_SLIDE_ID + 1, 2 ** 32 - 1);

  const slides = pagesIn(deck, entries, 'slide', 'id', (_, index) => String(index + 1));
  const labelOf = new Map(slides.map(({ entry, label }) => [entry, label]));
  const labels = new Map(entries.map((entry, index) => [ids[index], labelOf.get(entry)]));
  // A section of the deck lists its slides by their ids.
  for (const node of elementsUnder(root)) {
    const id: Node | undefined =
      node.name.local === 'sldId' && node.name.uri !== root.name.uri ? attributeOf(node, 'id') : undefined;
    if (id && !labels.has(id.value))
      deck.problem(`A section has the slide ${quoted(id.value)}, which is not in the deck.`);
    if (id) id.value = labels.get(id.value) ?? id.value;
  }
  for (const [index, { part }] of slides.entries())
    for (const { root } of [part, part.related('notesSlide') ?? []].flat()) if (root) hideNumber(root, index + 1);
  return slides;
}

/** Writes the slide's own number as ‹#›, as PowerPoint does in a layout, so that a new slide changes no other. */
function hideNumber(root: Node, number: number): void {
  for (const node of elementsUnder(root)) {
    const text = node.name.local === 'fld' && valueAt(node, 'type') === 'slidenum' ? childOf(node, 't') : undefined;
    if (text?.children.length === 1 && ownText(text) === String(number)) text.children = textNodes('‹#›', text);
  }
  const name: Node | undefined = childOf(root, 'cSld')?.attributes.find(({ value }) => value === `Slide ${number}`);
  if (name) name.value = 'Slide ‹#›';
}
