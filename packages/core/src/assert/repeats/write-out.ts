// Writes a template out for the received XML, with as many copies of the element in each `xml.each` and `xml.optional` as
// that has. The result is an ordinary tree, which is then compared like any other.

import { addToGroup, once } from '../../base/groups';
import { type Recursion, run } from '../../base/recursion';
import { Comparator } from '../../diff/comparator';
import type { Settings, Strictness } from '../../diff/options/settings';
import { copyNode, isElement, isText, NONE, type XmlNode } from '../../tree/node';
import { joinTexts } from '../../tree/segments';
import type { Repeat, Tree } from '../../tree/tree';
import { NO_PARTNER, type Survey, TemplatePartners } from './template-partners';

/** The comparator for two documents, of which the expected one may be a template with repeats. */
export function comparatorOf(control: Tree, test: Tree, settings: Settings, strictness: Strictness): Comparator {
  const template = control.template ?? control;
  if (!template.repeats) return new Comparator(template, test, settings, strictness);
  const survey = () => {
    const comparator = new Comparator(template, test, settings, strictness);
    return { comparator, wanted: comparator.control.root, found: comparator.test.root };
  };
  const partners = new TemplatePartners(template, test, settings, false);
  const { tree } = writeOut(partners, test.focus ? [test.focus] : test.root.children, survey);
  return new Comparator(tree, test, settings, strictness);
}

/** `received` are the nodes that the template's top level stands for. Trees with the same `shape` are equal. */
export function writeOut(
  partners: TemplatePartners,
  received: readonly XmlNode[],
  startSurvey: () => Survey | undefined,
): { tree: Tree; shape: string } {
  const survey = once(() => {
    const started = startSurvey();
    started?.comparator.chooseIds(started.wanted, started.found);
    return started;
  });
  const { template } = partners;
  const [ids, defaulted] = [new Set<number>(), new Set<number>()];
  const [repeats, emptyTexts] = [new Map<number, Repeat[]>(), new Map<number, XmlNode[]>()];
  let shape = '';
  let size = 0;

  const numbered = (node: XmlNode, parent: XmlNode | null) => {
    if (template.ids.has(node.order)) ids.add(size);
    if (template.defaulted.has(node.order)) defaulted.add(size);
    return Object.assign(copyNode(node), { parent, order: size++ });
  };

  function* write(node: XmlNode, parent: XmlNode | null, partner?: XmlNode): Recursion<XmlNode> {
    const written = numbered(node, parent);
    written.attributes = node.attributes.map((attribute) => numbered(attribute, written));
    const partnersOf = partners.among(node, partner, parent ? (partner?.children ?? NONE) : received, survey);
    const places = template.emptyTexts?.get(node.order);
    const children: XmlNode[] = [];
    for (const child of places ? [...node.children, ...places].sort((a, b) => a.order - b.order) : node.children) {
      const last = children.at(-1);
      if (isElement(child)) {
        const copies: { copy: XmlNode; rank: number }[] = [];
        for (const { node: test, rank } of partnersOf?.get(child) ?? [NO_PARTNER]) {
          const copy = yield write(child, written, test);
          children.push(copy);
          copies.push({ copy, rank });
        }
        const repeat = partnersOf && partners.repeats.in(node).find(({ model }) => model === child);
        if (!repeat) continue;
        addToGroup(repeats, written.order, { ...repeat, copies });
        shape += `(${copies.map(({ rank }) => rank)})`;
      } else if (places?.includes(child)) {
        const place = Object.assign(copyNode(child), { parent: written, order: size - 0.5 });
        if (emptyTexts.get(written.order)?.at(-1)?.order !== place.order) addToGroup(emptyTexts, written.order, place);
      } else if (last && isText(last) && isText(child)) children[children.length - 1] = joinTexts(last, child);
      else children.push(numbered(child, written));
    }
    return Object.assign(written, { children });
  }

  const root = run(write(template.root, null));
  return { tree: { ...template, template, root, size, ids, defaulted, repeats, emptyTexts }, shape };
}
