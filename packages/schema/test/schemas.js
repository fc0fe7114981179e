import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Input } from '@xml-expect/core';
import { validateXml } from '@xml-expect/schema';

export const scratch = mkdtempSync(join(tmpdir(), 'schemas-'));
export const removeScratch = () => rmSync(scratch, { recursive: true, force: true });
// The test files of one worker share this module, so each that writes files removes them too.
afterAll(removeScratch);
let folders = 0;

/** Writes files into a new folder, whose name has a "~", and returns a way to refer to them. */
export function folderWith(files) {
  const folder = join(scratch, `~ é${folders++}`);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (name) => Input.fromFile(join(folder, name));
}

export const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
export const xsd = (namespace, body, more = '') =>
  `<xs:schema ${XS} ${namespace && `targetNamespace="${namespace}"`} ${more}>${body}</xs:schema>`;
export const number = (name) => `<xs:element name="${name}" type="xs:int"/>`;
export const WILDCARD =
  '<xs:element name="box"><xs:complexType><xs:sequence><xs:any processContents="lax" maxOccurs="9"/></xs:sequence></xs:complexType></xs:element>';
export const envelope = (imports = '') => xsd('urn:e', imports + WILDCARD);
export const body = xsd('urn:b', number('n'));
export const boxed = (value, name = 'n') => `<box xmlns="urn:e"><${name} xmlns="urn:b">${value}</${name}></box>`;
export const verdicts = (schema, options, make = boxed) =>
  ['1', 'x'].map((value) => validateXml(make(value), schema, options).valid);
