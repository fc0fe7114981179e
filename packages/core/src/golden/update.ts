import { run } from '../base/recursion';
import { alignSiblings } from '../changes/alignment';
import type { Comparator } from '../diff/comparator';
import { Engine } from '../diff/engine';
import type { NodeComparison } from '../diff/node-comparison';
import { placeholderForContent } from '../diff/values/patterns';
import { isPlaceholderFault } from '../diff/values/placeholders';
import { XmlParseError } from '../parse/xml-parse-error';
import { isUnderPreserve } from '../tree/indentation';
import { createNode, isCharacterData, isElement, isText, TEXT, TEXT_NAME, walk, type XmlNode } from '../tree/node';
import { rewrite, withChildren } from '../tree/rewrite';
import type { Tree } from '../tree/tree';
import { trim } from '../tree/whitespace';
import { encode } from '../write/encode';
import { declarationMarkup, serialize } from '../write/serialize';
import { Draft, NotWritten } from './draft';
import { patched, stepFor } from './patch';
import { scopeAt } from './patch-tag';
import { mayIndent, Writer, type WriterOptions } from './writer';

/** Makes a comparator for some content of the file and the received XML. */
export type Compare = (content: string | Uint8Array) => Comparator;

// A file is patched in rounds, since one edit can uncover another: a moved element is mended once it has moved, and new
// text makes the blanks beside it count.
const MAX_ROUNDS = 8;

/** The bytes with which a file passes, changing as little as can be; undefined if there are none. */
export function contentThatPasses(compare: Compare, old?: Uint8Array): Uint8Array | undefined {
  // With no file there is no control yet, and any will do.
  const comparator = compare(old ?? '<_/>');
  const known = new Set(placeholdersIn(comparator));
  // Received text such as "${xmlunit.ignore}" must not be written as it is: the next run would take it for a
  // placeholder. So we accept only placeholders that the file already had, and our own escaped isText(...).
  const isSafe = (shown: string) => known.has(shown) || /xmlunit\.isText.*xmlunit%2E/s.test(shown);
  for (const text of candidates(comparator, compare, old !== undefined)) {
    for (const bytes of [
      encode(text, old),
      encode(text.replace(/^(<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/, '$1UTF-8')),
    ]) {
      const result = unlessBroken(() => compare(bytes));
      if (result?.passes() && placeholdersIn(result).every(isSafe)) return bytes;
    }
  }
  return undefined;
}

function* candidates(comparator: Comparator, compare: Compare, hasFile: boolean): Generator<string> {
  const { tree } = comparator.control;
  const { lineEnd, quote, step = '  ' } = new Draft(tree);
  const asFile = (text: string) => text.replace(/\r\n?|\n/g, lineEnd);
  // What entities and defaults supply can be patched once it is written out.
  const starts = hasFile ? [tree.text as string, ...(tree.doctype ? [asFile(writtenOut(tree))] : [])] : [];
  for (const start of starts) {
    const text = unlessBroken(() => patchedUntilPassing(start, compare));
    if (text !== undefined) yield text;
  }
  const valueFor = placeholdersToKeep(comparator);
  const withKeptContent = (element: XmlNode) => {
    const text =
      valueFor(element) === undefined ? undefined : createNode(TEXT, TEXT_NAME, '', element, 0, element.order);
    return text ? withChildren(element, [text]) : element;
  };
  const { root, focus } = comparator.test.tree;
  const asRead = rewrite(focus ? withChildren(root, [focus]) : root, [withKeptContent]);
  yield asFile(document(comparator, asRead, { quote, valueFor, step: stepFor(comparator, step) }));
  yield asFile(document(comparator, asRead, { quote, valueFor }));
  yield asFile(document(comparator, rewrite(comparator.test.root, [withKeptContent]), { quote, valueFor }));
}

function writtenOut(tree: Tree): string {
  const root = withChildren(
    tree.root,
    tree.root.children.flatMap((node) => [node, createNode(TEXT, TEXT_NAME, '\n', null, 0, 0)]),
  );
  const doctype = tree.doctype && { ...tree.doctype, internalSubset: null };
  return serialize({ ...tree, root, doctype, defaulted: new Set() }).replace(/^<\?xml[^>]*>/, '$&\n');
}

function patchedUntilPassing(start: string, compare: Compare): string | undefined {
  let text = start;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const comparator = compare(text);
    if (comparator.passes()) return text;
    const next = patched(comparator);
    if (next === text) break;
    text = next;
  }
  return undefined;
}

function unlessBroken<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof NotWritten || error instanceof XmlParseError || isPlaceholderFault(error)) return undefined;
    throw error;
  }
}

function placeholdersIn({ control, values }: Comparator): string[] {
  const shown: string[] = [];
  walk(control.root, (node) => {
    for (const member of [node, ...node.attributes]) if (values.patternOf(member)) shown.push(trim(member.value));
  });
  return shown;
}

/** For a file that is written anew: the placeholder that accepts each received value, or an element's content. */
function placeholdersToKeep(comparator: Comparator): (node: XmlNode) => string | undefined {
  const kept = new Map<number, string>();
  const record = ({ type, control, test, result }: NodeComparison) => {
    const only = placeholderForContent(comparator.values.patterns, control);
    if (/_VALUE$/.test(type) && result === 'EQUAL' && comparator.hasPattern(control))
      kept.set(test.order, control.value);
    if (type === 'ELEMENT_TAG_NAME' && only) kept.set(test.order, only.value);
    return true;
  };
  const engine = new Engine(comparator, (siblings) => alignSiblings(comparator, siblings), {
    seesEverything: true,
    record,
  });
  if (comparator.values.patterns.size > 0) run(engine.compare(comparator.control.root, comparator.test.root));
  return ({ order }) => kept.get(order);
}

function document(comparator: Comparator, root: XmlNode, options: WriterOptions): string {
  const { declaration, focus } = comparator.test.tree;
  const writer = new Writer(comparator, options);
  // Written as received, a piece declares nothing that it inherits.
  const inScope =
    focus && options.step === undefined ? scopeAt(focus.parent as XmlNode) : scopeAt(comparator.test.tree.root);
  const margin = isUnderPreserve(focus?.parent) ? undefined : '\n';
  const isDocument = root.children.filter(isElement).length <= 1 && !root.children.some(isCharacterData);
  const hasLines = isDocument || (options.step !== undefined && mayIndent(root));
  const nodes = root.children
    .filter((node) => !hasLines || !isText(node))
    .map((node) => writer.markup(node, inScope, hasLines ? margin : undefined));
  const parts = declaration && !focus ? [declarationMarkup(declaration), ...nodes] : nodes;
  return hasLines ? `${parts.join('\n')}\n` : parts.join('');
}
