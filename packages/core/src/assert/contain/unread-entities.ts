import { printable } from '../../base/printable';
import { literally } from '../../base/regexp';
import { ENTITY_REFERENCE, elementsUnder, isCharacterData, ownText, type XmlNode } from '../../tree/node';
import type { Tree } from '../../tree/tree';

const isReference = ({ type }: XmlNode) => type === ENTITY_REFERENCE;

/**
 * External DTDs are not read, so `&nbsp;` in XHTML equals only itself. If a fragment seems to have the character in the
 * place of such a reference, this gives the sentence that says so.
 */
export function aboutUnreadEntity(fragment: Tree, test: Tree): string | undefined {
  const wanted = test.doctype
    ? elementsUnder(fragment.root).filter((element) => /\P{ASCII}/u.test(ownText(element)))
    : [];
  for (const { name, children } of wanted.length > 0 ? elementsUnder(test.root) : []) {
    const reference = children.find(isReference);
    if (!reference) continue;
    const parts = children
      .filter(isCharacterData)
      .map((node) => (isReference(node) ? '[^\\0-\\x7f]{1,2}' : literally(node.value)));
    const text = new RegExp(`^${parts.join('')}$`);
    if (!wanted.some((element) => element.name.local === name.local && text.test(ownText(element)))) continue;
    const shown = printable(reference.value);
    return `The received XML has ${shown}, which its external DTD defines. That is never read, so write ${shown} in the fragment too.`;
  }
  return undefined;
}
