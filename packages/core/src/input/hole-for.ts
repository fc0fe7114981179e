import { cachedGlobally } from '../base/groups';
import { printable } from '../base/printable';
import { hasMethod, synchronousAnswer, tagOf } from '../base/shape';
import { UsageError } from '../base/usage-error';
import { XmlParseError } from '../parse/xml-parse-error';
import { hasWords } from '../tree/indentation';
import { readLabelled } from './read';
import { READ, textSource } from './source';
import type { SelectedValue } from './value-test';
import { type AsymmetricMatcher, createTest, parseBoolean, parseNumber, type Test } from './value-test';

// Adapts the tests that users put in templates or give as expected values: RegExps, predicates and asymmetric matchers.

interface RunnersMatcher extends AsymmetricMatcher {
  inverse?: boolean;
  sample?: unknown;
  getExpectedType?(): string;
  toAsymmetricMatcher?(): string;
}

// The names of our own matchers. A test run may load both of our builds, and they must share this set.
const MATCHER_NAMES = Symbol.for('xml-expect.matcher-names');
const matcherNames = () => cachedGlobally(MATCHER_NAMES, () => new Set<string>());

export const registerXmlMatcher = (name: string): unknown => matcherNames().add(name);

/**
 * The key of a method on a value that we pass to one of our own asymmetric matchers. The matcher hands its report to
 * that method, since the runner would drop it.
 */
export const TAKE_REPORT = Symbol.for('xml-expect.take-report');

/** The key of a method by which a value of ours, such as that of `xml.same`, gives its own hole. */
export const OWN_HOLE = Symbol.for('xml-expect.hole');

/** Turns a RegExp, a predicate or an asymmetric matcher into a hole. It returns undefined for any other value. */
export function holeFor(test: unknown): Test | undefined {
  if (hasMethod(test, OWN_HOLE)) return test[OWN_HOLE]() as Test;
  if (tagOf(test) === 'RegExp') return holeForRegExp(test as RegExp);
  if (hasMethod(test, 'asymmetricMatch')) return holeForMatcher(test as RunnersMatcher);
  if (typeof test !== 'function') return undefined;
  const description = test.name || printable(String(test).replace(/\s+/g, ' '), 60);
  return createTest(description, (value) => synchronousAnswer(test(value), 'The predicate'));
}

function holeForRegExp(expression: RegExp): Test {
  // `search` ignores lastIndex, which `test` would carry from one call to the next.
  const test = createTest(String(expression), (value) => value.search(expression) >= 0);
  // If the start of a text matches a pattern, the whole text matches that pattern without its final "$". That lets a
  // search rule out many starts at once. It does not hold for patterns that look at what follows.
  const open = expression.source.replace(/(?<!\\)\$$/, '');
  if (/\$|\\[bB]|\(\?<?!|\\\d|\\k/.test(open)) return test;
  const relaxed = new RegExp(open, expression.flags);
  return { ...test, mayMatchStartOf: (text) => text.search(relaxed) >= 0 };
}

/** A document inside a text, such as a CDATA section, often starts on a line of its own. */
const withoutLeadingSpace = (text: string): string => text.replace(/^[ \t\r\n]+(?=<)/, '');

function holeForMatcher(matcher: RunnersMatcher): Test {
  const type = matcher.getExpectedType?.().toLowerCase();
  const isForXml = isXmlMatcher(matcher);
  const sample = matcher.sample === undefined ? '' : ` ${String(matcher.sample)}`;
  const description = matcher.toAsymmetricMatcher?.() ?? String(matcher) + sample;
  const accepts = (value: unknown) => askAfresh(matcher, value);
  // A matcher that does not say which type it wants is tried with each form of the value, such as "3" and 3. A negated
  // matcher must accept them all.
  const acceptsForms = (forms: readonly unknown[]) => (matcher.inverse ? forms.every(accepts) : forms.some(accepts));
  const typedForms = (text: string) => [text, parseNumber(text)].filter((form) => form !== undefined);

  const test = createTest(description, (text) => {
    if (type === 'array' || type === 'object') {
      const advice = type === 'array' ? ' Only toHaveXPathValue has an array to give it.' : '';
      throw new UsageError(
        `The matcher ${printable(description)} is for ${type}s, and can never match a text.${advice}`,
      );
    }
    if (isForXml) return accepts(withoutLeadingSpace(text));
    if (type === 'string') return accepts(text);
    if (type === 'number') return accepts(parseNumber(text) ?? text);
    return type === 'boolean' ? accepts(parseBoolean(text) ?? text) : acceptsForms(typedForms(text));
  });

  if (isForXml) {
    const matches = (value: SelectedValue) => accepts(inputFor(matcher, value));
    const explain = (value: SelectedValue) => reportOf(matcher, inputFor(matcher, value));
    return { ...test, explain: (text) => explain({ text }), onNode: { matches, explain } };
  }

  const listForms = (values: readonly SelectedValue[]) => {
    const xmlMatchers = partsOf(matcher).filter(isXmlMatcher) as RunnersMatcher[];
    // In a list, the nodes that an XML matcher accepts are given as XML, and the others as values for its neighbours.
    const asXml = values.map(
      (value) =>
        xmlMatchers.map((inner) => [inner, inputFor(inner, value)] as const).find((pair) => askAfresh(...pair))?.[1],
    );
    return [String, parseNumber, parseBoolean].map((read) =>
      values.map(({ text, element }, index) => {
        const isOnlyXml = xmlMatchers.length > 0 && element?.hasChildElements;
        return asXml[index] ?? (isOnlyXml ? element.asInput() : (read(text) ?? text));
      }),
    );
  };
  // Custom matchers, such as toIncludeAllMembers([...]) and toBeOneOf([...]), can be told only by their answers.
  const mayWantArray = Array.isArray(matcher.sample) && Array.isArray(matcher.sample[0]);
  if (type !== 'array' && !mayWantArray) return test;
  if (partsOf(matcher).some((part) => hasMethod(part, READ))) {
    throw new UsageError(`In ${printable(description)}, XML equals no value. Wrap it in expect.toBeSimilarXml(...).`);
  }
  const firstForms = ([first]: readonly SelectedValue[]) => (type === 'array' ? [] : typedForms(first?.text ?? ''));
  return { ...test, matchesAll: (values) => acceptsForms([...firstForms(values), ...listForms(values)]) };
}

const isXmlMatcher = (value: unknown): boolean =>
  hasMethod(value, 'asymmetricMatch') && matcherNames().has(String(value).replace(/^not\./, ''));

/** What an XML matcher gets for a node: the element, unless that has no child elements and its text is XML itself. */
export function inputFor(matcher: RunnersMatcher | undefined, { text, element }: SelectedValue): unknown {
  const carried = withoutLeadingSpace(text);
  // An element is always well-formed, so only its text can be meant.
  if (!element || String(matcher).endsWith('WellFormedXml')) return carried;
  if (element.hasChildElements || !/^<[\p{L}_?!]/u.test(carried)) return element.asInput();
  // A broken document matches no matcher, while "does not contain" would be true of the element around it.
  return matcher?.inverse || isMarkup(carried) ? carried : element.asInput();
}

function isMarkup(text: string): boolean {
  try {
    return !hasWords(readLabelled(text, 'The value', { fragments: true }).root);
  } catch (error) {
    if (error instanceof XmlParseError) return error.reason === 'limit';
    throw error;
  }
}

/** The report of one of our own matchers, which the runner drops when it is used asymmetrically. */
function reportOf(matcher: RunnersMatcher, input: unknown): string[] {
  let report = '';
  const takeReport = (message: string) => {
    report = message;
  };
  const source = typeof input === 'string' ? textSource(() => ({ text: input })) : (input as object);
  askAfresh(matcher, Object.create(source, { [TAKE_REPORT]: { value: takeReport } }));
  return report.split('\n');
}

/** A matcher, and the matchers and values inside it. What our own matchers hold is their own concern. */
function partsOf(matcher: RunnersMatcher): unknown[] {
  const parts = new Set<unknown>([matcher]);
  for (const part of parts) {
    if (Array.isArray(part)) for (const item of part) parts.add(item);
    else if (hasMethod(part, 'asymmetricMatch') && !isXmlMatcher(part)) parts.add((part as RunnersMatcher).sample);
  }
  return [...parts];
}

/**
 * Asks a matcher, after resetting its RegExps. Otherwise `expect.stringMatching(/x/g)` would start where its last match
 * ended.
 */
function askAfresh(matcher: RunnersMatcher, value: unknown): boolean {
  for (const part of partsOf(matcher)) {
    if (tagOf(part) === 'RegExp' && (part as RegExp).lastIndex > 0) (part as RegExp).lastIndex = 0;
  }
  return synchronousAnswer(matcher.asymmetricMatch(value), 'The matcher');
}
