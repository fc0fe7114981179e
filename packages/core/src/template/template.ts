import { TEMPLATE_PARTS } from '../base/answer';
import { refuseSurplus } from '../base/arguments';
import { describeValue, quoted } from '../base/printable';
import { aString, hasMethod, requireShape } from '../base/shape';
import { UsageError } from '../base/usage-error';
import { READ, XmlSource } from '../input/source';
import type { Hole } from '../tree/node';
import type { Bounds } from '../tree/tree';
import { dateTimeTest } from './dates/date-time';
import { refuseLoneId, refuseSharedIds } from './ids';
import { checkedBounds, findRepeats, REPETITION_OF, refuseWithoutParent } from './repeats';
import { findEmptyTexts, markInterpolations, placeHoles } from './segments';
import { holeFor, OWN_HOLE, type TestPlace } from './tests/hole-for';
import {
  type AsymmetricMatcher,
  idTest,
  isPlainValue,
  type Test,
  type ValueTest,
  withOuterSpaces,
} from './tests/value-test';
import { asOneElement, assemble, type TemplatePart } from './text';

/** What can stand in an `xml` template: text, a test for the value at that place, or more markup. */
export type TemplateValue = string | number | bigint | boolean | ValueTest | XmlTemplate | readonly TemplateValue[];

/** The result of the `xml` tag. */
export class XmlTemplate extends XmlSource {
  /** @internal */
  constructor(parts: readonly TemplatePart[]) {
    const assembled = assemble(parts);
    super((reading, parse) => {
      const misplaced = assembled.repetitions.find(({ depth }) => depth === 0 || !reading.isExpected);
      if (misplaced) refuseWithoutParent(misplaced);
      if (assembled.tests.has(assembled.text)) refuseLoneId(this);
      if (assembled.tests.size > 0) refuseSharedIds(withIds(assembled), [...assembled.tests.values()]);
      const tree = parse(assembled.text, { ...reading, allowsLeadingSpace: true, unshared: true });
      markInterpolations(tree, assembled.interpolations);
      const hasTestInDoctype = !placeHoles(tree, assembled.tests, reading.negated === true);
      const emptyTexts = findEmptyTexts(tree, assembled.interpolations);
      const repeats = findRepeats(tree, assembled.repetitions);
      return { ...tree, emptyTexts, repeats, hasHoles: assembled.tests.size > 0, hasTestInDoctype };
    });
    Object.defineProperty(this, TEMPLATE_PARTS, { value: () => parts });
  }

  /**
   * The XML text, with each test written as `${its description}`.
   *
   * @example
   * expect(String(xml`<a>${'x & y'}</a>`)).toBe('<a>x &amp; y</a>');
   */
  override toString(): string {
    const { text, tests } = assemble(withRepetitionsShown(partsOf(this)));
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

// These are declared in a namespace, since TypeScript would drop their comments from the built types of `xml.same = ...`.
export namespace xml {
  /**
   * Stands for a generated id: any value that is not empty, and the same one wherever this name stands.
   *
   * @example
   * const id = xml.same('clip');
   * expect('<g id="c7"><use href="#c7"/></g>').toBeSimilarXml(xml`<g id="${id}"><use href="#${id}"/></g>`);
   */
  export const same: ((name: string) => XmlTemplate) & Helper = helper('xml.same', (name: string, ...surplus: []) => {
    refuseSurplus('xml.same', [name, ...surplus], 1);
    const hole = idTest(name);
    return new XmlTemplate([{ test: ownTest(`xml.same(${quoted(String(name))})`, () => hole) }]);
  });

  /**
   * Stands for any number of elements: as many copies of a template of one element as the received parent has children of
   * that name, less those that are written out beside it. `min` is 1 unless you give it. As the value of `toHaveXPathValue`,
   * it takes any test, which each selected node must pass.
   *
   * @throws `TypeError` where it has no parent, or its parent has two for one name.
   * @example
   * expect('<l><i>1</i><i>2</i></l>').toBeSimilarXml(xml`<l>${xml.each(xml`<i>${/^\d+$/}</i>`)}</l>`);
   * expect('<l><i>1</i><i>2</i></l>').toHaveXPathValue('//i', xml.each(/^\d+$/, { max: 10 }));
   */
  export const each: ((
    test: string | number | boolean | ValueTest | XmlSource,
    bounds?: { min?: number | undefined; max?: number | undefined },
  ) => XmlTemplate) &
    Helper = helper('xml.each', (test: unknown, bounds: Partial<Bounds> = {}, ...surplus: []) => {
    refuseSurplus('xml.each', [test, bounds, ...surplus], 2);
    return repeating('xml.each', test, checkedBounds(bounds));
  });

  /**
   * Stands for an element that may be absent. It is `xml.each` with the bounds 0 and 1.
   *
   * @example
   * expect('<book/>').toBeSimilarXml(xml`<book>${xml.optional(xml`<isbn>${/^\d{13}$/}</isbn>`)}</book>`);
   */
  export const optional: ((test: string | number | boolean | ValueTest | XmlSource) => XmlTemplate) & Helper = helper(
    'xml.optional',
    (test: unknown, ...surplus: []) => {
      refuseSurplus('xml.optional', [test, ...surplus], 1);
      return repeating('xml.optional', test, { min: 0, max: 1 });
    },
  );

  /**
   * A test for a real date or time, as `${xmlunit.isDateTime}` is: in ISO 8601, or in a pattern as for Java's
   * SimpleDateFormat.
   *
   * @example
   * expect('<a at="2026-03-01T09:30:00Z" on="1.3.2026"/>').toBeSimilarXml(
   *   xml`<a at="${xml.dateTime()}" on="${xml.dateTime('d.M.yyyy')}"/>`,
   * );
   */
  export const dateTime: ((pattern?: string) => AsymmetricMatcher) & Helper = helper(
    'xml.dateTime',
    (pattern?: string, ...surplus: []) => {
      refuseSurplus('xml.dateTime', [pattern, ...surplus], 1);
      if (pattern !== undefined) requireShape(pattern, aString, 'The pattern of xml.dateTime');
      const test = dateTimeTest(pattern);
      const description = `xml.dateTime(${pattern === undefined ? '' : quoted(pattern)})`;
      return ownTest(description, ({ isPart }) => withOuterSpaces(test, !isPart));
    },
  );
}

/** Marks a function that makes a test and is none itself. Both the types and `holeFor` refuse it without its brackets. */
type Helper = { readonly [Symbol.toStringTag]: string };

function helper<Maker extends object>(name: string, make: Maker): Maker & Helper {
  return Object.assign(make, { [Symbol.toStringTag]: name });
}

/** A test of ours. To a runner it is an asymmetric matcher, and to us it gives a hole for each place. */
function ownTest(description: string, inPlace: (place: TestPlace) => Omit<Hole, 'shown'>): AsymmetricMatcher {
  const test = {
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch: (value: unknown) => typeof value === 'string' && inPlace({ negated: false }).matches(value),
    toAsymmetricMatcher: () => description,
    toString: () => description,
    [OWN_HOLE]: (place: TestPlace): Test => ({
      ...inPlace(place),
      key: `${place.isPart} ${description}`,
      description,
      shown: `\${${description}}`,
    }),
  };
  return test;
}

function repeating(name: string, content: unknown, bounds: Bounds): XmlTemplate {
  if (hasMethod(content, REPETITION_OF) || !(isPlainValue(content) || hasMethod(content, READ) || holeFor(content))) {
    const given = hasMethod(content, REPETITION_OF) ? 'another of its kind' : describeValue(content);
    throw new UsageError(`${name} takes a template of one element, or a test for one node, but got ${given}.`);
  }
  const repetition = { name, content, ...bounds };
  const element = hasMethod(content, TEMPLATE_PARTS) ? asOneElement(partsOf(content)) : undefined;
  return Object.defineProperty(new XmlTemplate([{ repetition, element }]), REPETITION_OF, { value: () => repetition });
}

function withRepetitionsShown(parts: readonly TemplatePart[]): TemplatePart[] {
  return parts.flatMap((part) =>
    'repetition' in part
      ? [{ markup: `\${${part.repetition.name}(` }, ...withRepetitionsShown(part.element ?? []), { markup: ')}' }]
      : [part],
  );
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
  if (hasMethod(value, TEMPLATE_PARTS)) return value[TEMPLATE_PARTS]() as TemplatePart[];
  if (Array.isArray(value)) return value.flatMap(partsOf);
  if (holeFor(value)) return [{ test: value as ValueTest }];
  throw new UsageError(
    `An xml\`...\` template takes text, numbers, matchers and other templates, but got ${describeValue(value)}.`,
  );
}
