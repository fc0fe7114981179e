import { cached } from '../../base/groups';
import { printable } from '../../base/printable';
import type { Doctype } from '../../tree/tree';
import { skipContentModel } from './content-model';
import { DtdScanner } from './dtd-scanner';
import type { Entities, Entity } from './entities';

export interface AttributeDeclaration {
  type: string;
  defaultValue: string | undefined;
}

export interface Dtd {
  doctype: Doctype;
  /** By the element's name, then the attribute's. */
  attributes: ReadonlyMap<string, ReadonlyMap<string, AttributeDeclaration>>;
  /** The offset after the closing ">". */
  end: number;
}

const ATTRIBUTE_TYPES = ['CDATA', 'IDREFS', 'IDREF', 'ID', 'ENTITY', 'ENTITIES', 'NMTOKENS', 'NMTOKEN'];
const PUBLIC_ID = /^[-\n\r a-zA-Z0-9'()+,./:=?;!*#@$_%]*$/;

/** Reads the DOCTYPE at `start`, and declares its entities in `entities`. Nothing external is loaded. */
export function readDtd(text: string, start: number, entities: Entities, standalone: boolean): Dtd {
  const scanner = new DtdScanner(text, start + '<!DOCTYPE'.length, entities);
  const subset = new InternalSubset(entities, standalone);
  scanner.expectSpace();
  const name = scanner.name();
  const external = scanner.takeSpace() ? readExternalId(scanner) : undefined;
  entities.incomplete = external !== undefined && !standalone;
  let internalSubset: string | null = null;
  scanner.takeSpace();
  if (scanner.take('[')) {
    const subsetStart = scanner.index;
    subset.readDeclarations(scanner);
    internalSubset = text.slice(subsetStart, scanner.index).replace(/\r\n?/g, '\n');
    scanner.expect(']');
    scanner.takeSpace();
  }
  scanner.expect('>');
  const doctype = { name, publicId: null, systemId: null, ...external, internalSubset };
  return { doctype, attributes: subset.attributes, end: scanner.index };
}

/** Adds declarations that come from outside the document to those that it has. */
export function readExternalSubset(
  text: string,
  entities: Entities,
  attributes: Dtd['attributes'] = new Map(),
): Dtd['attributes'] {
  const subset = new InternalSubset(entities, false);
  for (const [element, declared] of attributes) subset.attributes.set(element, new Map(declared));
  subset.readDeclarations(new DtdScanner(text, 0, entities, 0));
  return subset.attributes;
}

function readExternalId(scanner: DtdScanner, systemIdIsOptional = false) {
  const keyword = scanner.takeAny('SYSTEM', 'PUBLIC');
  if (!keyword) return undefined;
  scanner.expectSpace();
  if (keyword === 'SYSTEM') return { publicId: null, systemId: scanner.literal() };
  const written = scanner.literal();
  if (!PUBLIC_ID.test(written)) scanner.fail('the public identifier has a character that is not allowed there');
  const publicId = written.trim().replace(/\s+/g, ' ');
  if (scanner.takeSpace() && scanner.seesLiteral()) return { publicId, systemId: scanner.literal() };
  return systemIdIsOptional ? { publicId, systemId: null } : scanner.fail('a system identifier is expected');
}

class InternalSubset {
  readonly attributes = new Map<string, Map<string, AttributeDeclaration>>();
  /**
   * Whether declarations still take effect. They do not after an unread parameter entity, which might have declared the
   * same names first (XML 1.0, section 5.1).
   */
  private applies = true;

  constructor(
    private readonly entities: Entities,
    private readonly standalone: boolean,
  ) {}

  readDeclarations(scanner: DtdScanner): void {
    for (scanner.takeSpace(); !scanner.atEnd && !scanner.sees(']'); scanner.takeSpace()) {
      if (scanner.take('%')) this.readParameterReference(scanner);
      else if (scanner.take('<?')) readInstruction(scanner);
      else if (scanner.take('<!--')) {
        scanner.until('--');
        scanner.expect('>');
      } else this.readMarkupDeclaration(scanner);
    }
  }

  private readMarkupDeclaration(scanner: DtdScanner): void {
    const keyword = scanner.takeAny('<!ENTITY', '<!ATTLIST', '<!ELEMENT', '<!NOTATION');
    if (!keyword) scanner.fail('a declaration is expected');
    scanner.expectSpace();
    if (keyword === '<!ENTITY') this.readEntity(scanner);
    else if (keyword === '<!ATTLIST') this.readAttributeList(scanner);
    else if (keyword === '<!ELEMENT') {
      scanner.name();
      scanner.expectSpace();
      skipContentModel(scanner);
    } else {
      scanner.nameWithoutColon();
      scanner.expectSpace();
      if (!readExternalId(scanner, true)) scanner.fail('SYSTEM or PUBLIC is expected');
    }
    scanner.takeSpace();
    scanner.expect('>');
  }

  private readParameterReference(scanner: DtdScanner): void {
    const { offset } = scanner;
    const name = scanner.name();
    scanner.expect(';');
    const entity = this.entities.parameter.get(name);
    this.entities.incomplete = !this.standalone;
    if (entity?.kind !== 'internal') {
      if (!entity && this.standalone) scanner.fail(`the entity "%${printable(name)};" is undeclared`);
      this.applies = this.standalone;
      return;
    }
    this.entities.expand(`%${name};`, entity.text, offset, () => {
      const inner = new DtdScanner(entity.text, 0, this.entities, offset);
      this.readDeclarations(inner);
      if (!inner.atEnd) inner.fail('a declaration is expected');
    });
  }

  private readEntity(scanner: DtdScanner): void {
    const isParameter = scanner.take('%');
    if (isParameter) scanner.expectSpace();
    const name = scanner.nameWithoutColon();
    scanner.expectSpace();
    const entity = scanner.seesLiteral() ? this.readEntityValue(scanner) : readExternalEntity(scanner, isParameter);
    const declared = isParameter ? this.entities.parameter : this.entities.general;
    if (this.applies && !declared.has(name)) declared.set(name, entity);
  }

  private readEntityValue(scanner: DtdScanner): Entity {
    const { offset } = scanner;
    const literal = scanner.literal();
    if (literal.includes('%')) scanner.fail('a "%" in an entity\'s value must be written as "&#37;"');
    return { kind: 'internal', text: this.entities.replaceReferences(literal, offset, (name) => `&${name};`) };
  }

  private readAttributeList(scanner: DtdScanner): void {
    const declared = cached(this.attributes, scanner.name(), () => new Map<string, AttributeDeclaration>());
    while (scanner.takeSpace() && !scanner.sees('>')) {
      const name = scanner.name();
      scanner.expectSpace();
      const type = scanner.takeAny(...ATTRIBUTE_TYPES) ?? readEnumeration(scanner);
      scanner.expectSpace();
      let defaultValue: string | undefined;
      if (!scanner.takeAny('#REQUIRED', '#IMPLIED')) {
        if (scanner.take('#FIXED')) scanner.expectSpace();
        const { offset } = scanner;
        defaultValue = this.entities.readAttributeValue(scanner.literal(), offset);
      }
      if (this.applies && !declared.has(name)) declared.set(name, { type, defaultValue });
    }
  }
}

function readExternalEntity(scanner: DtdScanner, isParameter: boolean): Entity {
  if (!readExternalId(scanner)) scanner.fail('a quoted value, SYSTEM or PUBLIC is expected');
  if (isParameter || !scanner.takeSpace() || !scanner.take('NDATA')) return { kind: 'external' };
  scanner.expectSpace();
  scanner.name();
  return { kind: 'unparsed' };
}

function readEnumeration(scanner: DtdScanner): string {
  const ofNotations = scanner.take('NOTATION');
  if (ofNotations) scanner.expectSpace();
  if (!scanner.take('(')) scanner.fail('an attribute type is expected');
  do {
    scanner.takeSpace();
    if (ofNotations) scanner.name();
    else scanner.nameToken();
    scanner.takeSpace();
  } while (scanner.take('|'));
  scanner.expect(')');
  return 'ENUMERATION';
}

function readInstruction(scanner: DtdScanner): void {
  if (scanner.nameWithoutColon().toLowerCase() === 'xml') scanner.fail('an instruction cannot be named "xml"');
  if (scanner.take('?>')) return;
  scanner.expectSpace();
  scanner.until('?>');
}
