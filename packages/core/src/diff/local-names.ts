import { cached, groupBy } from '../base/groups';
import { hashText } from '../base/hash';
import type { Name } from '../input/name';
import { copyNode, ELEMENT, isDeclaration, type XmlNode } from '../input/node';
import { type Edit, mapNodes } from '../input/rewrite';

/** The edit for `ignoreNamespaces`. Names keep their written form, for reports. */
export function toLocalNames(): Edit {
  const localNames = new Map<Name, Name>();
  const renamed = (node: XmlNode) => {
    const { name } = node;
    if (name.uri === null || isDeclaration(node)) return node;
    const copy = copyNode(node);
    const role = name.role === 'type' ? 'plain' : name.role;
    copy.name = cached(localNames, name, () => ({
      ...name,
      prefix: null,
      uri: null,
      key: name.local,
      hash: hashText(name.local),
      role,
    }));
    if (name.role === 'type' && node.type !== ELEMENT) copy.value = node.value.replace(/^[^:]*:/, '');
    return copy;
  };

  return (parent) => {
    const attributes = mapNodes(parent.attributes, renamed);
    if (attributes === parent.attributes) return renamed(parent);
    return Object.assign(copyNode(renamed(parent)), { attributes: withDistinctKeys(attributes) });
  };
}

/** `a:id` and `b:id` now have one name. Numbered by value, both are still compared. */
function withDistinctKeys(attributes: readonly XmlNode[]): readonly XmlNode[] {
  const groups = groupBy(attributes, ({ name }) => name.key);
  if (groups.size === attributes.length) return attributes;
  for (const group of groups.values()) group.sort((a, b) => Number(a.value > b.value) - Number(a.value < b.value));
  return mapNodes(attributes, (attribute) => {
    const rank = groups.get(attribute.name.key)?.indexOf(attribute);
    if (!rank) return attribute;
    return Object.assign(copyNode(attribute), {
      name: { ...attribute.name, key: `${attribute.name.key}#${rank + 1}` },
    });
  });
}
