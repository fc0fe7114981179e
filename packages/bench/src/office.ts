// What it costs to compare two workbooks by what they show, beside reading both with exceljs.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertXml } from '@xml-expect/core';
import { Input } from '@xml-expect/office';
import ExcelJS from 'exceljs';
import { expect } from 'expect';
import { inFolder, median, milliseconds } from './timing';

/** Rows of ten cells: strings, numbers and a date. */
async function workbook(cells: number, hasNewRow = false): Promise<Buffer> {
  const rows = Array.from({ length: cells / 10 }, (_, row) => [
    `Order ${row}`,
    `City ${row % 50}`,
    new Date(Date.UTC(2026, 0, 1 + (row % 365))),
    ...Array.from({ length: 7 }, (_, column) => (row * 7919 + column * 104_729) % 100_003),
  ]);
  const book = new ExcelJS.Workbook();
  book.addWorksheet('Sales').addRows(hasNewRow ? rows.toSpliced(100, 0, [...'abcdefghij']) : rows);
  return Buffer.from(await book.xlsx.writeBuffer());
}

export async function timeOffice(cells: number, hasNewRow: boolean): Promise<[number, number]> {
  const files = [await workbook(cells), await workbook(cells, hasNewRow)] as const;
  const compare = () => assertXml(Input.fromOffice(files[1])).and(Input.fromOffice(files[0])).areSimilar();
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let round = 0; round < 7; round++) {
    ours.push(milliseconds(hasNewRow ? () => expect(compare).toThrow('1 difference') : compare));
    const start = performance.now();
    for (const file of files) await new ExcelJS.Workbook().xlsx.load(file as never);
    theirs.push(performance.now() - start);
  }
  return [median(ours), median(theirs)];
}

/** The time and the peak resident size, in MB, of a process that reports one new row. */
export async function costOfNewRow(cells: number): Promise<[milliseconds: number, megabytes: number]> {
  const files = [await workbook(cells), await workbook(cells, true)];
  return inFolder((folder) => {
    const paths = files.map((_, index) => join(folder, `${index}.xlsx`));
    for (const [index, file] of files.entries()) writeFileSync(paths[index] as string, file);
    const script = `const { assertXml } = require('@xml-expect/core');
      const [expected, received] = process.argv.slice(1).map((path) => require('@xml-expect/office').Input.fromOffice(path));
      const start = performance.now();
      require('node:assert').throws(() => assertXml(received).and(expected).areSimilar(), /1 difference/);
      console.log(JSON.stringify([performance.now() - start, process.resourceUsage().maxRSS / 1024]));`;
    return JSON.parse(execFileSync(process.execPath, ['-e', script, ...paths], { encoding: 'utf8' }));
  });
}
