import { addToGroup, cached, once } from '../../base/groups';
import { isBlankText, isText, NONE, walk, type XmlNode } from '../../tree/node';
import { trim } from '../../tree/whitespace';

/** The attributes and the visible texts at and under a node. */
export function valuesUnder(top: XmlNode): XmlNode[] {
  const values: XmlNode[] = [];
  walk(top, (node) => {
    if (isText(node) && !isBlankText(node)) values.push(node);
    for (const attribute of node.attributes) if (attribute.name.role === 'plain') values.push(attribute);
  });
  return values;
}

/** Looks up received siblings by their values. Each index is built when it is first needed. */
export class ValueIndex {
  private readonly byAttribute = new Map<string, Map<string, XmlNode[]>>();

  constructor(private readonly elements: readonly XmlNode[]) {}

  /** The elements that have an attribute with this one's local name and value. */
  byOwn({ name: { local }, value }: XmlNode): readonly XmlNode[] {
    const index = cached(this.byAttribute, local, () => {
      const groups = new Map<string, XmlNode[]>();
      for (const element of this.elements)
        for (const attribute of element.attributes)
          if (attribute.name.local === local) addToGroup(groups, attribute.value, element);
      return groups;
    });
    return index.get(value) ?? NONE;
  }

  /** The elements that have a value somewhere inside. */
  byAny(value: string): readonly XmlNode[] {
    return this.byValue().get(value) ?? NONE;
  }

  private readonly byValue = once(() => {
    const index = new Map<string, XmlNode[]>();
    for (const element of this.elements) {
      // An id that stands on a line of its own is the trimmed value.
      const values = valuesUnder(element).flatMap(({ value }) => [value, trim(value)]);
      for (const value of new Set(values)) addToGroup(index, value, element);
    }
    return index;
  });
}
