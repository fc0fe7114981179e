import { cached } from '../../base/groups';
import { nearest } from '../../base/nearest';
import { printable, quoted } from '../../base/printable';
import { compileRegExp } from '../../base/regexp';
import { synchronousAnswer } from '../../base/shape';
import { parseNumber } from '../../input/value-test';
import { trim, trimStart } from '../../input/whitespace';
import type { PlaceholderOptions } from '../plugins';
import { dateTimeTest } from './date-time';

/** A test that stands in the control in place of a value. */
export interface Pattern {
  matches(value: string): boolean;
  /** Set for `ignore`, which also stands for an absent attribute, or for child elements. */
  acceptsAnything?: boolean;
}

type Keyword = (argument: string | undefined) => Pattern;

const BUILT_IN: Record<string, Keyword> = {
  ignore: () => ({ matches: () => true, acceptsAnything: true }),
  isNumber: () => ({ matches: (value) => parseNumber(value) !== undefined }),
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

/** A function that gives the pattern for a value of the control, if it is a placeholder. */
export function placeholderReader(options: PlaceholderOptions): (value: string) => Pattern | undefined {
  const { handlers = {}, delimiters: [open, close] = ['${', '}'], argumentDelimiters = ['(', ')'] } = options;
  const keywords = new Map(Object.entries(BUILT_IN));
  for (const [name, handler] of Object.entries(handlers)) {
    keywords.set(name, (argument) => ({
      matches: (value) => synchronousAnswer(handler(value, argument), `The placeholder handler ${quoted(name)}`),
    }));
  }
  const known = new Map<string, Pattern>();

  const read = (text: string): Pattern => {
    const inner = trim(text.slice(open.length, -close.length));
    const [, keyword = '', rest = ''] = /^xmlunit\.([\w.-]*?)\s*((?![\w.-]).*)$/s.exec(inner) ?? [];
    const hasArgument = rest.startsWith(argumentDelimiters[0]) && rest.endsWith(argumentDelimiters[1]);
    if (
      !text.startsWith(open) ||
      !text.endsWith(close) ||
      !inner.startsWith('xmlunit.') ||
      (rest !== '' && !hasArgument)
    ) {
      const form = printable(`${open}xmlunit.keyword${close}`);
      throw new TypeError(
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

  return (value) => {
    const isPlaceholder =
      value.includes(open) &&
      value
        .split(open)
        .slice(1)
        .some((after) => trimStart(after).startsWith('xmlunit.'));
    return isPlaceholder ? cached(known, value, () => read(trim(value))) : undefined;
  };
}
