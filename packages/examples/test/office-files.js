// Three real libraries, each writing a small file with a picture.
import { Document, ExternalHyperlink, ImageRun, Packer, Paragraph, TextRun } from 'docx';
import ExcelJS from 'exceljs';
import PptxGenJS from 'pptxgenjs';

/** The start of a PNG file, which is all that these libraries look at, and then some bytes. */
const pictureOf = (bytes) => Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), Buffer.from(bytes)]);

export function letter({ word = 'Total', picture = 'logo' } = {}) {
  const children = [
    new TextRun({ text: word, bold: true }),
    new ImageRun({ type: 'png', data: pictureOf(picture), transformation: { width: 40, height: 40 } }),
    new ExternalHyperlink({ link: 'https://example.org/terms', children: [new TextRun('Terms')] }),
  ];
  return Packer.toBuffer(new Document({ sections: [{ children: [new Paragraph({ children })] }] }));
}

export function workbook({ word = 'Total', picture = 'logo' } = {}) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Orders');
  sheet.addRow([word, 42]);
  sheet.addImage(book.addImage({ buffer: pictureOf(picture), extension: 'png' }), 'C1:D4');
  return book.xlsx.writeBuffer();
}

export function slides({ word = 'Total', picture = 'logo' } = {}) {
  const deck = new PptxGenJS();
  const slide = deck.addSlide();
  slide.addText(word, { x: 1, y: 1 });
  slide.addImage({ data: `image/png;base64,${pictureOf(picture).toString('base64')}`, x: 1, y: 2 });
  return deck.write({ outputType: 'nodebuffer' });
}
