import { likelyMeant } from '../../base/nearest';
import { counted, quoted } from '../../base/printable';
import { UsageError } from '../../base/usage-error';
import { ChangeSet } from '../../changes/change-set';
import { Comparator } from '../../diff/comparator';
import { ComparedDocument } from '../../diff/compared-document';
import { defaultNamespacesFor } from '../../diff/edits/inheritance';
import { extrasToCompare } from '../../diff/options/extras';
import type { Settings } from '../../diff/options/settings';
import { decide, type Outcome, silentOutcome } from '../../diff/outcome';
import { likenessOf } from '../../diff/pairing/likeness';
import { readExpected, readOptionsOf } from '../../input/read';
import { reportChanges } from '../../report/difference-report';
import type { Retry } from '../../report/hints/hints';
import { nameOf } from '../../report/markup';
import { listNames, listNodes, placeOf } from '../../report/matched-nodes';
import type { Report } from '../../report/report';
import { COMMENT, DOCTYPE, elementsUnder, isAside, isElement, originalOf, type XmlNode } from '../../tree/node';
import { keepChildren } from '../../tree/rewrite';
import type { Tree } from '../../tree/tree';
import { givenDefaultNamespace } from '../../xpath/options';
import { reportFailure } from '../failure';
import { mergeContainOptions } from '../options/merge';
import { settingsFrom, type XmlOptions } from '../options/xml-options';
import { bindingsFor, readReceivedFirst } from '../pieces';
import { type Call, type Verdict, verdict } from '../verdict';
import { failingWithoutElement } from '../xpath/no-such-element';
import { defaultNamespaceNote, refuseOversight, requireKnownPrefixes } from './fragment-namespaces';
import { isRow } from './fragment-places';
import { type Candidate, type Fragment, searchFor } from './fragment-search';
import { aboutUnreadEntity } from './unread-entities';

// The assertion `toContainXml`, and its report on the closest candidate.

// A failure shows the closest candidate. Counting changes measures closeness best but is slow, so only this many
// candidates, chosen by likeness, are counted.
const FINALISTS = 5;

export function checkContains(received: unknown, call: Call, fragment: unknown, given?: unknown): Verdict {
  return failingWithoutElement(call.negated, () => {
    const options = mergeContainOptions(call.defaults, given);
    const settings = settingsFrom(options);
    const test = readReceivedFirst(fragment, received, options);
    const fragments = readFragment(fragment, test, options, call.negated);
    const [first] = fragments;
    const extras = extrasToCompare(settings, [first.tree, test], true);
    const prolog = extras.includes('prolog') ? prologOutcome(first.tree, test) : undefined;
    if (prolog && !prolog.passes) return verdict(false, () => reportChanges(new ChangeSet(prolog), []));

    const misses: (readonly Candidate[])[] = [];
    for (const each of fragments) {
      const result = searchFor(each, test, settings);
      if (result.match) return passed(result.match);
      misses.push(result.misses);
    }
    if (call.negated) refuseOversight(first, test, settings, options);
    const unread = call.negated && aboutUnreadEntity(first.tree, test);
    if (unread) throw new UsageError(`The fragment may be there. ${unread}`);
    return verdict(false, () => reportClosest(fragments, test, settings, misses.flat()));
  });
}

/** The fragment has one reading for each default namespace of the received XML in which it could stand. */
function readFragment(fragment: unknown, test: Tree, options: XmlOptions, negated: boolean): Readings {
  const bindings = bindingsFor(test, options);
  const reading = { allowsSiblings: true, inherited: bindings, doctype: test.doctype, negated };
  const tree = readExpected(fragment, { ...readOptionsOf(options), ...reading });
  if (!options.ignoreNamespaces) requireKnownPrefixes(tree, test, bindings);
  const given = givenDefaultNamespace(options);
  const [namespace, ...others] = given === undefined ? defaultNamespacesFor(tree, test) : [given];
  return [{ tree, namespace }, ...others.map((other) => ({ tree, namespace: other }))];
}

type Readings = readonly [Fragment, ...Fragment[]];

/** With `alsoCompare: ['prolog']`, the received XML must have what the fragment has of a prolog. */
function prologOutcome(wanted: Tree, test: Tree): Outcome | undefined {
  if (!(wanted.declaration ?? wanted.doctype)) return undefined;
  const prologOf = (tree: Tree): Tree => ({
    ...tree,
    declaration: wanted.declaration && tree.declaration,
    root: keepChildren(tree.root, ({ type }) => type === DOCTYPE && wanted.doctype !== undefined),
  });
  return decide(new Comparator(prologOf(wanted), prologOf(test), settingsFrom({ alsoCompare: ['prolog'] }), 'similar'));
}

function passed({ comparator, wanted, found }: Candidate): Verdict {
  // The search was silent. This repeats the matching comparison so that the user's listeners hear of it.
  decide(comparator, wanted, found);
  return verdict(true, () => [
    'Expected no element to match the fragment, but found:',
    ...listNodes([shownFor(found)], {
      tree: comparator.test.tree,
      options: comparator.settings,
    }),
  ]);
}

/** The received node that stands for a candidate in a message: the one like the fragment's first, or else the parent. */
function shownFor(found: XmlNode): XmlNode {
  if (isElement(found)) return found;
  return isRow(found) ? (found.children.find(isElement) ?? (found.children[0] as XmlNode)) : originalOf(found);
}

function namesInCommon(wanted: XmlNode, candidate: XmlNode): number {
  const names = new Set([...candidate.attributes, ...candidate.children].map(({ name }) => name.local));
  return [...wanted.attributes, ...wanted.children].filter(({ name }) => names.has(name.local)).length;
}

function reportNoCandidate(fragment: Tree, tree: Tree, settings: Settings): Report {
  const [first] = elementsUnder(fragment.root);
  const names = new Set(
    elementsUnder(new ComparedDocument(tree, fragment, settings).root).map(({ name }) => name.local),
  );
  const within = tree.focus ? ` ${placeOf(tree.focus, { tree, options: settings })}` : '';
  const aside = fragment.root.children.find(isAside);
  const lacking = aside ? (aside.type === COMMENT ? 'comment' : 'processing instruction') : 'text';
  if (!first) return { summary: [`The received XML${within} has no ${lacking}.`] };
  const meant = likelyMeant(first.name.local, names);
  return {
    summary: [
      `The received XML${within} has no element <${nameOf(first)}>.`,
      ...(names.size > 0 ? [`Its elements are: ${listNames(names)}.`] : []),
      ...(meant ? [`Did you mean ${quoted(meant)}?`] : []),
    ],
  };
}

function reportClosest(readings: Readings, tree: Tree, settings: Settings, candidates: readonly Candidate[]): Report {
  const [fragment] = readings;
  const finalists = candidates
    .map((candidate) => {
      const { comparator, wanted, found } = candidate;
      // The first of several neighbours says which row is meant, as a key does in a plist.
      const [first, second] = [wanted, found].map(({ children }) => children.find(isElement));
      const isMeant = isRow(found)
        ? first && second && comparator.passes(first, second)
        : comparator.records.haveSameKey(wanted, found);
      const score = likenessOf(comparator, wanted, found) + Number(isMeant === true);
      return { ...candidate, score, shape: namesInCommon(wanted, found) + Number(wanted.name.uri === found.name.uri) };
    })
    .sort((a, b) => b.score - a.score || b.shape - a.shape)
    .slice(0, FINALISTS)
    .map((finalist) => {
      const { changes } = new ChangeSet(silentOutcome(finalist.comparator, finalist.wanted, finalist.found));
      return { ...finalist, rank: finalist.score >= 1 ? 0 : 1, changes: changes.length };
    });
  const [closest] = finalists.sort((a, b) => a.rank - b.rank || a.changes - b.changes);
  if (!closest) return reportNoCandidate(fragment.tree, tree, settings);

  const { comparator, wanted, found: test } = closest;
  const retry: Retry = (other) => readings.some((each) => searchFor(each, tree, other).match);
  const changeSet = new ChangeSet(decide(comparator, wanted, test));
  const report = reportFailure(changeSet, retry);
  const unread = aboutUnreadEntity(fragment.tree, tree);
  const notes = [
    ...defaultNamespaceNote(changeSet, fragment.tree),
    ...(unread ? [unread] : []),
    ...(report.notes ?? []),
  ];
  const count = new Set(candidates.map(({ found }) => found.order)).size;
  const which = count === 1 ? 'The only' : `The closest of ${counted(count, 'candidate')},`;
  const shown = shownFor(test);
  const place = placeOf(shown, { tree: comparator.test.tree, options: comparator.settings });
  const named = shown.parent ? `<${nameOf(originalOf(shown))}> ${place}` : 'top level';
  const subject = isElement(wanted)
    ? 'No element matches the fragment.'
    : `No element has all of the fragment's nodes as its children${isRow(test) && settings.exact ? ', next to each other' : ''}.`;
  return { ...report, notes, summary: [subject, `${which} ${named} has ${report.summary.join(' ')}`] };
}
