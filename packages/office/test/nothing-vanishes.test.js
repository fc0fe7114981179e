import { dice, fc, holds, long } from '../../core/test/arbitraries.js';
import { faultsOf } from './faults.js';
import { deck, formOf, letter, richWorkbook } from './files.js';

/** The list in docs/office.md, in its order. */
const CANNOT_MATTER = [
  /^change (Relationships\/Relationship\/@Id|sheets\/sheet\/@sheetId|sldIdLst\/sldId\/@id)$/,
  /^(change|remove) Types\/(Default|Override)/,
  /^remove [^@]*\/@(count|uniqueCount|size)=|^remove worksheet\/dimension$/,
  /^remove (row\/c|sheetData\/row)\/@r=|^remove [^@]*\/@(\w+Id=0|t=n|s=0|TargetMode=Internal)$|^remove border\/\w+$/,
  /^remove \w+\/xf\/@apply\w+=/,
  /^remove \w+\/t\/@space=|^change c\/v\/text\(\)=\d+\.\d{9}/,
  /^change c\/f\/@ref$|^\w+ sheetData\/row\/@(spans|dyDescent)/,
  /^change (Properties\/(TotalTime|Pages|Words|Characters\w*|Lines|Paragraphs|\w*Slides|Notes|MMClips)|variant\/i4)\/text/,
  /rsid/,
];

// Most of a file is its theme and its layouts, which the form copies. Most changes are made in the other parts.
const REWRITTEN =
  /rels$|Content_Types|docProps|sheets\/|xl\/(styles|shared|workbook)|presentation|slides\/|document\.xml/;

describe.each([
  ['a workbook from exceljs', richWorkbook, 600],
  ['a letter from docx', letter, 200],
  ['a deck from pptxgenjs', () => deck(['Plan', 'Sales']), 200],
])('in %s', (_, write, runs) => {
  test('each small change shows in the form, or cannot matter', async () => {
    const file = await write();
    const [form, all] = [formOf(file), faultsOf(file)];
    const rewritten = all.filter(({ part }) => REWRITTEN.test(part));
    holds(long(runs), fc.noShrink(dice), (roll) => {
      const faults = roll(4) ? rewritten : all;
      const { name, part, apply } = faults[roll(faults.length)];
      if (formOf(apply()) === form) expect([part, name]).toSatisfy(() => CANNOT_MATTER.some((each) => each.test(name)));
    });
  });
});
