import { quoted } from '../base/printable';
import { hasMethod } from '../base/shape';
import { UsageError } from '../base/usage-error';
import type { Reading } from '../parse/xml-parse-error';
import { CDATA, isText, walk } from '../tree/node';
import type { Tree } from '../tree/tree';
import { XHTML_NAMESPACE } from './dom-faults';
import type { ReadableDomNode } from './dom-node';

// Libraries whose nodes look like a DOM, but do not say what the library writes.

/** A node of the package xmlbuilder keeps its texts escaped, so we read what its `toString()` writes. */
export const isXmlbuilderNode = (node: object): boolean => hasMethod(Reflect.get(node, 'stringify'), 'textEscape');

/** linkedom gives each element of an XML document the namespace of XHTML. Only its `xmlns` attributes are right. */
export function hasFalseNamespace({ namespaceURI, ownerDocument }: ReadableDomNode): boolean {
  if (namespaceURI !== XHTML_NAMESPACE || !ownerDocument) return false;
  const mime = Object.getOwnPropertySymbols(ownerDocument).find(({ description }) => description === 'mime');
  return mime !== undefined && Reflect.get(ownerDocument, mime)?.ignoreCase === false;
}

/** xmlbuilder2 writes the text "&amp;" as it is, where a DOM would write "&amp;amp;". So such a text has two meanings. */
export function requireOneMeaning(top: ReadableDomNode, { root }: Tree, { label }: Reading): void {
  if (!('_xmlBuilderOptions' in (top.ownerDocument ?? top))) return;
  walk(root, (node) => {
    for (const { value } of isText(node) && node.type !== CDATA ? [node] : node.attributes) {
      const [reference] = /&#?\w+;/.exec(value) ?? [];
      if (!reference) continue;
      throw new UsageError(
        `${label} is a node of xmlbuilder2 with the text ${quoted(reference)}, which that package does not escape. ` +
          "Pass what the builder's toString() gives.",
      );
    }
  });
}
