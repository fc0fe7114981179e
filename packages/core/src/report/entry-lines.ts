import { counted, printable, quoted } from '../base/printable';
import type { NodeChange } from '../changes/change-set';
import { isRemoved, nodeOf, type ReportEntry } from '../changes/entries';
import type { NodeDiff } from '../changes/node-diff';
import type { NodeComparison } from '../diff/node-comparison';
import { expectedButWas } from '../diff/xmlunit/comparison-formatter';
import { isUnbound } from '../tree/name';
import { ATTRIBUTE, isElement, stringValue, type XmlNode } from '../tree/node';
import { formatLocation, locate, locateWithin } from '../tree/position';
import { skipSpace } from '../tree/whitespace';
import { contrast } from './contrast';
import type { Change, Describer } from './describer';
import { tidiedProse } from './excerpt/prose-versions';
import { nameOf, openTag } from './markup';
import { nested } from './report';
import { clashOf, labelFor, nounFor } from './sentences';
import { areLines, firstDifference, stretchesOf } from './text-diff';

// Words the numbered entries of a report. There is one function for each kind of entry.

const RUN_LABELS = 4;

/** The lines of one numbered entry: what was done, where, and any details. */
export function linesFor(entry: ReportEntry, describer: Describer): string[] {
  const [sentence, place, ...details] = WORDS[entry.kind](entry, describer);
  const { repeats } = entry;
  if (!repeats) return [sentence, `at ${place}`, ...details];
  const last = repeats.at(-1) as ReportEntry;
  const [lastSentence, lastPlace] = WORDS[last.kind](last, describer);
  // Repeats of a missing attribute or field can have different values, and the sentence then says "and the like".
  const values = new Set([entry, ...repeats].map(({ changes }) => stringValue(nodeOf(changes[0]))));
  const varies =
    sentence !== lastSentence ||
    (sentence.includes('="') && values.size > 1 && nodeOf(entry.changes[0]).type === ATTRIBUTE);
  const count = `${varies ? ', and the like' : ''}, in ${counted(repeats.length + 1, 'place')}`;
  return [sentence + count, `first at ${place}`, `last at ${lastPlace}`, ...details];
}

type Words = (entry: ReportEntry, describer: Describer) => [sentence: string, place: string, ...details: string[]];

function placeIn({ path, expected, received }: Pick<Change, 'path' | 'expected' | 'received'>): string {
  const places = [
    expected && `expected ${formatLocation(expected)}`,
    received && `received ${formatLocation(received)}`,
  ].filter(Boolean);
  return `${printable(path, 400)}${places.length > 0 ? ` (${places.join(', ')})` : ''}`;
}

const sideOf = (change: NodeChange, { comparator }: Describer) =>
  isRemoved(change) ? comparator.control : comparator.test;

function labelOf(change: NodeChange, describer: Describer): string {
  const [node, side, marks] = [nodeOf(change), sideOf(change, describer), describer.marksAt(change)];
  return isElement(node)
    ? labelFor(node, side, describer.comparator, marks)
    : nounFor(node, side, describer.comparator, marks);
}

const single: Words = ({ changes: [change] }, describer) => {
  const { comparator } = describer;
  const { type, control, test } = change.comparison;
  const described = describer.describe(change);
  if (comparator.settings.comparisonFormatter) return [described.message, placeIn(described)];
  const order = type === 'CHILD_NODELIST_SEQUENCE' ? describer.orderAround(change) : undefined;
  if (order) return [described.message, placeIn(described), ...clashOf(change.comparison, order)];
  if (!['TEXT_VALUE', 'ATTR_VALUE', 'PROCESSING_INSTRUCTION_DATA'].includes(type))
    return [described.message, placeIn(described)];
  const inner = comparator.comparatorInside(control, test);
  if (inner) return ['The XML in this value differs', placeIn(described), ...nested(describer.reportOn?.(inner))];
  const explained = comparator.values.explain(control, test);
  const clashes = idClashes(change.comparison, describer);
  if (clashes.length > 0) return [described.message, placeIn(described), ...clashes];
  const details = explained.length > 1 ? nested(explained) : explained;
  if (!areLines(control, test)) return [described.message, placeIn(described), ...details];

  const at = firstDifference(control.value, test.value);
  const start = at === 0 ? 0 : control.value.lastIndexOf('\n', at - 1) + 1;
  const [expected = '', received = ''] = [control, test].map(({ value }) => value.slice(start).split('\n', 1)[0]);
  const indent = Math.min(skipSpace(expected, 0), skipSpace(received, 0), at - start);
  const isLong = Math.max(control.value.length, test.value.length) > 70 && expected !== received;
  const sentence = isLong
    ? expectedButWas(type, ...contrast(expected.slice(indent), received.slice(indent)))
    : described.message;
  const places = stretchesOf(control.value.split('\n'), test.value.split('\n')).filter(({ isSame }) => !isSame).length;
  const place = placeIn({
    path: described.path,
    expected: locateWithin(comparator.control.tree, control, at),
    received: locateWithin(comparator.test.tree, test, at),
  });
  const line = control.value
    .slice(0, start)
    .replace(/^[ \t]*\n/, '')
    .split('\n').length;
  const count = places > 1 ? `The text differs in ${counted(places, 'place')}, the first` : 'The change is';
  return [sentence, place, ...(places > 1 || !described.received ? [`${count} in its line ${line}.`] : []), ...details];
};

/** For each id in a value that disagrees with the rest of the document: both values, and the other place. */
function idClashes({ control, test }: NodeComparison, describer: Describer): string[] {
  const { comparator } = describer;
  return comparator.values.ids.clashesIn(control, test).map(([found, { name, value, source }]) => {
    const place = placeIn({ path: describer.testPaths().of(source), received: locate(comparator.test.tree, source) });
    const here = `The id ${printable(found.name, 40)} is ${quoted(found.value)} here`;
    if (name === found.name) return `${here}, but ${quoted(value)} at ${place}`;
    return `${here}, but that is the id ${printable(name, 40)} at ${place}`;
  });
}

const prose: Words = ({ changes: [{ ancestry }] }, describer) => {
  const { comparator } = describer;
  const diff = ancestry?.prose?.diff as NodeDiff;
  const [control, test] = [diff.control, diff.test] as [XmlNode, XmlNode];
  const [expected, received] = contrast(...tidiedProse(diff, comparator));
  const place = {
    path: describer.testPaths().of(test),
    expected: locate(comparator.control.tree, control),
    received: locate(comparator.test.tree, test),
  };
  return [`Expected content '${expected}' but was '${received}'`, placeIn(place)];
};

const wrapping: Words = ({ kind, changes: [change], inside = [] }, describer) => {
  const [wrapper, side] =
    kind === 'wrapped'
      ? [change.comparison.test, describer.comparator.test]
      : [change.comparison.control, describer.comparator.control];
  const element = wrapper.type === ATTRIBUTE ? (wrapper.parent as XmlNode) : wrapper;
  const names = new Set(inside.map((node) => nameOf(node)));
  const noun = inside.every(isElement) ? `${names.size === 1 ? `<${[...names][0]}> ` : ''}element` : 'node';
  const tag = `${openTag(element)}>`;
  const paths = kind === 'wrapped' ? describer.testPaths() : describer.controlPaths();
  const place = placeIn({
    path: paths.of(element),
    [kind === 'wrapped' ? 'received' : 'expected']: locate(side.tree, element),
  });
  const what = counted(inside.length, noun);
  return [
    kind === 'wrapped' ? `Wrapped ${what} in an unexpected ${tag}` : `Unwrapped ${what}: the ${tag} around is missing`,
    place,
  ];
};

const relocated: Words = ({ changes: [added, gone] }, describer) => {
  const [to, from] = [describer.describe(added), describer.describe(gone as NodeChange)];
  return [`Moved element ${labelOf(added, describer)} to another parent`, placeIn(to), `from ${placeIn(from)}`];
};

const renamed: Words = ({ changes: [added, gone] }, describer) => {
  const [expected, received] = [nodeOf(gone as NodeChange), nodeOf(added)];
  const differInNamespace = expected.name.local === received.name.local;
  const part =
    differInNamespace && !isUnbound(expected.name.uri) && !isUnbound(received.name.uri) ? 'key' : 'qualified';
  const sentence = expectedButWas('ATTR_NAME_LOOKUP', ...contrast(expected.name[part], received.name[part]));
  const place = placeIn({
    ...describer.describe(added),
    expected: locate(describer.comparator.control.tree, expected),
  });
  return [`${sentence}, with the same value ${quoted(received.value, 40)}`, place];
};

const run: Words = ({ changes }, describer) => {
  const nodes = changes.map(nodeOf);
  const what = counted(nodes.length, nodes.every(isElement) ? 'element' : 'node');
  const named =
    changes.length > RUN_LABELS ? [...changes.slice(0, RUN_LABELS - 1), undefined, changes.at(-1)] : changes;
  return [
    `${isRemoved(changes[0]) ? 'Missing' : 'Unexpected'} ${what} in a row`,
    placeIn(describer.describe(changes[0])),
    ...named.map((change) => (change ? `  ${labelOf(change, describer)}` : '  ...')),
  ];
};

const WORDS: Record<ReportEntry['kind'], Words> = {
  single,
  prose,
  wrapped: wrapping,
  unwrapped: wrapping,
  relocated,
  renamed,
  run,
};
