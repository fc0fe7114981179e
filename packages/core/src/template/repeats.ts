// Reads the arguments of `xml.each` and `xml.optional`, and finds their elements in a parsed template.

import { addToGroup } from '../base/groups';
import { aCount, hasMethod, requireKeys, type Shape } from '../base/shape';
import { UsageError } from '../base/usage-error';
import { elementsUnder } from '../tree/node';
import type { Bounds, Repeat, Tree } from '../tree/tree';

/** One call of `xml.each` or `xml.optional`. */
export interface Repetition extends Bounds {
  /** Which of the two it is. */
  readonly name: string;
  readonly content: unknown;
}

/** A repetition, and its place in a template's text: how many elements have started, and how many of those are open. */
export interface RepetitionPlace extends Repetition {
  readonly offset: number;
  readonly started: number;
  readonly depth: number;
}

/** The key of the method by which the result of such a call gives its `Repetition`. */
export const REPETITION_OF = Symbol.for('xml-expect.repetition');

export const repetitionOf = (value: unknown): Repetition | undefined =>
  hasMethod(value, REPETITION_OF) ? (value[REPETITION_OF]() as Repetition) : undefined;

const aMaximum: Shape = { ...aCount, accepts: (value) => aCount.accepts(value) || value === Number.POSITIVE_INFINITY };

export function checkedBounds(given: { min?: number | undefined; max?: number | undefined }): Bounds {
  requireKeys(given, { min: aCount, max: aMaximum }, 'bound');
  const { min = 1, max = Number.POSITIVE_INFINITY } = given;
  if (min <= max) return { min, max };
  const why = given.min === undefined ? ', as it is unless you give it' : '';
  throw new UsageError(`In xml.each, max is ${max}, but min is ${min}${why}.`);
}

/** Throws for a repetition that is used where there is no received parent to count in. */
export function refuseWithoutParent({ name }: Repetition): never {
  throw new UsageError(
    `${name} counts the children of a parent, so it must stand inside an element of the expected XML, ` +
      'or be the whole value of toHaveXPathValue.',
  );
}

export function findRepeats(tree: Tree, places: readonly RepetitionPlace[]): Tree['repeats'] {
  if (places.length === 0) return undefined;
  const elements = elementsUnder(tree.root);
  // An entity may bring elements of its own, so offsets are safer than counting. A user's parser gives none.
  const byOffset = new Map(tree.text === undefined ? [] : elements.map((element) => [element.offset, element]));
  const repeats = new Map<number, Repeat[]>();
  for (const { offset, started, min, max } of places) {
    const model = byOffset.get(offset) ?? elements[started];
    if (model?.parent) addToGroup(repeats, model.parent.order, { model, min, max });
  }
  return repeats;
}
