import type { SiblingLists } from '../diff/pairing/pairing';
import { indexAmong, isElement, isText, isVisibleText, NONE, type XmlNode } from '../tree/node';
import { skipSpace, trim, trimEnd } from '../tree/whitespace';
import { escapeCdata, escapeText } from '../write/escape';
import { declare, type Patching, scopeAt } from './patch-tag';

/**
 * The original texts that make up a compared one. There are several if an option removed a comment or an element
 * between them.
 */
export function textsBehind(text: XmlNode, compared: readonly XmlNode[]): XmlNode[] {
  const all = text.parent?.children ?? NONE;
  const end = compared[indexAmong(compared, text) + 1]?.order ?? Number.POSITIVE_INFINITY;
  const texts: XmlNode[] = [];
  for (let index = indexAmong(all, text); (all[index]?.order ?? end) < end; index++) {
    if (isText(all[index] as XmlNode)) texts.push(all[index] as XmlNode);
  }
  return texts;
}

/** A received text before any option cleaned it. */
export function receivedText(test: XmlNode, { tests }: SiblingLists): string {
  const texts = textsBehind(test, tests);
  return texts.length > 1 ? test.value : (texts[0] ?? test).value;
}

export function patchText(patching: Patching, control: XmlNode, test: XmlNode, siblings: SiblingLists): void {
  const { draft, writer, comparator } = patching;
  const texts = textsBehind(control, siblings.controls);
  const old = texts.find(isVisibleText) ?? (texts[0] as XmlNode);
  const { ignoreWhitespace, normalizeWhitespace } = comparator.settings;
  const keepsMargins =
    Boolean(ignoreWhitespace || normalizeWhitespace) && control.value !== old.value && texts.length === 1;
  for (const other of texts) if (other !== old) draft.replace(draft.extentOf(other), '');

  let value = writer.valueOf(test, receivedText(test, siblings));
  if (keepsMargins)
    value = old.value.slice(0, skipSpace(old.value, 0)) + trim(value) + old.value.slice(trimEnd(old.value).length);
  const extent = draft.extentOf(old);
  const section = /^<!\[CDATA\[((?:(?!\]\]>).)*)\]\]>$/s.exec(draft.slice(extent))?.[1];
  const markup =
    section === undefined ? withLinesKept(draft.slice(extent), old.value, value) : `<![CDATA[${escapeCdata(value)}]]>`;
  draft.replace(extent, markup);
  if (!old.parent || !isElement(old.parent)) return;
  for (const binding of writer.lacking(test, scopeAt(old.parent))) declare(patching, old.parent, ...binding);
}

/**
 * Escapes a new text, and keeps the file's own spelling, such as its character references, for each line that has not
 * changed.
 */
function withLinesKept(source: string, oldValue: string, value: string): string {
  const [written, lines] = [source.split(/\r\n?|\n/), oldValue.split('\n')];
  if (written.length !== lines.length || source.includes('<')) return escapeText(value);
  const forms = new Map(lines.map((line, index) => [line, written[index]]));
  return value
    .split('\n')
    .map((line) => forms.get(line) ?? escapeText(line))
    .join('\n');
}
