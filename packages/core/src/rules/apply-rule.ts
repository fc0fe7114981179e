import { removeIndentation } from '../tree/cleanups';
import {
  copyNode,
  ENTITY_REFERENCE,
  isDeclaration,
  isElement,
  isText,
  TEXT,
  TEXT_NAME,
  type XmlNode,
} from '../tree/node';
import { filterNodes, mapNodes, withAttributes, withChildren } from '../tree/rewrite';
import { withCleanValue } from '../tree/segments';
import { clean } from './cleanup';
import type { Rule } from './resolve';

const isAmong = (names: readonly string[], { name }: XmlNode) =>
  names.includes(name.qualified) || names.includes(name.key.replace(/#\d+$/, ''));

/** Rewrites an element as its rule says: excluded attributes and content are removed, and values are cleaned. */
export function applyRule(element: XmlNode, rule: Rule, isPreserved: boolean): XmlNode {
  const attributes = mapNodes(element.attributes, (attribute) => {
    if (isDeclaration(attribute)) return attribute;
    if (isAmong(rule.excludeAttributes, attribute)) return undefined;
    return isAmong(rule.descriptionAttributes, attribute)
      ? withCleanValue(attribute, (text, hasStart, hasEnd) => clean(text, rule.descriptions, hasStart, hasEnd))
      : attribute;
  });
  return withChildren(withAttributes(element, attributes), cleanedContent(element, rule, isPreserved));
}

function cleanedContent(element: XmlNode, rule: Rule, isPreserved: boolean): readonly XmlNode[] {
  const { children } = element;
  if (rule.excludeContent) return filterNodes(children, (node) => !isText(node) && node.type !== ENTITY_REFERENCE);
  // As in xmldiff, the text of an element without child elements is all content, even if it is blank.
  const content = children.some(isElement)
    ? removeIndentation(element, { isPreserved, evenOnOneLine: true }).children
    : children;

  const [first, last] = [content.find(isText), content.findLast(isText)];
  return mapNodes(content, (node) => {
    if (!isText(node)) return node;
    const cleaned = withCleanValue(node, (text, hasStart, hasEnd) =>
      clean(text, rule.content, hasStart && node === first, hasEnd && node === last),
    );
    if (cleaned.value === '') return undefined;
    return node.type === TEXT ? cleaned : Object.assign(copyNode(cleaned), { type: TEXT, name: TEXT_NAME });
  });
}

/** The attributes by which an element is recognized on the other side, under its rule. */
export function identityOf({ attributes }: XmlNode, rule: Rule): readonly XmlNode[] {
  if (rule.identification.length > 0) return attributes.filter((attribute) => isAmong(rule.identification, attribute));
  return rule.mode === 'AnyDiffOther'
    ? attributes.filter(({ name }) => name.role === 'plain' || name.role === 'type')
    : [];
}
