import { cached } from '../../base/groups';
import { nearest } from '../../base/nearest';
import { printable, quoted } from '../../base/printable';
import { compileRegExp } from '../../base/regexp';
import { synchronousAnswer } from '../../base/shape';
import { createTest, parseNumber } from '../../input/value-test';
import type { Cleaning } from '../../tree/cleanups';
import { ATTRIBUTE, COMMENT, copyNode, type Hole, isText, type XmlNode } from '../../tree/node';
import { type Edit, mapNodes, withAttributes, withChildren } from '../../tree/rewrite';
import { setSegments } from '../../tree/segments';
import { trim, trimStart } from '../../tree/whitespace';
import type { PlaceholderOptions } from '../plugins';
import { dateTimeTest } from './date-time';

// Reads placeholders such as ${xmlunit.isNumber} in the expected XML, and turns them into holes.

/** A test for a whole value. */
export type Pattern = Pick<Hole, 'matches' | 'explain' | 'acceptsAnything'>;

type Keyword = (argument: string | undefined) => Pattern;

const BUILT_IN: Record<string, Keyword> = {
  ignore: () => ({ matches: () => true, acceptsAnything: true }),
  isNumber(argument) {
    if (argument) throw new TypeError(`The placeholder isNumber takes no argument, but has ${quoted(argument)}.`);
    return { matches: (value) => parseNumber(value) !== undefined };
  },
  isText(encoded = '') {
    const text = encoded.replace(/%([0-7][\dA-F])/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    return { matches: (value) => value === text };
  },
  isDateTime(pattern) {
    const isDateTime = dateTimeTest(pattern);
    return { matches: (value) => isDateTime(trim(value)) };
  },
  matchesRegex(source) {
    if (!source) throw new TypeError('The placeholder matchesRegex needs a regular expression as its argument.');
    const expression = compileRegExp(
      source,
      '',
      (cause) => new TypeError(`In the placeholder matchesRegex, ${cause}.`),
    );
    return { matches: (value) => expression.test(trim(value)) };
  },
};

/** The edit that turns the placeholders of a control into holes, before any other edit can change their text. */
export function readPlaceholders(
  options: PlaceholderOptions,
  cleaning: Cleaning | undefined,
  sparesMarkup: boolean,
): Edit {
  const holeIn = placeholderReader(options);
  return (parent, isPreserved) => {
    const read = (node: XmlNode) => {
      if (node.segments || !(isText(node) || node.type === ATTRIBUTE || node.type === COMMENT)) return node;
      const prefix = node.name.role === 'type' ? (/^\s*[\p{L}\p{N}_.-]+:/u.exec(node.value)?.[0] ?? '') : '';
      // A long placeholder may have been broken across lines.
      const hole = holeIn(node.value.slice(prefix.length), isText(node) && !isPreserved ? cleaning?.text : undefined);
      // A comment may mention a placeholder in passing, which is no error.
      if (node.type === COMMENT && hole?.fault instanceof NotAlone) return node;
      // A value that carries a document may have placeholders inside that document, which are read when it is compared.
      if (sparesMarkup && hole?.fault && node.value.includes('<')) return node;
      // In xsi:type="p:${xmlunit.ignore}" the placeholder stands for a local name, so the attribute must not be absent.
      const segments = hole && (prefix ? [prefix, { ...hole, acceptsAnything: false }] : [hole]);
      return segments ? setSegments(copyNode(node), segments) : node;
    };
    return withAttributes(withChildren(parent, mapNodes(parent.children, read)), mapNodes(parent.attributes, read));
  };
}

/** A placeholder that is not the whole of its value. */
class NotAlone extends TypeError {}

export const isPlaceholderFault = (error: unknown): boolean => error instanceof NotAlone;

function syntaxOf({ delimiters: [open, close] = ['${', '}'], argumentDelimiters = ['(', ')'] }: PlaceholderOptions) {
  const countIn = (value: string) =>
    value.includes(open)
      ? value.split(open).filter((after, index) => index > 0 && trimStart(after).startsWith('xmlunit.')).length
      : 0;
  return { open, close, argumentDelimiters, countIn };
}

/**
 * Escapes received text that looks like a placeholder, as `${xmlunit.isText(...)}`, for a golden file. It returns
 * undefined for text that needs no escape.
 */
export function asPlainText(value: string, options: PlaceholderOptions): string | undefined {
  if (syntaxOf(options).countIn(value) === 0) return undefined;
  const encoded = value.replace(
    /[%\t\n\r]|(?<=xmlunit)\.|(?<= ) /g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
  return placeholderFor('isText', options, encoded);
}

/** Writes a placeholder with the delimiters of the options. */
export function placeholderFor(keyword: string, options: PlaceholderOptions, argument?: string): string {
  const { open, close, argumentDelimiters } = syntaxOf(options);
  return `${open}xmlunit.${keyword}${argument === undefined ? '' : argumentDelimiters.join(argument)}${close}`;
}

/**
 * Returns a function that gives the hole for a value that is a placeholder. Its `clean` is what the options do to the
 * value's whitespace.
 */
export function placeholderReader(options: PlaceholderOptions) {
  const { handlers = {} } = options;
  const { open, close, argumentDelimiters, countIn } = syntaxOf(options);
  const keywords = new Map(Object.entries(BUILT_IN));
  for (const [name, handler] of Object.entries(handlers)) {
    keywords.set(name, (argument) =>
      createTest(name, (value) =>
        synchronousAnswer(handler(value, argument), `The placeholder handler ${quoted(name)}`),
      ),
    );
  }
  const known = new Map<string, Hole>();

  const read = (text: string): Pattern => {
    const inner = trim(text.slice(open.length, -close.length));
    const [, keyword = '', rest = ''] = /^xmlunit\.([\w.-]*?)\s*((?![\w.-]).*)$/s.exec(inner) ?? [];
    const hasArgument = rest.startsWith(argumentDelimiters[0]) && rest.endsWith(argumentDelimiters[1]);
    const isWhole = text.startsWith(open) && text.endsWith(close) && inner.startsWith('xmlunit.');
    if (!isWhole || countIn(text) > 1 || (rest !== '' && !hasArgument)) {
      const form = printable(`${open}xmlunit.keyword${close}`);
      throw new NotAlone(
        `A placeholder must be a whole text or attribute value, in the form ${form}, but found ${quoted(text)}.`,
      );
    }
    const create = keywords.get(keyword);
    if (!create) {
      throw new TypeError(
        `Unknown placeholder ${quoted(text)}. Did you mean ${quoted(nearest(keyword, keywords.keys()) ?? '')}?`,
      );
    }
    return create(hasArgument ? rest.slice(argumentDelimiters[0].length, -argumentDelimiters[1].length) : undefined);
  };

  return (value: string, clean: (text: string) => string = String): Hole | undefined => {
    if (countIn(value) === 0) return undefined;
    const shown = clean(value);
    return cached(known, shown, () => {
      try {
        return { ...read(trim(shown)), shown };
      } catch (fault) {
        return { shown, matches: () => false, fault };
      }
    });
  };
}
