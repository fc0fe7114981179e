import { counted, describeValue } from '../../base/printable';
import { aCount, hasMethod, isPlainObject, requireShape } from '../../base/shape';
import { UsageError } from '../../base/usage-error';
import { isFound, isNodeSet, type Result } from '../../xpath/values';
import { XPathError } from '../../xpath/xpath-error';
import { mergeXPathOptions } from '../options/merge';
import { type Call, type Verdict, verdict } from '../verdict';
import { failingWithoutElement } from './no-such-element';
import { XPathSubject } from './xpath-subject';

const FOR_VALUES = 'To check a value, use toHaveXPathValue(path, value), or in Chai xpathValue.';
const FOR_COUNTS = 'To check how many nodes there are, use toHaveXPathCount(path, count), or in Chai xpathCount.';

export function checkXPath(received: unknown, { defaults, negated }: Call, path: unknown, given?: unknown): Verdict {
  if (given !== undefined && (!isPlainObject(given) || hasMethod(given, 'asymmetricMatch'))) {
    const advice = typeof given === 'number' ? `${FOR_VALUES} ${FOR_COUNTS}` : FOR_VALUES;
    throw new UsageError(`The argument after the path must be options, but is ${describeValue(given)}. ${advice}`);
  }
  return failingWithoutElement(negated, () =>
    exists(XPathSubject.of(received, path, mergeXPathOptions(defaults, given)), negated),
  );
}

/** Refuses a path that gives a number or a string. Users could not tell whether `count(//a)` of 0 counts as found. */
function requireNodesOrBoolean({ path, result }: XPathSubject): void {
  if (typeof result !== 'number' && typeof result !== 'string') return;
  const advice = typeof result === 'number' ? `${FOR_COUNTS} ${FOR_VALUES}` : FOR_VALUES;
  throw new XPathError(`The XPath ${path} gives a ${typeof result}, not nodes or a boolean. ${advice}`);
}

export function exists(subject: XPathSubject, negated: boolean): Verdict {
  requireNodesOrBoolean(subject);
  const { path, result } = subject;
  const pass = subject.meets(isFound, negated);
  return verdict(pass, () => {
    if (!isNodeSet(result))
      return [`Expected ${path} to be ${!pass}, but it is ${pass}.`, ...subject.explain(pass ? undefined : isFound)];
    const sentence = pass
      ? `Expected no node to match ${path}, but found ${counted(result.length, 'node')}:`
      : `No node matches ${path}.`;
    return [sentence, ...subject.explain()];
  });
}

export function checkXPathCount(
  received: unknown,
  call: Call,
  path: unknown,
  count: unknown,
  given?: unknown,
): Verdict {
  requireShape(count, aCount, 'The count');
  const options = mergeXPathOptions(call.defaults, given);
  return failingWithoutElement(call.negated, () =>
    hasCount(XPathSubject.of(received, path, options), count as number, call.negated),
  );
}

export function hasCount(subject: XPathSubject, count: number, negated: boolean): Verdict {
  const { length } = subject.nodes(`Give the path of the nodes to count. ${FOR_VALUES}`);
  const test = (result: Result) => isNodeSet(result) && result.length === count;
  const pass = subject.meets(test, negated);
  return verdict(pass, () => [
    pass
      ? `Expected ${subject.path} not to match ${counted(count, 'node')}, but it does${length > 0 ? ':' : '.'}`
      : `Expected ${subject.path} to match ${counted(count, 'node')}, but it matches ${length > 0 ? `${length.toLocaleString('en-US')}:` : 'none.'}`,
    ...subject.explain(pass ? undefined : test),
  ]);
}
