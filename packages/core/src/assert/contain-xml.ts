import { once } from '../base/groups';
import { likelyMeant } from '../base/nearest';
import { counted, quoted } from '../base/printable';
import { Changes } from '../changes/changes';
import { inherit, inNamespace, isInDefaultNamespace, openNamings } from '../diff/edits/inheritance';
import { Job } from '../diff/job';
import { decide, type Outcome, silentOutcome } from '../diff/outcome';
import { haveSameIdentity, likenessOf } from '../diff/pairing/likeness';
import { asPiece, readExpected } from '../input/read';
import { reportChanges } from '../report/difference-report';
import { nameOf } from '../report/markup';
import { listNames, listNodes, placeOf } from '../report/matched-nodes';
import type { Report } from '../report/report';
import { isUnderPreserve } from '../tree/indentation';
import { DOCTYPE, elementsUnder, isElement, originalOf, type XmlNode } from '../tree/node';
import { keepChildren } from '../tree/rewrite';
import type { Tree } from '../tree/tree';
import { mayOverlook } from '../xpath/options';
import { reportFailure } from './failure';
import { findMatch, type Match, type Search, searchFor } from './fragment-search';
import { mergeOptions } from './options/merge';
import { settingsFrom, type XmlOptions } from './options/xml-options';
import { bindingsFor, failingWithoutElement, givenDefaultNamespace, readReceivedFirst } from './pieces';
import { type Call, type Verdict, verdict } from './verdict';

// Counting changes is the better measure of closeness, but too slow for thousands of records.
const FINALISTS = 5;

export function checkContains(received: unknown, call: Call, fragment: unknown, given?: unknown): Verdict {
  return failingWithoutElement(call.negated, () => {
    const options = mergeOptions(call.defaults, given);
    const settings = settingsFrom(options);
    const test = readReceivedFirst(fragment, received, options);
    const searches = readFragment(fragment, test, options).map((control) =>
      once(() => searchFor(new Job(control, test, settings, 'contained'))),
    );
    const search = (searches[0] as () => Search)();
    const prolog = prologOutcome(search.job);
    if (prolog && !prolog.passes) return verdict(false, () => reportChanges(new Changes(prolog), []));
    for (const each of searches) {
      const match = findMatch(each());
      if (match) return passed(match);
    }
    if (call.negated) refuseOversight(search, options);
    return verdict(false, () => reportClosest(search));
  });
}

/** The fragment as it would stand in the received XML. It may have a reading for each default namespace there. */
function readFragment(fragment: unknown, test: Tree, options: XmlOptions): Tree[] {
  const bindings = bindingsFor(test, options);
  const piece = readExpected(fragment, { ...asPiece(options), allowsSiblings: true, inherited: bindings });
  const given = givenDefaultNamespace(options);
  const namings = given === undefined ? openNamings(piece, test) : [inNamespace(given)];
  return namings.map((naming) =>
    inherit(piece, { bindings, naming, preservesSpace: isUnderPreserve(test.focus?.parent) }),
  );
}

/** With `alsoCompare: ['prolog']`, the received XML must have what the fragment has of a prolog. */
function prologOutcome({ control: { tree: wanted }, test, settings }: Job): Outcome | undefined {
  if (!settings.alsoCompare?.includes('prolog') || !(wanted.declaration ?? wanted.doctype)) return undefined;
  const prologOf = (tree: Tree): Tree => ({
    ...tree,
    declaration: wanted.declaration && tree.declaration,
    root: keepChildren(tree.root, ({ type }) => type === DOCTYPE && wanted.doctype !== undefined),
  });
  return decide(new Job(prologOf(wanted), prologOf(test.tree), settingsFrom({ alsoCompare: ['prolog'] }), 'similar'));
}

function passed({ job, wanted, found }: Match): Verdict {
  // Listeners hear of the one comparison that decides.
  decide(job, wanted, found);
  return verdict(true, () => [
    'Expected no element to match the fragment, but found:',
    ...listNodes([isElement(found) ? found : originalOf(found)], { tree: job.test.tree, options: job.settings }),
  ]);
}

/** `<secret/>` is not `<p:secret/>`, which whoever asserts its absence has probably overlooked. */
function refuseOversight({ job: { control, test, settings } }: Search, options: XmlOptions): void {
  const isAllOpen = elementsUnder(control.root).every(({ name }) => name.isOpen);
  if (!isAllOpen || test.tree.prefixes.size === 0 || options.ignoreNamespaces) return;
  const loose = new Job(
    control.tree,
    test.tree,
    settings.with({ ignoreNamespaces: true, alsoCompare: [] }),
    'contained',
  );
  const found = findMatch(searchFor(loose))?.found;
  const isOverlooked = (element: XmlNode) => !isInDefaultNamespace(element) && mayOverlook(options, element.name.uri);
  if (!found || !elementsUnder(originalOf(found)).some(isOverlooked)) return;
  throw new TypeError(
    'The fragment is absent only because it has no namespace, while the elements in the document have one. ' +
      'Add their prefix, or { ignoreNamespaces: true }; or { namespaces: {} } if you do mean no namespace.',
  );
}

function namesInCommon(wanted: XmlNode, candidate: XmlNode): number {
  const names = new Set([...candidate.attributes, ...candidate.children].map(({ name }) => name.local));
  return [...wanted.attributes, ...wanted.children].filter(({ name }) => names.has(name.local)).length;
}

function reportNoCandidate({ job, wanted }: Search): Report {
  const first = elementsUnder(wanted)[0] ?? wanted;
  const names = new Set(elementsUnder(job.test.root).map(({ name }) => name.local));
  const meant = likelyMeant(first.name.local, names);
  const { tree } = job.test;
  const within = tree.focus ? ` ${placeOf(tree.focus, { tree, options: job.settings })}` : '';
  return {
    summary: [
      `The received XML${within} has no element <${nameOf(first)}>.`,
      ...(names.size > 0 ? [`Its elements are: ${listNames(names)}.`] : []),
      ...(meant ? [`Did you mean ${quoted(meant)}?`] : []),
    ],
  };
}

function reportClosest(search: Search): Report {
  const { job, wanted, candidates } = search;
  if (candidates.length === 0) return reportNoCandidate(search);
  const finalists = candidates
    .map((test) => ({
      test,
      score: likenessOf(job, wanted, test) + Number(haveSameIdentity(wanted, test) === true),
      shape: namesInCommon(wanted, test),
    }))
    .sort((a, b) => b.score - a.score || b.shape - a.shape)
    .slice(0, FINALISTS)
    .map(({ test, score }) => {
      const outcome = silentOutcome(job, wanted, test);
      return { test, rank: score >= 1 ? 0 : 1, changes: new Changes(outcome).entries.length };
    });
  const { test } = finalists.sort((a, b) => a.rank - b.rank || a.changes - b.changes)[0] as (typeof finalists)[number];

  const passes = (retried: Job) => findMatch(searchFor(retried)) !== undefined;
  const report = reportFailure(new Changes(decide(job, wanted, test)), passes);
  const which = candidates.length === 1 ? 'The only' : `The closest of ${counted(candidates.length, 'candidate')},`;
  const place = placeOf(test, { tree: job.test.tree, options: job.settings });
  const named = test.parent ? `<${nameOf(originalOf(test))}> ${place}` : 'top level';
  const subject = isElement(wanted)
    ? 'No element matches the fragment.'
    : "No element has all of the fragment's nodes as its children.";
  return { ...report, summary: [subject, `${which} ${named} has ${report.summary.join(' ')}`] };
}
