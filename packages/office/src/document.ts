// Leaves Word's revision ids out of a document, and checks that what it refers to by id is there, and there once.
import { addToGroup, elementsUnder, expandedName, quoted } from '@xml-expect/core/internal';
import { type Node, remove, valueAt } from './nodes';
import type { Part } from './parts';

/** For each kind of thing: the element and the attribute that define one, and the elements that refer to one. */
const DEFINITIONS = [
  { noun: 'style', element: 'style', id: 'styleId', users: ['pStyle', 'rStyle', 'tblStyle'], by: 'val' },
  { noun: 'numbering', element: 'num', id: 'numId', users: ['numId'], by: 'val' },
  { noun: 'abstract numbering', element: 'abstractNum', id: 'abstractNumId', users: ['abstractNumId'], by: 'val' },
  { noun: 'footnote', element: 'footnote', id: 'id', users: ['footnoteReference'], by: 'id' },
  { noun: 'endnote', element: 'endnote', id: 'id', users: ['endnoteReference'], by: 'id' },
  { noun: 'comment', element: 'comment', id: 'id', users: ['commentReference'], by: 'id' },
  { noun: 'bookmark', element: 'bookmarkStart', id: 'id', users: ['bookmarkEnd'], by: 'id' },
];

export function tidyDocument(main: Part, parts: readonly Part[]): void {
  const uri = main.root?.name.uri;
  // A glossary, and the styles for an older Word, have ids of their own.
  const related = new Set([
    main,
    ...main.relationships.flatMap(({ type, part }) => (/glossary|WithEffects/.test(type) ? [] : (part ?? []))),
  ]);
  const byName = new Map<string, [Part, Node][]>();
  for (const part of parts) {
    for (const node of (part.root?.name.uri === uri ? elementsUnder(part.root as Node) : []) as Node[]) {
      const isRevisionId = ({ name }: Node) => name.uri === uri && name.local.startsWith('rsid');
      if (node.attributes.some(isRevisionId)) node.attributes = node.attributes.filter((each) => !isRevisionId(each));
      if (node.children.some(isRevisionId)) remove(node, node.children.filter(isRevisionId));
      // The settings name some footnotes by elements that look like their definitions.
      if (node.name.uri === uri && related.has(part) && part.root?.name.local !== 'settings')
        addToGroup(byName, node.name.local, [part, node]);
    }
  }
  for (const { noun, element, id, users, by } of DEFINITIONS) {
    const defined = new Set<string>();
    for (const [part, node] of byName.get(element) ?? []) {
      const value = valueAt(node, expandedName(uri, id));
      if (value !== undefined && defined.has(value)) part.problem(`Two ${noun}s have the id ${quoted(value)}.`);
      if (value !== undefined) defined.add(value);
    }
    // The numbering 0 means none.
    if (element === 'num') defined.add('0');
    for (const [part, node] of users.flatMap((name) => byName.get(name) ?? [])) {
      const value = valueAt(node, expandedName(uri, by)) ?? '';
      if (!defined.has(value))
        part.problem(`<${node.name.qualified}> refers to the ${noun} ${quoted(value)}, which is not in the file.`);
    }
  }
}
