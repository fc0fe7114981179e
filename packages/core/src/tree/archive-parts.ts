import { attributeOf, isElement, originalOf, type XmlNode } from './node';
import type { Place } from './tree';

// Finds the parts in the XML form of an archive, be that read from a zip file or from a golden file.

/** The name of a `<part>` of an archive. It is undefined for any other node. */
export function nameOfPart(node: XmlNode): string | undefined {
  const isPart = isElement(node) && node.name.key === 'part' && node.parent !== null && isArchive(node.parent);
  return isPart ? attributeOf(originalOf(node), 'name')?.value : undefined;
}

const isArchive = ({ name, parent }: XmlNode): boolean =>
  name.key === 'archive' && parent !== null && (parent.parent === null || nameOfPart(parent) !== undefined);

/** The part that a node is or lies in. For an inner archive, that archive's name comes first. */
export function partAround(node: XmlNode): Place | undefined {
  const names: string[] = [];
  for (let level: XmlNode | null = node; level; level = level.parent) {
    const name = nameOfPart(level);
    if (name !== undefined) names.unshift(name);
  }
  return names.length > 0 ? { part: names.join('/'), name: names.join('/') } : undefined;
}
