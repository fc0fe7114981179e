import { isChar as isChar10, NAME_RE } from 'xmlchars/xml/1.0/ed5.js';
import { isChar as isChar11 } from 'xmlchars/xml/1.1/ed2.js';
import { printable } from '../../base/printable';
import { positionIn } from '../../tree/position';
import { malformed, pastLimit, type Reading, subjectOf, XmlParseError } from '../xml-parse-error';

export type Entity = { kind: 'internal'; text: string } | { kind: 'external' } | { kind: 'unparsed' };

export const BARE_AMPERSAND = 'a bare "&" must be written as "&amp;"';

export const PREDEFINED = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

/**
 * Stands on both sides of an entity's name in text that is still to be expanded. No XML text can contain this
 * character.
 */
export const MARK = '\0';

// Expansion recurses, and no real document comes near this.
const MAX_NESTING = 200;

/** The entities of one document. It counts the characters that they expand to, against the limit. */
export class Entities {
  readonly general = new Map<string, Entity>();
  readonly parameter = new Map<string, Entity>();
  /** Whether declarations that we have not read could define more entities. */
  incomplete = false;
  private readonly expanding = new Set<string>();
  private expanded = 0;

  constructor(
    private readonly reading: Reading,
    private readonly text: string,
    readonly version: '1.0' | '1.1',
  ) {}

  fail(cause: string, offset: number): never {
    throw malformed(this.reading, this.text, offset, cause);
  }

  /** The replacement text of a general entity, or undefined for one that stays unread. */
  lookUp(name: string, offset: number): string | undefined {
    if (!NAME_RE.test(name)) this.fail(BARE_AMPERSAND, offset);
    const entity = this.general.get(name);
    if (entity?.kind === 'internal') return entity.text;
    const shown = `"&${printable(name)};"`;
    if (entity?.kind === 'unparsed')
      this.fail(`the entity ${shown} is unparsed data and cannot be referred to`, offset);
    if (entity || this.incomplete) return undefined;
    const advice = name === 'nbsp' ? 'write "&#160;"' : 'write a character reference';
    return this.fail(
      `the entity ${shown} is undeclared; XML predefines only amp, lt, gt, quot and apos, so ${advice}`,
      offset,
    );
  }

  /** Runs `read` on an entity's replacement text, within the limits. */
  expand(reference: string, replacement: string, offset: number, read: () => void): void {
    if (this.expanding.has(reference)) this.fail(`the entity "${printable(reference)}" refers to itself`, offset);
    if (this.expanding.size >= MAX_NESTING) {
      const message = `${subjectOf(this.reading)} has entities nested more than ${MAX_NESTING} deep, which cannot be read.`;
      throw new XmlParseError(message, { ...positionIn(this.text, offset), reason: 'limit' });
    }
    // An empty entity costs work too.
    this.expanded += replacement.length + 1;
    if (this.expanded > this.reading.limits.entityExpansion)
      throw pastLimit(this.reading, 'entityExpansion', this.text, offset);
    this.expanding.add(reference);
    read();
    this.expanding.delete(reference);
  }

  /** Resolves character and predefined references, and marks the others. */
  markReferences(text: string, offset: number): string {
    return this.replaceReferences(text, offset, (name) => PREDEFINED.get(name) ?? MARK + name + MARK);
  }

  replaceReferences(text: string, offset: number, replaceNamed: (name: string) => string): string {
    if (!text.includes('&')) return text;
    return text.replace(/&(?:([^&;]*);)?/g, (_, name = '') => {
      if (name.startsWith('#')) return this.character(name, offset);
      return NAME_RE.test(name) ? replaceNamed(name) : this.fail(BARE_AMPERSAND, offset);
    });
  }

  /** An attribute's value as written in a DTD, or in an entity, with only its unread entities still marked. */
  readAttributeValue(literal: string, offset: number): string {
    if (literal.includes('<')) this.fail('an attribute value cannot contain "<", not even through an entity', offset);
    return this.expandInAttribute(this.markReferences(literal.replace(/[\t\n\r]/g, ' '), offset), offset);
  }

  expandInAttribute(marked: string, offset: number): string {
    if (!marked.includes(MARK)) return marked;
    let value = '';
    for (const [index, part] of marked.split(MARK).entries()) {
      const replacement = index % 2 === 0 ? undefined : this.lookUp(part, offset);
      if (index % 2 === 0) value += part;
      else if (replacement !== undefined) {
        this.expand(`&${part};`, replacement, offset, () => {
          value += this.readAttributeValue(replacement, offset);
        });
      } else if (this.general.has(part)) {
        this.fail(`an attribute value cannot refer to the external entity "&${printable(part)};"`, offset);
      } else value += MARK + part + MARK;
    }
    return value;
  }

  private character(reference: string, offset: number): string {
    const code = /^#(\d+|x[\da-fA-F]+)$/.test(reference) ? Number(`0${reference.slice(1)}`) : Number.NaN;
    if ((this.version === '1.1' ? isChar11 : isChar10)(code)) return String.fromCodePoint(code);
    return this.fail(`"&${printable(reference)};" does not refer to a character that XML allows`, offset);
  }
}
