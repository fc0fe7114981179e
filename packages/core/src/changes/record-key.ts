import { printable } from '../base/printable';
import { hasWords } from '../tree/indentation';
import { isElement, isVisibleText, type XmlNode } from '../tree/node';
import { isHole } from '../tree/segments';

// Child elements that usually say which record their parent is, the best first.
const KEY_NAMES = [/^id$/i, /^artifactId$/, /^(key|name|code|sku|title|guid|loc)$/i, /(id|key|name|code|number)$/i];

const MAX_KEY_LENGTH = 60;

/** An element with more children than this is a list, and not a record with fields. */
export const MAX_FIELDS = 200;

const rankOf = ({ name }: XmlNode) => [...KEY_NAMES, /^/].findIndex((pattern) => pattern.test(name.local));

export const isLikelyKey = (child: XmlNode): boolean => rankOf(child) < KEY_NAMES.length;

export function canQuote(value: string): boolean {
  return value.length <= MAX_KEY_LENGTH && printable(value) === value && !(value.includes('"') && value.includes("'"));
}

/** The children whose text could name an element, the most likely first. */
export function keyChildrenOf(element: XmlNode): XmlNode[] {
  const isKey = (child: XmlNode) => {
    const [text, more] = child.children;
    return (
      isElement(child) && text && !more && isVisibleText(text) && !text.segments?.some(isHole) && canQuote(text.value)
    );
  };
  if (hasWords(element)) return [];
  return element.children
    .slice(0, MAX_FIELDS)
    .filter(isKey)
    .sort((a, b) => rankOf(a) - rankOf(b));
}
