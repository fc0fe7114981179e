// Whole files from docx, exceljs and pptxgenjs, held to golden files.
import '@xml-expect/vitest';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assertXml, Input } from '@xml-expect/core';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { letter, slides, workbook } from './office-files.js';

const folder = mkdtempSync(join(tmpdir(), 'archives-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a golden file, and then edits it as a user would. */
function writeGoldenFile(path, zip) {
  vi.stubEnv('XML_EXPECT_UPDATE', '1');
  assertXml(Input.fromArchive(zip)).matchesFile(path);
  vi.unstubAllEnvs();
  const edited = readFileSync(path, 'utf8')
    .replace(/(?<=W3CDTF">)[^<]+/g, '${xmlunit.isDateTime}')
    .replace(/rId[\w-]{21}/g, '${xmlunit.same(link)}');
  writeFileSync(path, edited);
}

function changed(zip, change) {
  const parts = unzipSync(zip);
  change(parts);
  return zipSync(parts);
}

describe.each([
  ['letter', letter, { text: 'word/document.xml', links: 'word/_rels/document.xml.rels' }],
  ['workbook', workbook, { text: 'xl/sharedStrings.xml', links: 'xl/worksheets/_rels/sheet1.xml.rels' }],
  ['slides', slides, { text: 'ppt/slides/slide1.xml', links: 'ppt/slides/_rels/slide1.xml.rels' }],
])('%s', (name, write, { text, links }) => {
  const path = join(folder, `${name}.xml`);
  const check = (zip) => () => assertXml(Input.fromArchive(zip)).matchesFile(path);

  beforeAll(async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2020-02-02') });
    writeGoldenFile(path, await write());
    vi.useRealTimers();
  });

  test('written again, with other times and ids, matches its golden file', async () => {
    expect(readFileSync(path, 'utf8')).not.toContain('2020-02-02');
    expect(Input.fromArchive(await write())).toMatchXmlFile(path);
  });

  test('with a changed word fails in that part', async () => {
    const failing = check(await write({ word: 'Sum' }));
    expect(failing).toThrow(`1 difference:\n1) ${text}: `);
    expect(failing).toThrow("'Total' but was 'Sum'");
  });

  test('with a changed picture names the picture', async () => {
    expect(check(await write({ picture: 'LOGO' }))).toThrow(/<part name="\w+\/media\/[\w-]+\.png"/);
  });

  test('with a lost part has one entry for it', async () => {
    const zip = changed(await write(), (parts) => delete parts['docProps/app.xml']);
    expect(check(zip)).toThrow('1 difference:\n1) Missing element <part name="docProps/app.xml"');
  });

  test('with a dangling relationship names the relationships', async () => {
    const zip = changed(await write(), (parts) => {
      parts[links] = strToU8(strFromU8(parts[links]).replace(/(.*Id=")/s, '$1other'));
    });
    expect(check(zip)).toThrow(`1 difference:\n1) ${links}: Id of <Relationship`);
  });
});

test('one XPath finds a reference without a relationship', async () => {
  const dangling = '//@r:id[not(. = //*:Relationship/@Id)]';
  const zip = await letter();
  expect(Input.fromArchive(zip)).not.toHaveXPath(dangling);
  expect(Input.fromArchive(zip, { parts: (name) => !name.startsWith('word/_rels') })).toHaveXPath(dangling);
});
