// Files from three real writers, and ways to change them.
import { formatXml } from '@xml-expect/core';
import { Input } from '@xml-expect/office';
import {
  Bookmark,
  Document,
  ExternalHyperlink,
  Footer,
  FootnoteReferenceRun,
  ImageRun,
  Packer,
  Paragraph,
  TextRun,
} from 'docx';
import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import PptxGenJS from 'pptxgenjs';

/** The start of a PNG file, which is all that these libraries look at, and then some bytes. */
const pictureOf = (bytes) => Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), Buffer.from(bytes)]);

export const SALES = [
  ['Tea', 'Bergen', new Date('2026-01-05'), 12],
  ['Rice', 'Oslo', new Date('2026-01-06T08:30Z'), 7.5],
  ['Salt', 'Turku', new Date('2026-01-07'), 3],
  ['Oats', 'Lund', new Date('2026-01-08'), 40],
];

export async function workbook({ rows = SALES, edit = () => {} } = {}) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Sales');
  sheet.addRow(['Item', 'City', 'Day', 'Count', 'Twice']).font = {
    name: 'Calibri',
    family: 2,
    scheme: 'minor',
    size: 11,
    color: { theme: 1 },
    bold: true,
  };
  for (const [index, row] of rows.entries()) sheet.addRow([...row, { formula: `D${index + 2}*2`, result: row[3] * 2 }]);
  edit(sheet, book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

/** A workbook with a little of everything. */
export const richWorkbook = () =>
  workbook({
    edit(sheet, book) {
      sheet.getColumn('B').width = 20;
      sheet.getCell('A2').value = { text: 'Tea', hyperlink: 'https://example.org/tea', tooltip: 'More' };
      sheet.getCell('A3').value = { richText: [{ text: 'Red ', font: { italic: true } }, { text: 'rice' }] };
      sheet.getCell('B2').note = 'By ship';
      Object.assign(sheet.getCell('D2'), {
        numFmt: '0.0 "kg"',
        fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFFFFF00' } },
        border: { top: { style: 'thin' } },
        alignment: { horizontal: 'center' },
      });
      sheet.fillFormula('F2:F4', 'D2+E2', [1, 2, 3]);
      sheet.addRow([true, { error: '#N/A' }, '12']);
      sheet.mergeCells('A8:B8');
      sheet.addImage(book.addImage({ buffer: pictureOf('logo'), extension: 'png' }), 'H1:I4');
      book.addWorksheet('Old', { state: 'hidden' }).getCell('B40').value = 1;
    },
  });

export function letter({ links = ['https://example.org/terms'] } = {}) {
  const children = [
    new Bookmark({ id: 'top', children: [new TextRun({ text: 'Total', bold: true })] }),
    new FootnoteReferenceRun(1),
    new ImageRun({ type: 'png', data: pictureOf('logo'), transformation: { width: 40, height: 40 } }),
    ...links.map((link) => new ExternalHyperlink({ link, children: [new TextRun('Terms')] })),
  ];
  const footers = { default: new Footer({ children: [new Paragraph('Thanks')] }) };
  const footnotes = { 1: { children: [new Paragraph('With tax')] } };
  return Packer.toBuffer(new Document({ footnotes, sections: [{ footers, children: [new Paragraph({ children })] }] }));
}

export function deck(titles = ['Plan', 'Sales', 'Risks']) {
  const slides = new PptxGenJS();
  for (const title of titles) {
    const slide = slides.addSlide();
    slide.addText(title, { x: 1, y: 1, hyperlink: { url: `https://example.org/${title}` } });
    slide.addNotes(`Talk about ${title}`);
    slide.addImage({ data: `image/png;base64,${pictureOf(title).toString('base64')}`, x: 1, y: 2 });
    if (title.startsWith('S')) slide.addChart('bar', [{ name: title, labels: ['Tea'], values: [12] }], { x: 4, y: 2 });
  }
  return slides.write({ outputType: 'nodebuffer' });
}

export const textsIn = (file) =>
  Object.entries(unzipSync(file)).flatMap(([name, bytes]) =>
    /\.(xml|rels|vml)$/.test(name) ? [[name, strFromU8(bytes)]] : [],
  );

/** The file with some parts replaced. A function is given the part's text, and undefined removes a part. */
export function changed(file, changes) {
  const parts = unzipSync(file);
  for (const [name, change] of Object.entries(changes)) {
    const old = parts[name] && strFromU8(parts[name]);
    const text = typeof change === 'function' ? change(old) : change;
    if (text === old) throw new Error(`${name} has not changed.`);
    if (text === undefined) delete parts[name];
    else parts[name] = strToU8(text);
  }
  return zipSync(parts, { level: 0 });
}

export const formOf = (file) => formatXml(Input.fromOffice(file));
