import { registerXmlMatcher } from '../input/runners-matcher';
import { checkContains } from './contain-xml';
import { checkXPath, checkXPathCount } from './has-xpath';
import { checkFile } from './match-file';
import { checkIdentical, checkSimilar } from './same-xml';
import type { Check } from './verdict';
import { checkWellFormed, checkWellFormedFragment } from './well-formed';
import { checkXPathValue } from './xpath-value';

/** An assertion, with all that the adapters for Jest, Vitest and Chai need to offer it. */
export interface Assertion {
  /** Its name in Jest and Vitest. It has none if only Chai needs it. */
  readonly matcher?: string;
  readonly chai: string;
  /** The names of its arguments, as the first line of a failure shows them. Options may follow these. */
  readonly parameters: readonly string[];
  readonly check: Check;
}

export function declareAssertion<const Declared extends Assertion>(assertion: Declared): Declared {
  if (assertion.matcher) registerXmlMatcher(assertion.matcher);
  return assertion;
}

/** A check that is looked up when it is called. Naming it at once would load its code, which the build keeps apart. */
function later(check: () => Check): Check {
  return (...values) => check()(...values);
}

export const ASSERTIONS: readonly Assertion[] = (
  [
    { matcher: 'toBeSimilarXml', chai: 'similarXml', parameters: ['expected'], check: checkSimilar },
    { matcher: 'toBeIdenticalXml', chai: 'identicalXml', parameters: ['expected'], check: checkIdentical },
    { matcher: 'toMatchXmlFile', chai: 'matchXmlFile', parameters: ['path'], check: later(() => checkFile) },
    { matcher: 'toContainXml', chai: 'containXml', parameters: ['fragment'], check: later(() => checkContains) },
    { matcher: 'toHaveXPath', chai: 'xpath', parameters: ['path'], check: later(() => checkXPath) },
    {
      matcher: 'toHaveXPathCount',
      chai: 'xpathCount',
      parameters: ['path', 'count'],
      check: later(() => checkXPathCount),
    },
    {
      matcher: 'toHaveXPathValue',
      chai: 'xpathValue',
      parameters: ['path', 'expected'],
      check: later(() => checkXPathValue),
    },
    { matcher: 'toBeWellFormedXml', chai: 'wellFormedXml', parameters: [], check: checkWellFormed },
    { chai: 'wellFormedXmlFragment', parameters: [], check: checkWellFormedFragment },
  ] satisfies Assertion[]
).map(declareAssertion);
