import { quoted } from '../base/printable';
import { UsageError } from '../base/usage-error';
import { malformed, type Reading } from '../parse/xml-parse-error';
import { ELEMENT } from '../tree/node';
import { collapse, trim } from '../tree/whitespace';
import type { ReadableDomNode } from './dom-node';

// Recognizes DOMs that do not hold the user's XML, such as the error document of a DOMParser.

export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const ERROR_NAMESPACES = [XHTML_NAMESPACE, 'http://www.mozilla.org/newlayout/xml/parsererror.xml'];

const isParserError = (node: ReadableDomNode) =>
  node.localName === 'parsererror' && ERROR_NAMESPACES.includes(node.namespaceURI ?? '');

/**
 * The element in which a DOMParser has described its failure. jsdom and Firefox make it the root. Other browsers and
 * happy-dom put it first in the partial document's root, or in the body of a page around that.
 */
export function parserErrorIn(node: ReadableDomNode): ReadableDomNode | undefined {
  const document = node.ownerDocument ?? node;
  let top = node;
  while (top.parentNode) top = top.parentNode;
  const pending = [top === document ? document.documentElement : top];
  for (const element of pending) {
    if (!element || isParserError(element)) return element ?? undefined;
    const isPage = element.namespaceURI === XHTML_NAMESPACE && ['html', 'body'].includes(element.localName ?? '');
    if (element !== pending[0] && !isPage) continue;
    for (let child = element.firstChild; child; child = child.nextSibling) {
      if (child.nodeType !== ELEMENT) continue;
      pending.push(child);
      if (!isPage) break;
    }
  }
  return undefined;
}

export function requireNoParserError(node: ReadableDomNode, reading: Reading): void {
  const error = parserErrorIn(node);
  if (!error) return;
  const words = trim(collapse(error.textContent ?? '')).replace(/^This page[^:]*:|\s*Below is a rendering.*/g, '');
  throw malformed(reading, undefined, 0, `it is a DOMParser's error document, which says ${quoted(words, 200)}`);
}

export function unreadableDom({ label }: Reading, fault: string): TypeError {
  return new UsageError(`${label} is a DOM that cannot be read rightly: ${fault}. Pass the XML as a string.`);
}
