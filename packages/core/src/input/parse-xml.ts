import type { Document } from '@xmldom/xmldom';
import { refuseSurplus } from '../base/arguments';
import { requireKeys } from '../base/shape';
import { toDom } from '../dom/to-dom';
import { aLimitsObject, type Limits } from '../tree/limits';
import { readLabelled } from './read';
import type { XmlInput } from './source';

/**
 * Reads any input into a new xmldom Document, whose nodes know their `lineNumber` and `columnNumber`.
 *
 * @throws `XmlParseError` for XML that is malformed.
 * @example
 * expect(parseXml('<a id="7"/>').documentElement.getAttribute('id')).toBe('7');
 */
export function parseXml(input: XmlInput, options: { limits?: Limits | undefined } = {}, ...surplus: []): Document {
  refuseSurplus('parseXml', [input, options, ...surplus], 2);
  requireKeys(options, { limits: aLimitsObject }, 'option');
  return toDom(readLabelled(input, 'The XML', options), { keepSections: true })[0] as Document;
}
