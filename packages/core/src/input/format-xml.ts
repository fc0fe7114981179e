import { refuseSurplus } from '../base/arguments';
import { hasMethod, requireKeys } from '../base/shape';
import { isDomNode, type ReadableDomNode } from '../dom/dom-node';
import { XmlParseError } from '../parse/xml-parse-error';
import { aLimitsObject, type Limits } from '../tree/limits';
import { DOCUMENT, ELEMENT } from '../tree/node';
import { serialize } from '../write/serialize';
import { readLabelled } from './read';
import { READ, type XmlInput } from './source';

/**
 * The XML indented by two spaces. Mixed content and `xml:space="preserve"` are left as they are.
 *
 * @throws `XmlParseError` for XML that is malformed.
 * @example
 * expect(formatXml('<a><b/></a>')).toBe('<a>\n  <b/>\n</a>');
 */
export function formatXml(input: XmlInput, options: { limits?: Limits | undefined } = {}, ...surplus: []): string {
  refuseSurplus('formatXml', [input, options, ...surplus], 2);
  requireKeys(options, { limits: aLimitsObject }, 'option');
  return serialize(readLabelled(input, 'The XML', options), '  ');
}

/**
 * For `expect.addSnapshotSerializer`: prints well-formed XML strings, `Input` sources and XML DOMs with `formatXml`.
 *
 * @example
 * expect(xmlSerializer.serialize('<a><b/></a>')).toBe('<a>\n  <b/>\n</a>');
 */
export const xmlSerializer = {
  test(value: unknown): boolean {
    if (isDomNode(value)) return (value.nodeType === ELEMENT || value.nodeType === DOCUMENT) && !isHtml(value);
    if (typeof value !== 'string') return hasMethod(value, READ);
    if (!/^\s*</.test(value)) return false;
    try {
      readLabelled(value, 'The XML', { cache: true });
      return true;
    } catch (error) {
      if (error instanceof XmlParseError) return false;
      throw error;
    }
  },
  serialize: (value: unknown): string => serialize(readLabelled(value, 'The XML', { cache: true }), '  '),
};

/** The runners print HTML nodes well already. */
function isHtml(node: ReadableDomNode): boolean {
  return (node.ownerDocument ?? node).contentType === 'text/html';
}
