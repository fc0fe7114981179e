import { refuseSurplus } from '../base/arguments';
import { describeValue, quoted } from '../base/printable';
import { hasMethod } from '../base/shape';
import { UsageError } from '../base/usage-error';
import { escapeAttribute, escapeCdata, escapeText } from '../write/escape';
import { holeFor, OWN_HOLE } from './hole-for';
import { XmlSource } from './source';
import { refuseLoneId, refuseSharedIds } from './template-ids';
import { findEmptyTexts, type Interpolation, markInterpolations, placeHoles } from './template-segments';
import type { Test, ValueTest } from './value-test';
import { idTest } from './value-test';

/** What can stand in an `xml` template: text, a test for the value at that place, or more markup. */
export type TemplateValue = string | number | bigint | boolean | ValueTest | XmlTemplate | readonly TemplateValue[];

type TemplatePart = { markup: string } | { text: string } | { test: ValueTest };

const PARTS = Symbol.for('xml-expect.template');

/** The result of the `xml` tag. */
export class XmlTemplate extends XmlSource {
  /** @internal */
  constructor(parts: readonly TemplatePart[]) {
    const assembled = assemble(parts);
    super((reading, parse) => {
      if (assembled.tests.has(assembled.text)) refuseLoneId(this);
      if (assembled.tests.size > 0) refuseSharedIds(withIds(assembled), [...assembled.tests.values()]);
      const tree = parse(assembled.text, { ...reading, allowsLeadingSpace: true, unshared: true });
      markInterpolations(tree, assembled.interpolations);
      placeHoles(tree, assembled.tests, reading.negated === true);
      const emptyTexts = findEmptyTexts(tree, assembled.interpolations);
      return { ...tree, emptyTexts, hasHoles: assembled.tests.size > 0 };
    });
    Object.defineProperty(this, PARTS, { value: () => parts });
  }

  /**
   * The XML text, with each test written as `${its description}`.
   *
   * @example
   * expect(String(xml`<a>${'x & y'}</a>`)).toBe('<a>x &amp; y</a>');
   */
  override toString(): string {
    const { text, tests } = assemble(partsOf(this));
    return text.replace(/\p{Co}/gu, (mark) => holeFor(tests.get(mark))?.shown ?? mark);
  }
}

/**
 * A template tag for expected XML. Strings and numbers are escaped, and stay text. A RegExp, a predicate or an
 * asymmetric matcher tests the value at its place. Other templates, and arrays of them, are markup.
 *
 * @throws `TypeError` for a value such as `undefined`, or one that stands in a tag outside quotes.
 * @example
 * expect('<a id="7">Fish &amp; chips</a>').toBeSimilarXml(xml`<a id="${/^\d+$/}">${'Fish & chips'}</a>`);
 */
export function xml(strings: TemplateStringsArray, ...values: TemplateValue[]): XmlTemplate {
  if (!Array.isArray(strings)) throw new UsageError('xml is a template tag: write xml`<a/>`, without parentheses.');
  const parts = strings.flatMap((markup: string | undefined, index) => [
    // A template's text is undefined when it has a backslash that JavaScript cannot read.
    { markup: markup ?? strings.raw[index] ?? '' },
    ...(index < values.length ? partsOf(values[index]) : []),
  ]);
  return new XmlTemplate(parts);
}

// `same` is declared in a namespace, since TypeScript would drop its comment from the built types of `xml.same = ...`.
export namespace xml {
  /**
   * Stands for a generated id: any value that is not empty, and the same one wherever this name stands.
   *
   * @example
   * const id = xml.same('clip');
   * expect('<g id="c7"><use href="#c7"/></g>').toBeSimilarXml(xml`<g id="${id}"><use href="#${id}"/></g>`);
   */
  export const same: (name: string) => XmlTemplate = (name, ...surplus: []) => {
    refuseSurplus('xml.same', [name, ...surplus], 1);
    const description = `xml.same(${quoted(String(name))})`;
    const hole: Test = { ...idTest(name), description, shown: `\${${description}}` };
    return new XmlTemplate([{ test: { asymmetricMatch: Boolean, [OWN_HOLE]: () => hole } as ValueTest }]);
  };
}

/** The text of a template with its own ids, and without its other tests. */
function withIds({ text, tests }: ReturnType<typeof assemble>): string {
  return text.replace(
    /\p{Co}/gu,
    (mark) => (hasMethod(tests.get(mark), OWN_HOLE) && holeFor(tests.get(mark))?.shown) || '',
  );
}

function partsOf(value: unknown): readonly TemplatePart[] {
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return [{ text: String(value) }];
  if (hasMethod(value, PARTS)) return value[PARTS]() as TemplatePart[];
  if (Array.isArray(value)) return value.flatMap(partsOf);
  if (holeFor(value)) return [{ test: value as ValueTest }];
  throw new UsageError(
    `An xml\`...\` template takes text, numbers, matchers and other templates, but got ${describeValue(value)}.`,
  );
}

/** A small state machine for markup: for each state, the tokens that end it, and the state that each leads to. */
const EXITS = {
  content: { '<![CDATA[': 'cdata', '<!--': 'comment', '<?': 'instruction', '<': 'tag' },
  tag: { '"': 'doubleQuoted', "'": 'singleQuoted', '>': 'content', '[': 'content' },
  doubleQuoted: { '"': 'tag' },
  singleQuoted: { "'": 'tag' },
  cdata: { ']]>': 'content' },
  comment: { '-->': 'content' },
  instruction: { '?>': 'content' },
} as const;

type MarkupState = keyof typeof EXITS;

/** Follows a template's markup, to know where each interpolated value stands. */
class Cursor {
  state: MarkupState = 'content';
  /** How many elements have started, and how many of those are still open. */
  started = 0;
  depth = 0;

  advance(markup: string): void {
    for (let index = 0; index < markup.length; ) {
      const exits = Object.entries<MarkupState>(EXITS[this.state]);
      const [token, next = this.state] = exits.find(([each]) => markup.startsWith(each, index)) ?? [];
      const closes = token === '<' ? markup[index + 1] === '/' : token === '>' && markup[index - 1] === '/';
      if (closes) this.depth--;
      else if (token === '<' && markup[index + 1] !== '!') {
        this.started++;
        this.depth++;
      }
      this.state = next;
      index += token?.length ?? 1;
    }
  }
}

function escapeFor(state: MarkupState, text: string): string {
  if (state === 'content') return escapeText(text);
  // The text gets a CDATA section of its own, so that it cannot form "]]>" with the text around it.
  if (state === 'cdata') return /[\]>\r]/.test(text) ? `]]><![CDATA[${escapeCdata(text)}]]><![CDATA[` : text;
  if (state === 'doubleQuoted' || state === 'singleQuoted') return escapeAttribute(text).replaceAll("'", '&apos;');
  if (state === 'comment' ? /--|-$|^-?>/.test(text) : /\?>|\?$|^>/.test(text)) {
    throw new UsageError(`The text ${quoted(text)} cannot stand in a ${state}, where XML has no way to escape it.`);
  }
  return text;
}

function assemble(parts: readonly TemplatePart[]) {
  // Until the text is parsed, each hole is one private-use character that the template does not have already.
  const written = parts.map((part) => ('markup' in part ? part.markup : 'text' in part ? part.text : '')).join('');
  const taken = new Set(written.match(/\p{Co}/gu));
  for (const [, code] of written.matchAll(/&#0*(\d{6,7}|x0*[\da-f]{5,6});/gi)) {
    taken.add(String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)));
  }
  let nextMark = 0xf4000;
  const tests = new Map<string, ValueTest>();
  const interpolations: Interpolation[] = [];
  let text = '';
  const cursor = new Cursor();
  for (const part of parts) {
    const { state, started, depth } = cursor;
    if ('markup' in part) {
      cursor.advance(part.markup);
      text += part.markup;
    } else if (state === 'tag') {
      throw new UsageError(
        'In an xml`...` template, a value inside a tag must stand between the quotes of an attribute.',
      );
    } else if ('text' in part) {
      const position = state === 'content' || state === 'cdata' ? { started, depth } : undefined;
      interpolations.push({ offset: text.length, text: part.text, position });
      text += escapeFor(state, part.text);
    } else {
      let mark = '';
      while (!/\p{Co}/u.test(mark) || taken.has(mark)) mark = String.fromCodePoint(nextMark++);
      tests.set(mark, part.test);
      text += mark;
    }
  }
  return { text, tests, interpolations };
}
