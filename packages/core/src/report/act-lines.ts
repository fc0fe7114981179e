import { counted, printable, quoted } from '../base/printable';
import { type Act, isRemoved, nodeOf } from '../changes/acts';
import type { Row } from '../changes/change-tree';
import type { Entry } from '../changes/changes';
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

const RUN_LABELS = 4;

/** The lines of one numbered entry: what was done, where, and any details. */
export function linesFor(act: Act, describer: Describer): string[] {
  const [sentence, place, ...details] = WORDS[act.kind](act, describer);
  const { repeats } = act;
  if (!repeats) return [sentence, `at ${place}`, ...details];
  const last = repeats.at(-1) as Act;
  const [lastSentence, lastPlace] = WORDS[last.kind](last, describer);
  // Missing attributes and fields are one change whatever they hold.
  const values = new Set([act, ...repeats].map(({ entries }) => stringValue(nodeOf(entries[0]))));
  const varies =
    sentence !== lastSentence ||
    (sentence.includes('="') && values.size > 1 && nodeOf(act.entries[0]).type === ATTRIBUTE);
  const count = `${varies ? ', and the like' : ''}, in ${counted(repeats.length + 1, 'place')}`;
  return [sentence + count, `first at ${place}`, `last at ${lastPlace}`, ...details];
}

type Words = (act: Act, describer: Describer) => [sentence: string, place: string, ...details: string[]];

export function placeIn({ path, expected, received }: Pick<Change, 'path' | 'expected' | 'received'>): string {
  const places = [
    expected && `expected ${formatLocation(expected)}`,
    received && `received ${formatLocation(received)}`,
  ].filter(Boolean);
  return `${printable(path, 400)}${places.length > 0 ? ` (${places.join(', ')})` : ''}`;
}

const sideOf = (entry: Entry, { job }: Describer) => (isRemoved(entry) ? job.control : job.test);

function labelOf(entry: Entry, describer: Describer): string {
  const [node, side, marks] = [nodeOf(entry), sideOf(entry, describer), describer.marksAt(entry)];
  return isElement(node) ? labelFor(node, side, describer.job, marks) : nounFor(node, side, describer.job, marks);
}

const single: Words = ({ entries: [entry] }, describer) => {
  const { job } = describer;
  const { type, control, test } = entry.finding;
  const change = describer.describe(entry);
  if (job.settings.comparisonFormatter) return [change.message, placeIn(change)];
  const order = type === 'CHILD_NODELIST_SEQUENCE' ? describer.orderAround(entry) : undefined;
  if (order) return [change.message, placeIn(change), ...clashOf(entry.finding, order)];
  if (!['TEXT_VALUE', 'ATTR_VALUE', 'PROCESSING_INSTRUCTION_DATA'].includes(type))
    return [change.message, placeIn(change)];
  const inner = job.jobInside(control, test);
  if (inner) return ['The XML in this value differs', placeIn(change), ...nested(describer.reportOn?.(inner))];
  const explained = job.values.explain(control, test);
  const details = explained.length > 1 ? nested(explained) : explained;
  if (!areLines(control, test)) return [change.message, placeIn(change), ...details];

  const at = firstDifference(control.value, test.value);
  const start = at === 0 ? 0 : control.value.lastIndexOf('\n', at - 1) + 1;
  const [expected = '', received = ''] = [control, test].map(({ value }) => value.slice(start).split('\n', 1)[0]);
  const indent = Math.min(skipSpace(expected, 0), skipSpace(received, 0), at - start);
  const isLong = Math.max(control.value.length, test.value.length) > 70 && expected !== received;
  const sentence = isLong
    ? expectedButWas(type, ...contrast(expected.slice(indent), received.slice(indent)))
    : change.message;
  const places = stretchesOf(control.value.split('\n'), test.value.split('\n')).filter(({ isSame }) => !isSame).length;
  const place = placeIn({
    path: change.path,
    expected: locateWithin(job.control.tree, control, at),
    received: locateWithin(job.test.tree, test, at),
  });
  const line = control.value
    .slice(0, start)
    .replace(/^[ \t]*\n/, '')
    .split('\n').length;
  const count = places > 1 ? `The text differs in ${counted(places, 'place')}, the first` : 'The change is';
  return [sentence, place, ...(places > 1 || !change.received ? [`${count} in its line ${line}.`] : []), ...details];
};

const prose: Words = ({ entries: [{ trail }] }, describer) => {
  const { job } = describer;
  const row = trail?.prose?.row as Row;
  const [control, test] = [row.control, row.test] as [XmlNode, XmlNode];
  const [expected, received] = contrast(...tidiedProse(row, job));
  const place = {
    path: describer.testPaths().of(test),
    expected: locate(job.control.tree, control),
    received: locate(job.test.tree, test),
  };
  return [`Expected content '${expected}' but was '${received}'`, placeIn(place)];
};

const wrapping: Words = ({ kind, entries: [entry], inside = [] }, describer) => {
  const [wrapper, side] =
    kind === 'wrapped' ? [entry.finding.test, describer.job.test] : [entry.finding.control, describer.job.control];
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

const relocated: Words = ({ entries: [added, gone] }, describer) => {
  const [to, from] = [describer.describe(added), describer.describe(gone as Entry)];
  return [`Moved element ${labelOf(added, describer)} to another parent`, placeIn(to), `from ${placeIn(from)}`];
};

const renamed: Words = ({ entries: [added, gone] }, describer) => {
  const [expected, received] = [nodeOf(gone as Entry), nodeOf(added)];
  const differInNamespace = expected.name.local === received.name.local;
  const part =
    differInNamespace && !isUnbound(expected.name.uri) && !isUnbound(received.name.uri) ? 'key' : 'qualified';
  const sentence = expectedButWas('ATTR_NAME_LOOKUP', ...contrast(expected.name[part], received.name[part]));
  const place = placeIn({ ...describer.describe(added), expected: locate(describer.job.control.tree, expected) });
  return [`${sentence}, with the same value ${quoted(received.value, 40)}`, place];
};

const run: Words = ({ entries }, describer) => {
  const nodes = entries.map(nodeOf);
  const what = counted(nodes.length, nodes.every(isElement) ? 'element' : 'node');
  const named =
    entries.length > RUN_LABELS ? [...entries.slice(0, RUN_LABELS - 1), undefined, entries.at(-1)] : entries;
  return [
    `${isRemoved(entries[0]) ? 'Missing' : 'Unexpected'} ${what} in a row`,
    placeIn(describer.describe(entries[0])),
    ...named.map((entry) => (entry ? `  ${labelOf(entry, describer)}` : '  ...')),
  ];
};

const WORDS: Record<Act['kind'], Words> = {
  single,
  prose,
  wrapped: wrapping,
  unwrapped: wrapping,
  relocated,
  renamed,
  run,
};
