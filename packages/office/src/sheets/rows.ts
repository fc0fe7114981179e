// Takes the rows out of a <worksheet>. They lose their numbers, so that a new row changes no other.
import { elementsUnder, isBlankText, quoted } from '@xml-expect/core/internal';
import { checkIndex, checkOrder, takeCount } from '../checks';
import {
  addFields,
  childOf,
  childrenOf,
  dissolve,
  element,
  isEmpty,
  type Node,
  remove,
  rename,
  take,
  valueAt,
  wholeNumber,
} from '../nodes';
import type { Part } from '../parts';
import { holdsId } from '../relationships';
import { type Address, addressOf, isWithin, LAST_COLUMN, LAST_ROW, rangeOf, textOfAddress } from './addresses';
import { Cells, type Workbook } from './cells';

const ORDER =
  'sheetPr dimension sheetViews sheetFormatPr cols* sheetData sheetCalcPr sheetProtection protectedRanges scenarios autoFilter ' +
  'sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting* dataValidations hyperlinks printOptions ' +
  'pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing ' +
  'legacyDrawingHF drawingHF picture oleObjects controls webPublishItems tableParts extLst';
/** A gap of up to this many rows is filled with empty ones. After a longer one, a row keeps its number. */
const SHORT_GAP = 20;
const DESCENT = '{http://schemas.microsoft.com/office/spreadsheetml/2009/9/ac}dyDescent';

export class Rows {
  readonly rows: Node[] = [];
  /** The addresses of the cells with a formula. */
  readonly formulas = new Set<string>();
  private readonly cells: Cells;
  private readonly links = new Map<string | undefined, Node>();
  private readonly shownLinks: Node[] = [];
  private readonly dimension: [Address, Address] | undefined;
  /** The last row and the last column that the sheet has anything in. */
  private readonly end = { row: 1, column: 1 };
  private outside: Address | undefined;

  constructor(
    private readonly part: Part,
    workbook: Workbook,
  ) {
    const root = part.root as Node;
    const [data, dimension] = [childOf(root, 'sheetData'), childOf(root, 'dimension')];
    this.cells = new Cells(part, workbook);
    this.dimension = rangeOf(valueAt(dimension, 'ref') ?? '');
    checkOrder(part, root, ORDER);
    if (!data) part.problem('The sheet has no <sheetData>.');
    for (const link of childrenOf(childOf(root, 'hyperlinks'), 'hyperlink')) this.links.set(valueAt(link, 'ref'), link);

    const rows = childrenOf(data, 'row');
    rows.reduce((before, row) => this.addRow(row, before), 0);
    if (data) remove(data, rows);
    if (data && isEmpty(data)) remove(root, [data]);
    dissolve(childOf(root, 'hyperlinks'), this.shownLinks);

    for (const node of elementsUnder(root).filter(({ name }) => name.uri === root.name.uri)) {
      const { local } = node.name;
      if (/^(mergeCells|dataValidations|tableParts)$/.test(local)) takeCount(part, node);
      if (local === 'cfRule')
        checkIndex(part, node, 'dxfId', workbook.styles.table('dxfs').length, 'conditional style');
      if (local === 'col') addFields(node, this.cells.takeStyle(node, 'style', () => 'A column')?.fields ?? []);
      // Excel counts a column with a width or a style, and a merged range, as used.
      const corner = local === 'mergeCell' ? rangeOf(valueAt(node, 'ref') ?? '')?.[1] : undefined;
      this.reach(corner ?? { row: 1, column: local === 'col' ? wholeNumber(valueAt(node, 'max')) || 1 : 1 });
    }
    if (dimension) this.takeDimension(dimension);
  }

  private reach({ row, column }: Address): void {
    this.end.row = Math.max(this.end.row, row);
    this.end.column = Math.max(this.end.column, column);
  }

  /** It gives the number of the row. */
  private addRow(row: Node, before: number): number {
    const written = valueAt(row, 'r');
    const given = written === undefined ? before + 1 : wholeNumber(written);
    const number = given >= 1 && given <= LAST_ROW ? given : before + 1;
    if (number !== given)
      this.part.problem(`A row has the number ${quoted(written ?? '')}, which is not from 1 to ${LAST_ROW}.`);
    else if (number <= before) this.part.problem(`Row ${number} comes after row ${before}.`);
    else if (number - before - 1 <= SHORT_GAP) {
      take(row, 'r');
      for (let gap = before + 1; gap < number; gap++) this.rows.push(element('row', [], [], row));
    }
    const lastColumn = wholeNumber(take(row, 'spans')?.replace(/.*:/s, '')) || 1;
    take(row, DESCENT);
    if (valueAt(row, 's') !== undefined)
      addFields(row, this.cells.takeStyle(row, 's', () => `Row ${number}`)?.fields ?? []);
    childrenOf(row, 'c').reduce((last, cell) => this.addCell(cell, number, last), 0);
    if (row.children.some(isBlankText)) remove(row, []);
    rename(row, 'row');
    this.rows.push(row);
    this.reach({ row: number, column: lastColumn });
    return number;
  }

  /** It gives the column of the cell. */
  private addCell(cell: Node, row: number, before: number): number {
    const written = valueAt(cell, 'r');
    const given = written === undefined ? { row, column: before + 1 } : addressOf(written);
    const at = { row, column: given?.column ?? before + 1 };
    if (given?.row !== row || at.column > LAST_COLUMN)
      this.part.problem(`Row ${row} has a cell with the address ${quoted(written ?? '')}.`);
    else take(cell, 'r');
    if (at.column <= before)
      this.part.problem(`The cell ${textOfAddress(at)} comes after ${textOfAddress({ row, column: before })}.`);
    if (this.dimension && cell.children.length > 0 && !isWithin(at, this.dimension)) this.outside ??= at;
    if (childOf(cell, 'f')) this.formulas.add(textOfAddress(at));
    if (this.links.size > 0) this.addLink(cell, this.links.get(textOfAddress(at)));
    this.cells.rewrite(cell, at);
    this.reach(at);
    return at.column;
  }

  /** A link on one cell moves into that cell: its URL as `link`, and the rest as `link.tooltip` and the like. */
  private addLink(cell: Node, link: Node | undefined): void {
    const attributes = link?.attributes.filter(({ name }) => name.key !== 'ref') ?? [];
    if (
      !link ||
      link.children.length > 0 ||
      attributes.length === 0 ||
      attributes.some((each) => each.name.uri && !holdsId(each))
    )
      return;
    addFields(
      cell,
      attributes.map((each) => [
        holdsId(each) && each.name.local === 'id' ? 'link' : `link.${each.name.local}`,
        each.value,
      ]),
    );
    this.shownLinks.push(link);
  }

  private takeDimension(node: Node): void {
    const start = `The dimension is ${quoted(take(node, 'ref') ?? '')}`;
    const last = this.dimension?.[1];
    if (!last) this.part.problem(`${start}, which is no range.`);
    else if (this.outside) this.part.problem(`${start}, but the cell ${textOfAddress(this.outside)} has a value.`);
    else if (last.row > this.end.row || last.column > this.end.column)
      this.part.problem(`${start}, but the sheet ends at ${textOfAddress(this.end)}.`);
    if (isEmpty(node)) remove(this.part.root as Node, [node]);
  }
}
