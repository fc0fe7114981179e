import { describeValue, quoted } from '../base/printable';
import { hasMethod } from '../base/shape';
import { escapeAttribute, escapeCdata, escapeText } from './escape';
import { walk, type XmlNode } from './node';
import { XmlSource } from './source';
import type { Hole, Tree } from './tree';
import { holeFor, type ValueTest } from './value-test';

/** What can stand in an `xml` template: text, a test for the value at that place, or more markup. */
export type TemplateValue = string | number | bigint | boolean | ValueTest | XmlTemplate | readonly TemplateValue[];

type Part = { markup: string } | { text: string } | { hole: Hole };

const PARTS = Symbol.for('xml-expect.template');

/** The result of the `xml` tag. */
export class XmlTemplate extends XmlSource {
  /** @internal */
  constructor(parts: readonly Part[]) {
    const { text, holes, interpolations } = assemble(parts);
    super((reading, parse) => {
      const tree = parse(text, { ...reading, allowsLeadingSpace: true });
      return { ...tree, holes: holes.size > 0 ? holes : undefined, interpolated: nodesAt(tree, interpolations) };
    });
    Object.defineProperty(this, PARTS, { value: () => parts });
  }

  /** The XML text, with each test written as `${its description}`. */
  override toString(): string {
    const { text, holes } = assemble(partsOf(this));
    return showHoles(text, holes);
  }
}

/**
 * A template tag for controls and fragments. Strings and numbers stay text; RegExps, predicates and asymmetric
 * matchers test the value at their place; other `xml` values, and arrays of them, are markup.
 */
export function xml(strings: TemplateStringsArray, ...values: TemplateValue[]): XmlTemplate {
  if (!Array.isArray(strings)) throw new TypeError('xml is a template tag: write xml`<a/>`, without parentheses.');
  const parts = strings.flatMap((markup: string | undefined, index) => [
    // A template's text is undefined when it has a backslash that JavaScript cannot read.
    { markup: markup ?? strings.raw[index] ?? '' },
    ...(index < values.length ? partsOf(values[index]) : []),
  ]);
  return new XmlTemplate(parts);
}

export function showHoles(text: string, holes: Tree['holes']): string {
  if (!holes?.size) return text;
  return text.replace(/\p{Co}/gu, (mark) => (holes.has(mark) ? `\${${holes.get(mark)?.description}}` : mark));
}

function partsOf(value: unknown): readonly Part[] {
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return [{ text: String(value) }];
  if (hasMethod(value, PARTS)) return value[PARTS]() as Part[];
  if (Array.isArray(value)) return value.flatMap(partsOf);
  const hole = holeFor(value);
  if (hole) return [{ hole }];
  throw new TypeError(
    `An xml\`...\` template takes text, numbers, matchers and other templates, but got ${describeValue(value)}.`,
  );
}

/** For each place in a document: the tokens that end it, and where each one leads. */
const EXITS = {
  content: { '<![CDATA[': 'cdata', '<!--': 'comment', '<?': 'instruction', '<': 'tag' },
  tag: { '"': 'doubleQuoted', "'": 'singleQuoted', '>': 'content', '[': 'content' },
  doubleQuoted: { '"': 'tag' },
  singleQuoted: { "'": 'tag' },
  cdata: { ']]>': 'content' },
  comment: { '-->': 'content' },
  instruction: { '?>': 'content' },
} as const;

type Place = keyof typeof EXITS;

function placeAfter(markup: string, start: Place): Place {
  let place = start;
  for (let index = 0; index < markup.length; ) {
    const exit = Object.entries<Place>(EXITS[place]).find(([token]) => markup.startsWith(token, index));
    place = exit?.[1] ?? place;
    index += exit?.[0].length ?? 1;
  }
  return place;
}

function escapeFor(place: Place, text: string): string {
  if (place === 'content') return escapeText(text);
  // A section of its own, so that no "]]>" can form together with the text around it.
  if (place === 'cdata') return /[\]>\r]/.test(text) ? `]]><![CDATA[${escapeCdata(text)}]]><![CDATA[` : text;
  if (place === 'doubleQuoted' || place === 'singleQuoted') return escapeAttribute(text).replaceAll("'", '&apos;');
  if (place === 'comment' ? /--|-$|^-?>/.test(text) : /\?>|\?$|^>/.test(text)) {
    throw new TypeError(`The text ${quoted(text)} cannot stand in a ${place}, where XML has no way to escape it.`);
  }
  return text;
}

function assemble(parts: readonly Part[]) {
  // Each hole is one private-use character that the template does not have already.
  const written = parts.map((part) => ('markup' in part ? part.markup : 'text' in part ? part.text : '')).join('');
  const taken = new Set(written.match(/\p{Co}/gu));
  let nextMark = 0xf4000;
  const holes = new Map<string, Hole>();
  const interpolations: number[] = [];
  let text = '';
  let place: Place = 'content';
  for (const part of parts) {
    if ('markup' in part) {
      place = placeAfter(part.markup, place);
      text += part.markup;
    } else if (place === 'tag') {
      throw new TypeError(
        'In an xml`...` template, a value inside a tag must stand between the quotes of an attribute.',
      );
    } else if ('text' in part) {
      if (part.text !== '') interpolations.push(text.length);
      text += escapeFor(place, part.text);
    } else {
      let mark = '';
      while (!/\p{Co}/u.test(mark) || taken.has(mark)) mark = String.fromCodePoint(nextMark++);
      holes.set(mark, part.hole);
      text += mark;
    }
  }
  return { text, holes, interpolations };
}

/** The nodes in whose text the ascending `offsets` lie. */
function nodesAt(tree: Tree, offsets: readonly number[]): Set<number> {
  const orders = new Set<number>();
  let next = 0;
  let last = tree.root;
  const pass = (node: XmlNode) => {
    for (; next < offsets.length && (offsets[next] as number) < node.offset; next++) orders.add(last.order);
    last = node;
  };
  walk(tree.root, (node) => {
    pass(node);
    for (const attribute of node.attributes) if (!tree.defaulted.has(attribute.order)) pass(attribute);
  });
  if (next < offsets.length) orders.add(last.order);
  return orders;
}
