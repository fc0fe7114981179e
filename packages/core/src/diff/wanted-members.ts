import { groupBy } from '../base/groups';
import { attributeOf, indexAmong, isBlankText, isElement, isText, originalOf, type XmlNode } from '../tree/node';
import type { ComparedDocuments } from './compared-document';
import type { Members } from './comparison-policy';

// For `toContainXml`: which attributes and children of a fragment's element must be found in a received element.
//
// A fragment leaves things out, so a path can misjudge it. The only row of <t><row>x</row></t> is `row[last()]`, though
// it may stand for the first row received; and <l id="9"/> lacks the attribute that //l[@draft]/@id asks for.
// So where the received element has the attribute or the text, that alone decides whether the value is ignored.

export function wantedAttributes(sides: ComparedDocuments, control: XmlNode, test: XmlNode): readonly XmlNode[] {
  if (!ignoresAnything(sides)) return control.attributes;
  const isIgnoredInTest = (attribute: XmlNode) => {
    const counterpart = attributeOf(originalOf(test), originalOf(attribute).name.key);
    return counterpart && sides.test.ignored.has(counterpart.order);
  };
  const misjudged = originalOf(control).attributes.filter(
    (attribute) => sides.control.ignored.has(attribute.order) && isIgnoredInTest(attribute) === false,
  );
  return [...control.attributes.filter((attribute) => !isIgnoredInTest(attribute)), ...misjudged];
}

/** The children that must be found, and those among which to look. */
export function wantedChildren(sides: ComparedDocuments, control: XmlNode, test: XmlNode): Members {
  const all = ignoresAnything(sides) ? withTextsAsInTest(sides, control, test) : control.children;
  const [children, tests] = withoutIgnoredByPosition(sides, [all, test.children]);
  const emptyTexts = sides.control.tree.emptyTexts?.get(control.order);
  return [emptyTexts ? withEmptyTexts(children, emptyTexts) : children, tests];
}

/**
 * A path such as `//row[1]` selects a row of the fragment that may stand for any received row. We leave that row out only
 * if it can stand for no row that counts: all received rows are ignored, or the fragment lists as many rows and so has
 * the same positions. Otherwise it must be found, be it among the ignored rows.
 */
function withoutIgnoredByPosition(sides: ComparedDocuments, members: Members): Members {
  if (sides.control.ignoredByPosition.size + sides.test.ignoredByPosition.size === 0) return members;
  const [controls, tests] = members;
  const [wanted, received] = members.map((nodes) => groupBy(nodes.filter(isElement), ({ name }) => name.key));
  const isIgnored = (side: keyof ComparedDocuments) => (node: XmlNode) => sides[side].ignoredByPosition.has(node.order);
  const mustBeFound = (key: string) => {
    const [listed = [], rows = []] = [wanted?.get(key), received?.get(key)];
    const hasSamePositions =
      listed.length === rows.length &&
      listed.every((node, index) => isIgnored('control')(node) === isIgnored('test')(rows[index] as XmlNode));
    return listed.some(isIgnored('control')) && !rows.every(isIgnored('test')) && !hasSamePositions;
  };
  const kept = new Set([...(wanted?.keys() ?? [])].filter(mustBeFound));
  const stays = (side: keyof ComparedDocuments) => (node: XmlNode) => !isIgnored(side)(node) || kept.has(node.name.key);
  return [controls.filter(stays('control')), tests.filter(stays('test'))];
}

const ignoresAnything = ({ control, test }: ComparedDocuments) => control.ignored.size + test.ignored.size > 0;

const inDocumentOrder = (nodes: XmlNode[]) => nodes.sort((a, b) => a.order - b.order);

function withTextsAsInTest(sides: ComparedDocuments, control: XmlNode, test: XmlNode): readonly XmlNode[] {
  const ignoredTextsOf = (parent: XmlNode, side: keyof ComparedDocuments) =>
    (parent.parent ? originalOf(parent) : sides[side].tree.root).children.filter(
      (node) => isText(node) && sides[side].ignored.has(node.order),
    );
  const ignoredInTest = ignoredTextsOf(test, 'test');
  const standsForIgnored = (text: XmlNode) => ignoredInTest.some((other) => couldStandFor(text, other));
  if (!test.children.some(isWords)) return control.children.filter((node) => !isWords(node) || !standsForIgnored(node));
  const misjudged = ignoredTextsOf(control, 'control').filter((text) => isWords(text) && !standsForIgnored(text));
  return misjudged.length > 0 ? inDocumentOrder([...control.children, ...misjudged]) : control.children;
}

const isWords = (node: XmlNode) => isText(node) && !isBlankText(node);

/** Whether a received text has, before it and after it, at least the siblings that a text of the fragment has there. */
function couldStandFor(text: XmlNode, received: XmlNode): boolean {
  const namesOn = (side: 'before' | 'after', node: XmlNode) => {
    const siblings = node.parent?.children ?? [];
    const index = indexAmong(siblings, node);
    const onSide = side === 'before' ? siblings.slice(0, index) : siblings.slice(index);
    return groupBy(
      onSide.filter((sibling) => !isText(sibling)),
      ({ name }) => name.local,
    );
  };
  return (['before', 'after'] as const).every((side) => {
    const inTest = namesOn(side, received);
    return [...namesOn(side, text)].every(([name, { length }]) => length <= (inTest.get(name)?.length ?? 0));
  });
}

/** Adds the places where a template has `${''}`, unless the options have left another text in that place. */
function withEmptyTexts(children: readonly XmlNode[], emptyTexts: readonly XmlNode[]): XmlNode[] {
  const all = inDocumentOrder([...children, ...emptyTexts]);
  const content = all.filter((node) => isText(node) || isElement(node));
  const isBesideText = (node: XmlNode) => {
    const index = indexAmong(content, node);
    const [before, after] = [content[index - 1], content[index + 1]];
    return (before && isText(before)) || (after && isText(after) && !emptyTexts.includes(after));
  };
  return all.filter((node) => !emptyTexts.includes(node) || !isBesideText(node));
}
