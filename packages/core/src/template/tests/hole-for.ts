import { synchronousAnswer } from '../../base/answer';
import { once } from '../../base/groups';
import { printable } from '../../base/printable';
import { hasMethod, tagOf } from '../../base/shape';
import { UsageError } from '../../base/usage-error';
import type { Reach } from '../../tree/node';
import { trim } from '../../tree/whitespace';
import { type EnclosingCall, withEnclosingCall } from './enclosing-call';
import { type NodeTest, nestedAnswers } from './nested-tests';
import { growing, reachOfForm, reachOfSearch } from './reach';
import {
  askAfresh,
  describeMatcher,
  isComparingMatcher,
  isMatcher,
  isXmlMatcher,
  type RunnersMatcher,
} from './runners-matcher';
import { carriedText, valueAsXml } from './value-as-xml';
import { createTest, ofNumber, parseBoolean, parseNumber, type SelectedValue, type Test } from './value-test';

// Adapts the tests that users put in templates or give as expected values: RegExps, predicates and asymmetric matchers.

/** Where a test stands. */
export interface TestPlace extends EnclosingCall {
  /** Set if the test is for a part of a value. Spaces around a number are then no part of that number. */
  readonly isPart?: boolean;
}

/** The key of a method by which a value of ours, such as that of `xml.same`, gives its own hole. */
export const OWN_HOLE = Symbol.for('xml-expect.hole');

/** Turns a RegExp, a predicate or an asymmetric matcher into a hole. It returns undefined for any other value. */
export function holeFor(test: unknown, place: TestPlace = { negated: false }): Test | undefined {
  if (hasMethod(test, OWN_HOLE)) return test[OWN_HOLE](place) as Test;
  if (tagOf(test) === 'RegExp') return holeForRegExp(test as RegExp);
  if (isMatcher(test)) return isXmlMatcher(test) ? holeForXmlMatcher(test, place) : holeForMatcher(test, place);
  if (typeof test !== 'function') return undefined;
  const helper = tagOf(test);
  if (helper.startsWith('xml.'))
    throw new UsageError(`${helper} makes a test, and is none itself. Call it: ${helper}(...).`);
  const description = test.name || printable(String(test).replace(/\s+/g, ' '), 60);
  return createTest(description, (value) => synchronousAnswer(test(value), 'The predicate'));
}

/** What a test says of one selected node. */
export const nodeTestOf = (test: Test): NodeTest => test.onNode?.matches ?? (({ text }) => test.matches(text));

function holeForRegExp(expression: RegExp): Test {
  // `search` ignores lastIndex, which `test` would carry from one call to the next.
  const test = createTest(String(expression), (value) => value.search(expression) >= 0);
  return { ...test, key: test.shown, reach: once(() => reachOfSearch(expression)) };
}

const ofBoolean = reachOfForm(/true|false|0|1/i);

/** The name of a matcher, or for `expect.any` that of its type. */
const nameOf = (matcher: RunnersMatcher) =>
  String(matcher) === 'Any' ? (matcher.sample as { name?: string }).name : String(matcher);

/** The reach of the matchers that the runners have built in. */
function reachOfMatcher(matcher: RunnersMatcher): Reach | undefined {
  const { sample, inverse } = matcher;
  const name = nameOf(matcher);
  if (inverse) return name === 'StringNotContaining' ? { cases: [{ shrinks: true }] } : undefined;
  if (name === 'String' || name === 'Anything' || name === 'StringContaining') return growing();
  if (name === 'Number' || name === 'NumberCloseTo') return ofNumber();
  if (name === 'Boolean') return ofBoolean();
  return name === 'StringMatching' && tagOf(sample) === 'RegExp' ? reachOfSearch(sample as RegExp) : undefined;
}

function holeForXmlMatcher(matcher: RunnersMatcher, { negated, options }: TestPlace): Test {
  const inputFor = (value: SelectedValue) =>
    // An element is always well-formed, so only its text can be meant.
    String(matcher).endsWith('WellFormedXml')
      ? carriedText(value.text)
      : valueAsXml(value, {
          mustEqual: isComparingMatcher(matcher) && !matcher.inverse,
          negated: negated && !matcher.inverse,
        });
  const matches = (value: SelectedValue, takeReport?: EnclosingCall['takeReport']) =>
    askAfresh(matcher, withEnclosingCall(inputFor(value), { negated, options, takeReport }));
  const explain = (value: SelectedValue) => {
    let lines: string[] = [];
    matches(value, (report) => {
      lines = report.split('\n');
    });
    return lines;
  };
  return {
    ...createTest(describeMatcher(matcher), (text) => matches({ text })),
    explain: (text) => explain({ text }),
    onNode: { matches: (value) => matches(value), explain },
  };
}

function holeForMatcher(matcher: RunnersMatcher, place: TestPlace): Test {
  const type = matcher.getExpectedType?.().toLowerCase();
  const description = describeMatcher(matcher);
  const { matches, matchesAll } =
    nestedAnswers(matcher, (inner) => {
      const test = holeFor(inner, { ...place, negated: place.negated !== Boolean(matcher.inverse) });
      return test && nodeTestOf(test);
    }) ?? {};
  const accepts = (value: unknown) => askAfresh(matcher, value);

  const test = createTest(description, (text) => {
    if (matches) return matches({ text });
    if (matchesAll || type === 'object') {
      const advice = matchesAll ? ' Only toHaveXPathValue has an array to give it.' : '';
      throw new UsageError(
        `The matcher ${printable(description)} is for ${matchesAll ? 'array' : type}s, and can never match a text.${advice}`,
      );
    }
    if (type === 'string' || (place.isPart && text !== trim(text))) return accepts(text);
    if (type === 'number') return accepts(parseNumber(text) ?? text);
    if (type === 'boolean') return accepts(parseBoolean(text) ?? text);
    // A matcher that does not say which type it wants is tried with each form of the value, such as "3" and 3. A negated
    // matcher must accept them all.
    const forms = [text, parseNumber(text)].filter((form) => form !== undefined);
    return matcher.inverse ? forms.every(accepts) : forms.some(accepts);
  });
  const isForEach = String(matcher) === 'ArrayOf' && !Array.isArray(matcher.sample);
  const reach = once(() => (place.isPart ? reachOfMatcher(matcher) : undefined));
  const key = /^(String|Number|Boolean|Anything)$/.test(nameOf(matcher) ?? '')
    ? `${place.isPart} ${description}`
    : undefined;
  return {
    ...test,
    key,
    reach,
    matchesAll,
    onNode: matches && { matches },
    forEach: isForEach ? matcher.sample : undefined,
  };
}
