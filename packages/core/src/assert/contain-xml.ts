import { once } from '../base/groups';
import { likelyMeant } from '../base/nearest';
import { counted, printable, quoted } from '../base/printable';
import { UsageError } from '../base/usage-error';
import { ChangeSet } from '../changes/change-set';
import { Comparator } from '../diff/comparator';
import { ComparedDocument } from '../diff/compared-document';
import { inherit, inNamespace, isInDefaultNamespace, openNamings } from '../diff/edits/inheritance';
import { extrasToCompare } from '../diff/options/extras';
import type { Settings } from '../diff/options/settings';
import { decide, type Outcome, silentOutcome } from '../diff/outcome';
import { haveSameIdentity, likenessOf } from '../diff/pairing/likeness';
import { readExpected, readOptionsOf } from '../input/read';
import { reportChanges } from '../report/difference-report';
import type { Retry } from '../report/hints/hints';
import { nameOf } from '../report/markup';
import { listNames, listNodes, placeOf } from '../report/matched-nodes';
import type { Report } from '../report/report';
import { isUnbound } from '../tree/name';
import { DOCTYPE, elementsUnder, isElement, originalOf, prefixInValue, uriInScope, type XmlNode } from '../tree/node';
import { keepChildren } from '../tree/rewrite';
import type { Bindings, Tree } from '../tree/tree';
import { usesPrefix } from '../tree/tree';
import { givenDefaultNamespace, mayOverlook } from '../xpath/options';
import { reportFailure } from './failure';
import type { Candidate, Fragment } from './fragment-search';
import { candidatesFor, findMatch } from './fragment-search';
import { failingWithoutElement } from './no-such-element';
import { mergeContainOptions } from './options/merge';
import { settingsFrom, type XmlOptions } from './options/xml-options';
import { bindingsFor, readReceivedFirst } from './pieces';
import { type Call, type Verdict, verdict } from './verdict';

// The assertion `toContainXml`, and its report on the closest candidate.

// A failure shows the closest candidate. Counting changes measures closeness best but is slow, so only this many
// candidates, chosen by likeness, are counted.
const FINALISTS = 5;

export function checkContains(received: unknown, call: Call, fragment: unknown, given?: unknown): Verdict {
  return failingWithoutElement(call.negated, () => {
    const options = mergeContainOptions(call.defaults, given);
    const settings = settingsFrom(options);
    const test = readReceivedFirst(fragment, received, options);
    const fragments = readFragment(fragment, test, options);
    const [first] = fragments;
    const extras = extrasToCompare(settings, [first.tree, test], true);
    const prolog = extras.includes('prolog') ? prologOutcome(first.tree, test) : undefined;
    if (prolog && !prolog.passes) return verdict(false, () => reportChanges(new ChangeSet(prolog), []));

    const searches = fragments.map((each) => once(() => candidatesFor(each, test, settings)));
    for (const search of searches) {
      const match = findMatch(search());
      if (match) return passed(match);
    }
    if (call.negated) refuseOversight(first, test, settings, options);
    return verdict(false, () => reportClosest(first, test, settings, searches[0]?.() ?? []));
  });
}

/** The fragment has one reading for each default namespace of the received XML in which it could stand. */
function readFragment(fragment: unknown, test: Tree, options: XmlOptions): [Fragment, ...Fragment[]] {
  const bindings = bindingsFor(test, options);
  const tree = readExpected(fragment, { ...readOptionsOf(options), allowsSiblings: true, inherited: bindings });
  if (!options.ignoreNamespaces) requireKnownPrefixes(tree, test, bindings);
  const given = givenDefaultNamespace(options);
  const [naming, ...others] = given === undefined ? openNamings(tree, test) : [inNamespace(given)];
  return [{ tree, naming }, ...others.map((other) => ({ tree, naming: other }))];
}

/** A fragment with a misspelt prefix is contained nowhere, so `.not` would always pass. */
function requireKnownPrefixes(fragment: Tree, test: Tree, bindings: Bindings): void {
  const inNames = [...fragment.prefixes].filter(([, uris]) => [...uris].some(isUnbound)).map(([prefix]) => prefix);
  const inTypes = elementsUnder(fragment.root).flatMap((element) => {
    const type = element.attributes.find(({ name }) => name.role === 'type');
    const prefix = type && prefixInValue(type.value);
    return prefix && uriInScope(element, prefix) === undefined ? [prefix] : [];
  });
  const unknown = [...inNames, ...inTypes].find((prefix) => !bindings.has(prefix) && !usesPrefix(test, prefix));
  if (unknown === undefined) return;
  throw new UsageError(
    `In the fragment, the prefix ${quoted(unknown)} is unbound: the received XML neither declares nor uses it. ` +
      `Pass { namespaces: { ${printable(unknown)}: '...' } }.`,
  );
}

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
    ...listNodes([isElement(found) ? found : originalOf(found)], {
      tree: comparator.test.tree,
      options: comparator.settings,
    }),
  ]);
}

/**
 * Throws if a negated assertion passes only because the fragment has `<secret/>` where the document has `<p:secret/>`.
 * The user has probably overlooked the namespace.
 */
function refuseOversight(fragment: Fragment, test: Tree, settings: Settings, options: XmlOptions): void {
  if (test.prefixes.size === 0 || options.ignoreNamespaces) return;
  const isAllOpen = elementsUnder(inherit(fragment.tree, fragment).root).every(({ name }) => name.isOpen);
  if (!isAllOpen) return;
  const found = findMatch(
    candidatesFor(fragment, test, settings.with({ ignoreNamespaces: true, alsoCompare: [] })),
  )?.found;
  const isOverlooked = (element: XmlNode) => !isInDefaultNamespace(element) && mayOverlook(options, element.name.uri);
  if (!found || !elementsUnder(originalOf(found)).some(isOverlooked)) return;
  throw new UsageError(
    'The fragment is absent only because it has no namespace, while the elements in the document have one. ' +
      'Add their prefix, or { ignoreNamespaces: true }; or { namespaces: {} } if you do mean no namespace.',
  );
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
  if (!first) return { summary: [`The received XML${within} has no text.`] };
  const meant = likelyMeant(first.name.local, names);
  return {
    summary: [
      `The received XML${within} has no element <${nameOf(first)}>.`,
      ...(names.size > 0 ? [`Its elements are: ${listNames(names)}.`] : []),
      ...(meant ? [`Did you mean ${quoted(meant)}?`] : []),
    ],
  };
}

function reportClosest(fragment: Fragment, tree: Tree, settings: Settings, candidates: readonly Candidate[]): Report {
  const finalists = candidates
    .map((candidate) => {
      const { comparator, wanted, found } = candidate;
      const score = likenessOf(comparator, wanted, found) + Number(haveSameIdentity(wanted, found) === true);
      return { ...candidate, score, shape: namesInCommon(wanted, found) };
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
  const retry: Retry = (more) => findMatch(candidatesFor(fragment, tree, settings.with(more))) !== undefined;
  const report = reportFailure(new ChangeSet(decide(comparator, wanted, test)), retry);
  const which = candidates.length === 1 ? 'The only' : `The closest of ${counted(candidates.length, 'candidate')},`;
  const place = placeOf(test, { tree: comparator.test.tree, options: comparator.settings });
  const named = test.parent ? `<${nameOf(originalOf(test))}> ${place}` : 'top level';
  const subject = isElement(wanted)
    ? 'No element matches the fragment.'
    : "No element has all of the fragment's nodes as its children.";
  return { ...report, summary: [subject, `${which} ${named} has ${report.summary.join(' ')}`] };
}
