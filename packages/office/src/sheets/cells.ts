// Rewrites a <c> into an element that is named for its column, and has its value as text:
//
//   <c r="B3" s="2" t="s"><v>7</v></c>   <B bold="true">Oslo</B>
import { isBlankText, isIsoDate, isText, ownText, quoted } from '@xml-expect/core/internal';
import { checkOrder } from '../checks';
import { addFields, childOf, element, type Fields, type Node, rename, take, textNodes, valueAt } from '../nodes';
import type { Part } from '../parts';
import { type Address, isWithin, lettersOf, rangeOf, textOfAddress } from './addresses';
import { flatten } from './flatten';
import { moved, withoutOwnRow } from './formulas';
import { isoDateOf } from './number-formats';
import { decoded, readText, type SharedStrings, type Text } from './strings';
import type { Style, Styles } from './styles';

export interface Workbook {
  readonly styles: Styles;
  readonly strings: SharedStrings;
  readonly startsIn1904: boolean;
}

const NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;
const BOOLEANS = new Map(Object.entries({ 0: 'FALSE', false: 'FALSE', 1: 'TRUE', true: 'TRUE' }));
/** A string that looks like this could be taken for a number, a date, a time, a boolean or an empty cell. */
const AMBIGUOUS = /^(-?\d+(\.\d+)?(e[-+]\d+)?|(\d{4}-\d\d-\d\d|\d\d:\d\d)[-+T\d:.Z]*|TRUE|FALSE|)$/;

/** Rewrites the cells of one sheet, in their order. */
export class Cells {
  private readonly shared = new Map<string | undefined, { formula: string; at: Address; range: string }>();

  constructor(
    private readonly part: Part,
    private readonly workbook: Workbook,
  ) {}

  /** Removes the index of a style from a cell, a row or a column. An index that leads nowhere stays. */
  takeStyle(node: Node, name: string, where: () => string): Style | undefined {
    const index = valueAt(node, name) ?? '0';
    const style = this.workbook.styles.styleAt(index);
    if (style) take(node, name);
    else this.part.problem(`${where()} has the style ${quoted(index)}, which is not in the file.`);
    return style;
  }

  rewrite(cell: Node, at: Address): void {
    const where = () => `The cell ${textOfAddress(at)}`;
    if (cell.children.length > 1) checkOrder(this.part, cell, 'f v is extLst', `the cell ${textOfAddress(at)}`);
    const style = this.takeStyle(cell, 's', where);
    const type = take(cell, 't') ?? 'n';
    const [formula, holder] = [childOf(cell, 'f'), childOf(cell, type === 'inlineStr' ? 'is' : 'v')];
    const fields: Fields = new Map();
    const value =
      holder && (type === 'inlineStr' ? readText(holder, this.part) : this.shownValue(ownText(holder), type, style));

    let content: readonly Node[] = [];
    if (typeof value === 'object') {
      content = textNodes(value.text, cell);
      if (value.runs)
        content = [...content, ...value.runs.map((run) => element('r', run.fields, textNodes(run.text, cell), cell))];
      else if (AMBIGUOUS.test(value.text)) fields.set('type', 'text');
      for (const field of value.fields) fields.set(...field);
    } else if (holder) {
      content = textNodes(value ?? ownText(holder), cell);
      if (type === 'e' || value === undefined) fields.set('type', type === 'e' ? 'error' : type);
      if (value === undefined)
        this.part.problem(`${where()} has ${quoted(ownText(holder))}, which is ${faultOf(type)}.`);
    } else if (!/^(n|s|str|inlineStr|b|e|d)$/.test(type)) fields.set('type', type);
    if (formula) this.addFormula(formula, at, fields);

    const isPlain = (node: Node) =>
      node.children.every(isText) &&
      (node === formula || node.attributes.every(({ name }) => name.qualified === 'xml:space'));
    const isShown = (child: Node) =>
      (child === holder && type === 'inlineStr') || ((child === holder || child === formula) && isPlain(child));
    const others = cell.children.filter((child) => !isShown(child) && !isBlankText(child));
    // Text that stands directly in the <c> must not be taken for its value.
    cell.children =
      others.length === 0
        ? content
        : [...content, ...others.map((child) => (isText(child) ? element('text', [], [child], cell) : child))];
    if (style) addFields(cell, style.fields);
    addFields(cell, fields);
    rename(cell, lettersOf(at.column));
  }

  /** A string is a `Text`, and any other value is given as it is shown. It is undefined if the text does not suit the type. */
  private shownValue(text: string, type: string, style: Style | undefined): Text | string | undefined {
    if (type === 'str') return { text: decoded(text), fields: new Map() };
    if (text === '' && /^[nsbed]$/.test(type)) return '';
    if (type === 's') return this.workbook.strings.at(text);
    if (type === 'b') return BOOLEANS.get(text.trim());
    if (type === 'e') return text;
    if (type === 'd') return isIsoDate(text) || isIsoDate(`2000-01-01T${text}`) ? text : undefined;
    if (type !== 'n' || !NUMBER.test(text) || !Number.isFinite(Number(text))) return undefined;
    return (style?.isDate && isoDateOf(Number(text), this.workbook.startsIn1904)) || String(Number(text));
  }

  /** Cells can share the formula of the first of them. Each gets it written out. */
  private addFormula(node: Node, at: Address, fields: Fields): void {
    let formula = decoded(ownText(node));
    if (valueAt(node, 't') === 'shared') {
      const [id, range] = [valueAt(node, 'si'), valueAt(node, 'ref')];
      if (range !== undefined && formula) this.shared.set(id, { formula, at, range });
      const first = this.shared.get(id);
      const corners = first && rangeOf(first.range);
      if (id !== undefined && corners && isWithin(at, corners)) {
        formula ||= moved(first.formula, at.column - first.at.column, at.row - first.at.row);
        for (const name of ['t', 'si', 'ref']) take(node, name);
      } else
        this.part.problem(`The cell ${textOfAddress(at)} shares a formula that is not there, or is not for that cell.`);
    }
    fields.set('formula', withoutOwnRow(formula, at.row));
    const range = take(node, 'ref');
    if (range !== undefined) fields.set('formula.ref', withoutOwnRow(range, at.row));
    if (node.attributes.length > 0) flatten({ ...node, children: [] }, 'formula', fields);
  }
}

const FAULTS = new Map(
  Object.entries({ n: 'no number', s: 'the index of no shared string', b: 'no boolean', d: 'no date' }),
);
const faultOf = (type: string) => FAULTS.get(type) ?? `of the unknown type ${quoted(type)}`;
