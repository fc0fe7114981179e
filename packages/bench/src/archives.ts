import { Input, type XmlOptions } from '@xml-expect/core';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { ours } from './contenders';
import { median, milliseconds } from './timing';

const SPREADSHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** A workbook with one sheet, in rows of ten cells, and twenty small parts. `tail` ends the text of the sheet. */
export function workbook(cells: number, tail = ''): Uint8Array {
  const row = (number: number) =>
    `<row r="${number}">${[...'ABCDEFGHIJ'].map((column) => `<c r="${column}${number}"><v>${number}</v></c>`).join('')}</row>`;
  const rows = Array.from({ length: cells / 10 }, (_, index) => row(index + 1)).join('');
  const small = Array.from({ length: 20 }, (_, index) => [`xl/${index}.xml`, strToU8(`<p>${row(index)}</p>`)]);
  const sheet = `<worksheet xmlns="${SPREADSHEET}"><sheetData>${rows}</sheetData></worksheet>${tail}`;
  return zipSync({ ...Object.fromEntries(small), 'xl/sheet1.xml': strToU8(sheet) });
}

/** The time for two archives as wholes, and for unzipping them and comparing each part. */
export function timeArchive(options: XmlOptions): [number, number] {
  const control = workbook(20_000);
  const works = [
    (test: Uint8Array) => ours(Input.fromArchive(test)).toBeSimilarXml(Input.fromArchive(control), options),
    (test: Uint8Array) => {
      const [expected, received] = [unzipSync(control), unzipSync(test)];
      for (const [name, part] of Object.entries(expected)) ours(received[name]).toBeSimilarXml(part, options);
    },
  ];
  const rounds = Array.from({ length: 11 }, (_, round) => {
    const test = workbook(20_000, ' '.repeat(round + 1));
    return works.map((work) => milliseconds(() => work(test)));
  });
  return works.map((_, index) => median(rounds.map((times) => times[index] as number))) as [number, number];
}
