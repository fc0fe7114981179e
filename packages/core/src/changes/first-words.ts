import { shorten } from '../base/printable';
import { isElement, isText, type XmlNode } from '../tree/node';
import { collapse, trim } from '../tree/whitespace';
import { readsAsProse } from './prose';

const WIDTH = 32;
// The search for words ends after this many nodes, so that it takes constant time for each of many records.
const MAX_NODES = 300;

/** The first few words inside an element, on one line. It is undefined if they have no letter, as in a row of numbers. */
export function firstWordsOf(element: XmlNode): string | undefined {
  let text = '';
  const pending: [node: XmlNode, runsOn: boolean][] = [[element, false]];
  for (let steps = 0; steps < MAX_NODES && text.length <= WIDTH; steps++) {
    const [node, runsOn] = pending.pop() ?? [];
    if (!node) break;
    const isParagraph = node.name.local === 'p';
    if (isText(node)) {
      // Between the runs of an indented paragraph, a line break is no space.
      const isLayout = runsOn && /^\s*\n\s*$/.test(node.value) && !readsAsProse(node.parent as XmlNode);
      if (!isLayout) text = collapse(text + node.value.slice(0, 10 * WIDTH)).trimStart();
    } else if (isElement(node)) {
      // The fields of a record are words of their own. In a paragraph, a word may run on through several elements.
      if (text && (!runsOn || isParagraph)) text = `${trim(text)} `;
      const isInline = runsOn || isParagraph || readsAsProse(node);
      for (const child of node.children.slice(0, MAX_NODES).reverse()) pending.push([child, isInline]);
    }
  }
  text = trim(text);
  const words = text.length > WIDTH ? shorten(text, WIDTH).replace(/(?<=.{12}) \S*…$/, '…') : text;
  return /\p{L}/u.test(words) ? words : undefined;
}
