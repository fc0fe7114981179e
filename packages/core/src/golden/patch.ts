import { addToGroup, groupBy } from '../base/groups';
import { type ChildDiffs, diffNodes, type NodeDiff } from '../changes/node-diff';
import type { Comparator } from '../diff/comparator';
import { cleaningFor } from '../diff/options/settings';
import type { SiblingLists } from '../diff/pairing/pairing';
import { hasWords, isUnderPreserve, looksLikeIndentation } from '../tree/indentation';
import { elementsUnder, isBlankText, isCharacterData, isElement, isText, originalOf, type XmlNode } from '../tree/node';
import { skipSpace } from '../tree/whitespace';
import { declarationMarkup } from '../write/serialize';
import { Draft } from './draft';
import { type Patching, patchTag, retargetNamespaces, scopeAt } from './patch-tag';
import { patchText, receivedText, textsBehind } from './patch-text';
import { mayIndent, Writer } from './writer';

// Edits the text of a golden file where it fails, and leaves the rest as the user wrote it.

// A received element is tried against this many that left the file, to see if it is one of them.
const MAX_TRIES = 50;

/** The file's text with what fails mended. Edits that depend on others wait for another round. */
export function patched(comparator: Comparator): string {
  const draft = new Draft(comparator.control.tree);
  const top = diffNodes(comparator, comparator.control.root, comparator.test.root);
  const diffs = [top];
  for (const diff of diffs) for (const child of diff.children?.diffs ?? []) diffs.push(child);

  // An element that only has another parent now takes its placeholders along.
  const gone = diffs.flatMap(({ control, test, movedTo }) =>
    control && !test && !movedTo ? elementsUnder(control) : [],
  );
  const byName = groupBy(comparator.values.patterns.size > 0 ? gone : [], ({ name }) => name.local);
  const markupFor = (element: XmlNode, margin: string | undefined) => {
    const test = comparator.test.unfiltered(element);
    const control = byName
      .get(element.name.local)
      ?.slice(0, MAX_TRIES)
      .find((each) => comparator.passes(each, test));
    return control && movedMarkup(draft, originalOf(control), margin);
  };
  const patching = {
    comparator,
    draft,
    writer: new Writer(comparator, { quote: draft.quote, step: stepFor(comparator, draft.step), markupFor }),
  };

  retargetNamespaces(
    patching,
    diffs.flatMap(({ comparisons }) => comparisons.filter(({ type }) => /NAMESPACE_URI|LOOKUP/.test(type))),
  );
  if (draft.hasEdits) return draft.toString();
  if (top.comparisons.length > 0) patchDeclaration(patching);
  const pending = [top];
  for (const diff of pending) {
    const { control, test, comparisons, children } = diff;
    if (control?.parent && test) patchTag(patching, originalOf(control), originalOf(test), comparisons);
    if (children) for (const inner of patchChildren(patching, diff, children)) pending.push(inner);
  }
  return draft.toString();
}

/**
 * The step by which new markup is indented. There is none if indentation counts in the comparison, since blanks must
 * then be written as received.
 */
export function stepFor({ settings }: Comparator, step: string | undefined): string | undefined {
  return cleaningFor(settings) || settings.rules ? step : undefined;
}

function movedMarkup(draft: Draft, node: XmlNode, margin: string | undefined): string {
  const markup = draft.slice(draft.extentOf(node));
  const own = draft.marginOf(node).slice(1);
  return margin === undefined
    ? markup
    : markup.replace(/>\r?\n([ \t]*)(?=<)/g, (all, indent) =>
        indent.startsWith(own) ? `>${margin}${indent.slice(own.length)}` : all,
      );
}

function patchDeclaration({ comparator, draft }: Patching): void {
  const [own, received] = [comparator.control.tree.declaration, comparator.test.tree.declaration];
  const [written = ''] = /^\s*<\?xml\s[^>]*>/.exec(draft.text) ?? [];
  const declaration = comparator.alsoCompares('prolog') ? received : { ...received, encoding: own?.encoding };
  const end = declaration ? written.length : skipSpace(draft.text, written.length);
  const markup = declaration ? declarationMarkup(declaration).replaceAll('"', written.includes("'") ? "'" : '"') : '';
  draft.replace({ start: 0, end }, markup + (markup && !written ? '\n' : ''));
}

/** Mends the children of one element. It returns the diffs of the child elements that are still to be mended. */
function patchChildren(patching: Patching, parent: NodeDiff, { diffs, pairs, siblings }: ChildDiffs): NodeDiff[] {
  const { comparator, draft, writer } = patching;
  const element = parent.control?.parent ? originalOf(parent.control) : comparator.control.tree.root;
  const partners = new Map(pairs.filter(({ moved }) => !moved).map(({ control, test }) => [test, control]));
  const inner: NodeDiff[] = [];
  const arrivals = new Map<XmlNode, XmlNode | undefined>();
  const departures = new Set<XmlNode>();
  for (const diff of diffs) {
    const { control, test } = diff;
    if (!test) departures.add(control as XmlNode);
    else if (!control || !partners.has(test)) arrivals.set(test, control);
    else if (isElement(control) && isElement(test)) inner.push(diff);
    else if (isText(control) && isText(test)) patchText(patching, control, test, siblings);
    else
      draft.replace(draft.extentOf(originalOf(control)), writer.markup(originalOf(test), scopeAt(element), undefined));
  }

  // One that went and one of its name that came in its place are mended as one, which keeps its placeholders.
  for (const [index, { control }] of diffs.entries()) {
    const { control: known, test, unchangedBefore } = diffs[index + 1] ?? {};
    const isReplaced =
      control && departures.has(control) && !diffs[index]?.movedTo && test && !known && unchangedBefore?.length === 0;
    if (!isReplaced || !isElement(control) || control.name.key !== test.name.key || comparator.passes(control, test))
      continue;
    inner.push(diffNodes(comparator, control, test));
    partners.set(test, control);
    departures.delete(control);
    arrivals.delete(test);
  }

  const isLaidOut = stepFor(comparator, '') === undefined || mayIndent(element);
  for (const node of departures) {
    for (const each of isText(node) ? textsBehind(node, siblings.controls) : [originalOf(node)]) {
      const { start, end } = draft.extentOf(each);
      const space = isLaidOut && !isText(each) && !hasWords(element) ? draft.spaceBefore(start) : '';
      draft.replace({ start: start - (looksLikeIndentation(space) ? space.length : 0), end }, '');
    }
  }
  if (arrivals.size > 0) addChildren(patching, element, parent.test as XmlNode, siblings, partners, arrivals);
  return inner;
}

/**
 * Inserts each new child after the sibling that it follows in the received XML. A child that only moved keeps its
 * markup.
 */
function addChildren(
  { comparator, draft, writer }: Patching,
  element: XmlNode,
  received: XmlNode,
  siblings: SiblingLists,
  partners: ReadonlyMap<XmlNode, XmlNode>,
  arrivals: ReadonlyMap<XmlNode, XmlNode | undefined>,
): void {
  const margin = marginIn(draft, element, received, comparator);
  const after = new Map<XmlNode | undefined, string[]>();
  let anchor: XmlNode | undefined;
  for (const test of siblings.tests) {
    if (!arrivals.has(test)) {
      if (margin === undefined || !isBlankText(test)) anchor = partners.get(test) ?? anchor;
      continue;
    }
    const moved = arrivals.get(test);
    const node = isText(test) ? { ...test, value: receivedText(test, siblings) } : originalOf(test);
    const markup =
      moved && !isText(moved)
        ? draft.slice(draft.extentOf(originalOf(moved)))
        : writer.markup(node, scopeAt(element), margin);
    addToGroup(after, anchor, isText(test) ? markup : (margin ?? '') + markup);
  }

  for (const [node, parts] of after) {
    const markup = parts.join('');
    const last = node && (isText(node) ? textsBehind(node, siblings.controls).at(-1) : originalOf(node));
    if (last) draft.insert(draft.extentOf(last).end, markup);
    else if (!isElement(element))
      draft.insert(
        element.children[0]?.offset ?? draft.text.length,
        markup.replace(/^\n(.*)/s, element.children.length > 0 ? '$1\n' : '$1'),
      );
    else {
      const { end } = draft.startTagOf(element);
      const closing = margin !== undefined && element.children.length === 0 ? draft.marginOf(element) : '';
      if (!draft.closesItself(element)) draft.insert(end, markup + closing);
      else
        draft.replace(
          { start: end - 2 - draft.spaceBefore(end - 2).length, end },
          `>${markup}${closing}</${element.name.qualified}>`,
        );
    }
  }
}

/** The line break and indentation before a new child: that of its siblings, or else one step more than its parent's. */
function marginIn(draft: Draft, element: XmlNode, received: XmlNode, comparator: Comparator): string | undefined {
  if (
    received.children.some((node) => isCharacterData(node) && !looksLikeIndentation(node.value)) ||
    isUnderPreserve(element)
  )
    return undefined;
  if (!isElement(element)) return stepFor(comparator, '') === undefined ? undefined : '\n';
  const sibling = element.children.find((node) => !isText(node));
  if (sibling) return looksLikeIndentation(draft.spaceBefore(sibling.offset)) ? draft.marginOf(sibling) : undefined;
  const step = stepFor(comparator, draft.step);
  return step && draft.marginOf(element) + step;
}
