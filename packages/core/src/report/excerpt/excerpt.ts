import { counted } from '../../base/printable';
import type { Act } from '../../changes/acts';
import type { Row, Rows } from '../../changes/change-tree';
import type { Sides } from '../../diff/side';
import { isBlankText, isElement, TEXT, withoutBlanks, type XmlNode } from '../../tree/node';
import { contrastAll } from '../contrast';
import type { Describer } from '../describer';
import {
  closeInline,
  escapeContent,
  isInline,
  nameOf,
  oneLine,
  openTag,
  outline,
  shownLeaf,
  wrapLeaf,
} from '../markup';
import { areLines } from '../text-diff';
import {
  both,
  declarationVersions,
  leafVersions,
  nameVersions,
  openTagVersions,
  type Versions,
} from './changed-markup';
import { type Bystander, foldedLines } from './folding';
import { type ExcerptLine, lineDiff } from './line-diff';
import { Plan } from './plan';
import { tidiedProse } from './prose-versions';

/**
 * A longer line of ancestors that only lead to a change is cut to its last few.
 *
 *   six levels    each start tag, and each end tag
 *   forty         "... 37 levels down", and the last three
 */
const MAX_ANCESTORS = 6;
const ANCESTORS_KEPT = 3;
const MAX_INDENT = 20;

// Unchanged neighbours beside each change: as many of these as keep the excerpt within about a screen.
const CONTEXTS = [2, 1];
const SCREEN = 50;

const isMove = ({ findings }: Row) => findings[0]?.type === 'CHILD_NODELIST_SEQUENCE';
const hasOnlyMoved = (row: Row) => isMove(row) && row.findings.length === 1 && !row.children;

/** The diff of the listed acts, with all their ancestors. */
export function excerptOf(top: Row, acts: readonly Act[], describer: Describer): ExcerptLine[] {
  const plan = new Plan(acts, describer.job);
  if (plan.shown.size === 0) return [];
  for (const context of CONTEXTS) {
    const lines = new Excerpt(plan, describer, context).of(top);
    if (lines.length <= SCREEN) return lines;
  }
  return new Excerpt(plan, describer, 0).of(top);
}

class Excerpt {
  private readonly lines: ExcerptLine[] = [];
  private readonly sides: Sides;

  constructor(
    private readonly plan: Plan,
    private readonly describer: Describer,
    private readonly context: number,
  ) {
    this.sides = describer.job;
  }

  of(top: Row): ExcerptLine[] {
    if (isElement(top.test as XmlNode)) this.addRow(top, undefined, 0);
    else {
      if (top.findings.length > 0) this.addVersions(0, declarationVersions(this.sides));
      if (top.children) this.addRows(top, top.children, 0);
    }
    return this.lines;
  }

  private add(sign: ExcerptLine['sign'], depth: number, ...texts: string[]): void {
    for (const text of texts) this.lines.push({ sign, text: '  '.repeat(Math.min(depth, MAX_INDENT)) + text });
  }

  private addVersions(depth: number, [expected, received]: Versions, hasMoved = false): void {
    if (expected === received) this.add(hasMoved ? '+' : ' ', depth, received);
    else {
      if (expected !== '' && !hasMoved) this.add('-', depth, expected);
      if (received !== '') this.add('+', depth, received);
    }
  }

  private readonly isShown = (row: Row) => this.plan.shown.has(row.movedTo ?? row);

  private addRows(parent: Row, siblings: Rows, depth: number): void {
    const { plan, sides } = this;
    const key = parent.test && isElement(parent.test) ? this.describer.testPaths().keyChildOf(parent.test) : undefined;
    // Context is for the line that changed, not for each of its ancestors.
    const contextOf = (row: Row | undefined) => (row && !leadsDown(row, plan) ? this.context : 0);
    let waiting: Bystander[] = [];
    let last: Row | undefined;
    let uncounted = 0;
    const flush = (next?: Row) => {
      if (uncounted > 0) this.add(last?.test ? '+' : '-', depth, `... ${counted(uncounted, 'more node')}`);
      // A licence above the root is no context for anything inside it.
      const isProlog =
        !parent.test?.parent && !contextOf(last) && !contextOf(next) && !waiting.some(({ node }) => isElement(node));
      const surround = { leading: contextOf(last), trailing: contextOf(next), key };
      if (!isProlog) this.add(' ', depth, ...foldedLines(waiting, surround, sides.test.tree));
      [waiting, last, uncounted] = [[], next, 0];
    };
    for (const row of siblings.rows) {
      for (const node of row.unchangedBefore) waiting.push({ node });
      const node = (row.test ?? row.control) as XmlNode;
      if (this.isShown(row)) {
        flush(row);
        this.addRow(row, siblings, depth);
      } else if (plan.counted.has(row)) uncounted++;
      else if (!row.movedTo && !plan.hidden.has(row) && !isBlankText(node))
        waiting.push({ node, change: changeOf(row) });
    }
    for (const node of siblings.unchangedAfter) waiting.push({ node });
    flush();
  }

  private addRow(row: Row, siblings: Rows | undefined, depth: number): void {
    const { control, test } = row;
    const wrapping = this.plan.wrappers.get(row);
    const edit = this.plan.edits.get(row);
    if (wrapping) this.addWrapper(wrapping, row, depth);
    else if (edit) this.addElement(edit, depth, true);
    else if (!control || !test || hasOnlyMoved(row) || (isMove(row) && !isElement(test)))
      this.addWhole(row, siblings, depth);
    else if (isElement(control) && isElement(test)) this.addElement(row, depth, isMove(row));
    else if (!this.addLines(row, depth)) this.addVersions(depth, leafVersions(row, this.sides));
  }

  private addWhole(row: Row, siblings: Rows | undefined, depth: number): void {
    const source = row.movedTo && hasOnlyMoved(row.movedTo) ? row.movedTo : row;
    const [node, { tree }] = source.test
      ? [source.test, this.sides.test]
      : [row.control as XmlNode, this.sides.control];
    const room = row.movedTo || isMove(row) || this.plan.brief.has(row) ? 1 : this.plan.linesEach;
    this.add(
      row.test ? '+' : '-',
      depth,
      ...outline(node, tree, room, siblings && this.describer.marksOf(source, siblings)),
    );
  }

  private addWrapper({ kind, edit }: Act, { control, test }: Row, depth: number): void {
    const [sign, wrapper, { tree }] =
      kind === 'wrapped' ? (['+', test, this.sides.test] as const) : (['-', control, this.sides.control] as const);
    const element = wrapper as XmlNode;
    const inside = withoutBlanks(element).map((node) => ({ node }));
    this.add(sign, depth, `${openTag(element)}>`);
    if (edit?.children && !edit.isOnlyIndented) this.addRows(edit, edit.children, depth + 1);
    else this.add(' ', depth + 1, ...foldedLines(inside, { leading: this.context, trailing: 1, key: undefined }, tree));
    this.add(sign, depth, `</${nameOf(element)}>`);
  }

  /** Returns false for a row that is no changed value of several lines. */
  private addLines({ control, test, findings }: Row, depth: number): boolean {
    if (!control || !test || !areLines(control, test) || !findings.every(({ type }) => /_(VALUE|DATA)$/.test(type)))
      return false;
    const [open = '', close = ''] = wrapLeaf(test, '\0', this.sides.test.tree).split('\0');
    if (open) this.add(' ', depth, open.trimEnd());
    for (const { sign, text } of lineDiff(control.value, test.value, test.type === TEXT ? escapeContent : String)) {
      this.add(sign, open ? depth + 1 : depth, text);
    }
    if (close) this.add(' ', depth, close);
    return true;
  }

  private addElement(row: Row, depth: number, hasMoved: boolean): void {
    const [control, test] = [row.control, row.test] as [XmlNode, XmlNode];
    const start = openTagVersions(control, test, row.findings);
    const names = nameVersions(control, test, row.findings);
    const add = (make: (side: 0 | 1) => string) => this.addVersions(depth, both(make), hasMoved);
    const inner = row.children?.rows.filter(this.isShown) ?? [];
    const content = this.inlineContent(row, inner, control, test);
    if (content) add((side) => closeInline(start[side], content[side], names[side]));
    else {
      add((side) => `${start[side]}>`);
      this.addInside(row, depth + 1);
      add((side) => `</${names[side]}>`);
    }
  }

  /** The content of an element that takes one line on each side. */
  private inlineContent(row: Row, inner: readonly Row[], control: XmlNode, test: XmlNode): Versions | undefined {
    const { sides } = this;
    if (this.plan.prose.has(row)) return contrastAll(...tidiedProse(row, sides));
    if (inner.length === 0) {
      const key = this.describer.testPaths().keyChildOf(test);
      const text = test.children
        .map((node) => (row.children || !isInline(test) ? '' : shownLeaf(node, sides.test.tree)))
        .join('');
      return both(() => (isInline(test) ? text : key ? `…${oneLine(key, sides.test.tree)}…` : '…'));
    }
    if (
      !isInline(control) ||
      !isInline(test) ||
      inner.some((each) => each.control && each.test && areLines(each.control, each.test))
    )
      return undefined;
    const versions = inner.map((each) => leafVersions(each, sides));
    return both((side) => versions.map((version) => version[side]).join(''));
  }

  /** Of a long line of ancestors that only lead to the changes, the last few are enough. */
  private addInside(parent: Row, depth: number): void {
    const line: Row[] = [];
    for (let rows = parent.children; rows; rows = line.at(-1)?.children) {
      const [row, second] = rows.rows.filter(this.isShown);
      if (!row?.children || second) break;
      line.push(row);
      if (row.findings.length > 0 || this.plan.prose.has(row)) break;
    }
    if (line.length <= MAX_ANCESTORS) this.addRows(parent, parent.children as Rows, depth);
    else {
      this.add(' ', depth, `... ${counted(line.length - ANCESTORS_KEPT, 'level')} down`);
      this.addRow(line.at(-ANCESTORS_KEPT) as Row, undefined, depth + 1);
    }
  }
}

function changeOf({ control, test, isOnlyIndented }: Row): Bystander['change'] {
  if (!control || !test) return control ? 'missing' : 'unexpected';
  return isOnlyIndented ? undefined : 'changed';
}

/** Whether a row is shown only for the elements below it. */
function leadsDown(row: Row, { prose, shown }: Plan): boolean {
  const hasElementBelow = row.children?.rows.some(
    (inner) => shown.has(inner) && isElement((inner.test ?? inner.control) as XmlNode),
  );
  return row.findings.length === 0 && hasElementBelow === true && !prose.has(row);
}
