import {
  DtdValidator,
  ParseOption,
  RelaxNGValidator,
  XmlDocument,
  type XmlDtd,
  XmlLibError,
  XsdValidator,
} from 'libxml2-wasm';
import { asUtf8, type Loading, stampOf, withIncludes } from './includes';
import type { Definition, Diagnostic } from './protocol';

export interface Validator {
  validate(document: XmlDocument): void;
}

interface Compiled {
  validator: Validator;
  /** WebAssembly memory that lives as long as the validator, in the order to free it. */
  owned: { dispose(): void }[];
  files: Loading['files'];
}

const XSD = 'http://www.w3.org/2001/XMLSchema';
const RELAX_NG = 'http://relaxng.org/ns/structure/1.0';
const MAX_COMPILED = 32;

/** The least recently used first. */
const compiled = new Map<string, Compiled>();

/** The validator for a schema, compiled unless it was before and none of its files has changed. */
export function validatorFor(definition: Definition): Validator | Diagnostic[] {
  const known = compiled.get(definition.key);
  const isFresh = known && [...known.files].every(([path, stamp]) => stampOf(path) === stamp);
  if (!isFresh) discard(definition.key);
  const entry = isFresh ? known : compile(definition);
  if (Array.isArray(entry)) return entry;
  compiled.delete(definition.key);
  compiled.set(definition.key, entry);
  if (compiled.size > MAX_COMPILED) discard(compiled.keys().next().value as string);
  return entry.validator;
}

function discard(key: string): void {
  for (const part of compiled.get(key)?.owned ?? []) part.dispose();
  compiled.delete(key);
}

function compile(definition: Definition): Compiled | Diagnostic[] {
  const loading: Loading = { files: new Map(), failures: [] };
  const owned: Compiled['owned'] = [];
  const own = <Part extends { dispose(): void }>(part: Part) => {
    owned.unshift(part);
    return part;
  };
  let faults: Diagnostic[] = [];
  try {
    const validator = withIncludes(definition, loading, () => {
      const text = asUtf8(definition.text);
      if (isDtd(text)) return new DtdValidator(own(documentIncluding(definition.url)).dtd as XmlDtd);
      const document = own(XmlDocument.fromString(text, { url: definition.url, option: ParseOption.XML_PARSE_NOENT }));
      if (document.root.namespaceUri === XSD) return own(XsdValidator.fromDoc(document));
      if (document.root.namespaceUri === RELAX_NG) return own(RelaxNGValidator.fromDoc(document));
      throw new Error(`Its root, <${document.root.name}>, is in neither the XSD nor the RELAX NG namespace.`);
    });
    // libxml2 goes on without an import that it cannot load, which would leave that part unchecked.
    if (loading.failures.length === 0) return { validator, owned, files: loading.files };
  } catch (error) {
    faults = diagnosticsOf(error) ?? [{ message: (error as Error).message }];
  }
  for (const part of owned) part.dispose();
  return loading.failures.length > 0 ? loading.failures : faults;
}

/** A DTD opens with a declaration or a parameter entity, where a document opens with a DOCTYPE or an element. */
function isDtd(text: string): boolean {
  return /^(<!(ELEMENT|ATTLIST|ENTITY|NOTATION|\[)|%)/.test(text.replace(/<\?.*?\?>|<!--.*?-->/gs, '').trimStart());
}

/** `XmlDtd.fromString` would skip the DTD's own external entities, and say nothing. */
function documentIncluding(dtdUrl: string): XmlDocument {
  const text = `<!DOCTYPE _ [<!ENTITY % _.main SYSTEM "${dtdUrl}"> %_.main;]><_/>`;
  return XmlDocument.fromString(text, { option: ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_DTDLOAD });
}

export function diagnosticsOf(error: unknown): Diagnostic[] | undefined {
  if (!(error instanceof XmlLibError)) return undefined;
  const errors = error.details.filter(({ level }) => level > 1);
  const diagnostics = errors.map(({ message, file, line, xpath }) => ({ message: message.trim(), file, line, xpath }));
  return diagnostics.length > 0
    ? diagnostics
    : [{ message: error.message.trim() || 'libxml2 refused it, and gave no reason.' }];
}
