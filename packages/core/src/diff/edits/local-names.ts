import { cached, groupBy } from '../../base/groups';
import { immediately, run } from '../../base/recursion';
import { createName, type Name } from '../../tree/name';
import { ATTRIBUTE, copyNode, ELEMENT, type XmlNode } from '../../tree/node';
import { type Edit, mapNodes } from '../../tree/rewrite';
import { withCleanValue } from '../../tree/segments';
import type { Matching } from '../pairing/augmenting-path';
import { augment } from '../pairing/augmenting-path';

/**
 * The edit for `ignoreNamespaces`, which takes the namespace from each name. Reports still show names as they were
 * written.
 */
export function toLocalNames(): Edit {
  const localNames = new Map<Name, Name>();
  const renamed = (node: XmlNode) => {
    const { name } = node;
    const isType = name.role === 'type';
    if (name.uri === null || (node.type === ATTRIBUTE && !isType && name.role !== 'plain')) return node;
    const copy = copyNode(node);
    copy.name = cached(localNames, name, () => ({
      ...createName(name.local),
      qualified: name.qualified,
      role: 'plain',
    }));
    if (!isType || node.type === ELEMENT) return copy;
    return withCleanValue(copy, (text, hasStart) => (hasStart ? text.replace(/^[^:]*:/, '') : text));
  };

  return (parent) => {
    const attributes = mapNodes(parent.attributes, renamed);
    if (attributes === parent.attributes) return renamed(parent);
    return Object.assign(copyNode(renamed(parent)), { attributes: withDistinctKeys(attributes) });
  };
}

/**
 * Without namespaces, `a:id` and `b:id` have one name. They get the keys `id` and `id#2`, in the order of their values,
 * so that both are still compared.
 */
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

const isNumbered = ({ name }: XmlNode) => name.role === 'plain' && name.key !== name.local;

/**
 * Gives the test's attributes of one local name the keys of the control attributes that accept them. This is a
 * bipartite matching, since a placeholder or a tolerance may accept several.
 */
export function withMatchingNumbers(
  controls: readonly XmlNode[],
  tests: readonly XmlNode[],
  accepts: (control: XmlNode, test: XmlNode) => boolean,
): readonly XmlNode[] {
  if (!controls.some(isNumbered) && !tests.some(isNumbered)) return tests;
  const holders = new Map<XmlNode, XmlNode>();
  const namesakesOf = ({ name }: XmlNode) =>
    tests.filter((test) => test.name.local === name.local && test.name.role === name.role);
  const isFit = (control: XmlNode, test: XmlNode) => namesakesOf(control).includes(test) && accepts(control, test);
  const matching: Matching<XmlNode> = {
    holders,
    fits: (control, test) => immediately(isFit(control, test)),
    freeFor: (control) => immediately(tests.find((test) => !holders.has(test) && isFit(control, test))),
  };
  for (const control of controls.filter((node) => !run(augment(matching, node)))) {
    const free = namesakesOf(control).find((test) => !holders.has(test));
    if (free) holders.set(free, control);
  }
  return tests.map((test, index) => {
    const isTaken = controls.some(({ name }) => name.key === test.name.key);
    const key = holders.get(test)?.name.key ?? (isTaken ? `${test.name.local}#+${index}` : test.name.key);
    return Object.assign(copyNode(test), { name: { ...test.name, key } });
  });
}
