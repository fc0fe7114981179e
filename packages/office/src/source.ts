// Reads a file as an archive, and rewrites the archive's tree into the Office form.
import type { XmlSource } from '@xml-expect/core';
import {
  archiveSource,
  isElement,
  pastLimit,
  type Reading,
  readerOf,
  sourceReading,
  subjectOf,
  type Tree,
  UsageError,
} from '@xml-expect/core/internal';
import { toOfficeForm } from './form';
import type { Node } from './nodes';
import { placeOf } from './places';

export function officeSource(file: unknown): XmlSource {
  const archive = archiveSource(file, {}, 'fromOffice');
  return sourceReading((reading, parse) => {
    const notOffice = (name: string | undefined, advice: string) =>
      new UsageError(
        `${subjectOf({ ...reading, file: name })} is no .xlsx, .docx or .pptx file. ${advice} with Input.fromArchive.`,
      );
    let tree: Tree;
    try {
      tree = readerOf(archive)(reading, parse);
    } catch (error) {
      if (!String(error).endsWith('it is not a zip file.')) throw error;
      throw notOffice(undefined, 'It is not even a zip file, which you could read');
    }
    // Each reading of an archive gives a tree of its own, so we may change its nodes.
    if (toOfficeForm(tree.root.children.find(isElement) as Node)) return renumbered(tree, reading);
    throw notOffice(tree.parts?.[0]?.file, 'Read any other zip file');
  });
}

/** Gives each node its new parent and its number in document order. The nodes keep their offsets in the parts' texts. */
function renumbered(tree: Tree, reading: Reading): Tree {
  const ids = new Set<number>();
  let [size, length] = [0, 0];
  const pending: Node[] = [tree.root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (tree.ids.has(node.order)) ids.add(size);
    node.order = size++;
    length += node.value.length;
    for (const members of [node.children, node.attributes]) {
      for (let index = members.length - 1; index >= 0; index--) {
        const member = members[index] as Node;
        member.parent = node;
        pending.push(member);
      }
    }
  }
  // Many cells can share one string or style, so the form can be far larger than the file.
  if (size > reading.limits.nodes) throw pastLimit(reading, 'nodes');
  if (length > reading.limits.size) throw pastLimit(reading, 'size');
  return { ...tree, size, ids, archives: new Set(), placeOf };
}
