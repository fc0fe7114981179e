import { quoted } from '../../base/printable';
import type { ChangeSet } from '../../changes/change-set';
import type { ComparisonOptions } from '../../diff/options/comparison-options';
import { isAskedFor } from '../../diff/options/extras';
import type { Settings, Strictness } from '../../diff/options/settings';
import { pathsIn } from '../../diff/options/settings';
import { isText, walk, type XmlNode } from '../../tree/node';
import type { Hint } from './hint';
import { kindThatPasses } from './kind-hint';
import { joinsOrSplitsWords, leavesNamespacesOut } from './likely-bugs';
import { orderHasMeaning, weakerOrderHint } from './order-hint';

/** Repeats a failed assertion with other settings. */
export type Retry = (settings: Settings, strictness: Strictness) => boolean;

// A try may take this many trials and steps of a search, for each node and in any case. Past that there is no hint, since
// any order can take far longer than the comparison that failed.
const STEPS_FOR_A_NODE = 10;
const STEPS_IN_ANY_CASE = 5_000;

// The broadest first, as those are the first to be tried without.
const OPTIONS = [
  'ignoreChildNodesOrder',
  'ignoreNamespaces',
  'placeholders',
  'ignoreProlog',
  'ignoreComments',
  'normalizeWhitespace',
] as const;
// The narrowest first.
const WHITESPACE = [
  'ignoreIndentation',
  'ignoreElementContentWhitespace',
  'ignoreWhitespace',
  'normalizeWhitespace',
] as const;

type Option = (typeof OPTIONS)[number] | (typeof WHITESPACE)[number];

/** What a test no longer checks once it has each option. */
const STOPS_CHECKING: Record<Option, string> = {
  ignoreChildNodesOrder: 'the order of any children',
  ignoreNamespaces: 'namespaces',
  placeholders: 'the exact values at the placeholders',
  ignoreProlog: 'what stands outside the root element',
  ignoreComments: 'comments',
  ignoreIndentation: 'indentation',
  ignoreElementContentWhitespace: 'texts that are only whitespace',
  ignoreWhitespace: 'whitespace around texts',
  normalizeWhitespace: 'whitespace around and inside texts',
};

const turnedOn = (options: readonly Option[]) => Object.fromEntries(options.map((option) => [option, true]));
const hintFor = (option: Option): Hint => ({ source: `${option}: true`, stopsChecking: STOPS_CHECKING[option] });

function sentenceOf(hints: readonly Hint[]): string {
  const source = hints.map((hint) => hint.source).join(', ');
  const asDefault = source === 'ignoreIndentation: true' ? ', and can be a project default' : '';
  const unchecked = hints.map(({ stopsChecking }) => stopsChecking).join(' and ');
  return `Hint: this would pass with { ${source} }. That stops checking ${unchecked}${asDefault}.`;
}

/** Notes for the end of a report. Each hint has been tried, and is given only for what is likely a matter of spelling. */
export function hintsFor(changeSet: ChangeSet, retry: Retry): string[] {
  const { comparator } = changeSet;
  const { settings, control, test } = comparator;
  const passes = (more: ComparisonOptions, strictness = comparator.strictness) => {
    let stepsLeft = STEPS_IN_ANY_CASE + STEPS_FOR_A_NODE * (control.tree.size + test.tree.size);
    const spend = (steps: number) => {
      stepsLeft -= steps;
      if (stepsLeft < 0) throw new RangeError('The hint takes too long.');
    };
    try {
      return retry({ ...settings.with(more), spend }, strictness);
    } catch {
      // The try took too long. Or placeholders are on in it, and then text that only resembles one is an error.
      return false;
    }
  };
  const passesWith = (options: readonly Option[], strictness = comparator.strictness) =>
    passes(turnedOn(options), strictness);

  const unmatched = (option: string, paths: readonly string[]) =>
    paths
      .filter((path) => control.select(path).length + test.select(path).length === 0)
      .slice(0, 5)
      .map((path) => `Note: the ${option} path ${quoted(path)} matched nothing on either side.`);
  const hints = [
    ...unmatched('ignore', pathsIn(settings.ignore)),
    ...unmatched('compareAs', Object.keys(settings.compareAs ?? {})),
  ];
  if (comparator.strictness === 'identical' && passesWith([], 'similar')) {
    hints.push('Hint: the two are similar, though not identical. A check for similarity would pass.');
  }

  const mayHelp = (option: Option) => {
    if (option === 'placeholders') return !settings.placeholders && control.tree.text?.includes('xmlunit.') !== false;
    if (option === 'ignoreChildNodesOrder' && orderHasMeaning(changeSet)) return false;
    if (option === 'ignoreNamespaces' && !leavesNamespacesOut(changeSet)) return false;
    return settings[option] !== true && !isAskedFor(option, settings);
  };
  const isHopeless = !mayHelp('placeholders') && differInContent(changeSet);
  const needed = isHopeless ? undefined : narrowest(OPTIONS.filter(mayHelp), passesWith);
  if (needed?.some((option) => /Whitespace$/.test(option)) && joinsOrSplitsWords(changeSet)) return hints;
  const withOthers = (more: ComparisonOptions) =>
    passes({ ...turnedOn(needed?.filter((option) => option !== 'ignoreChildNodesOrder') ?? []), ...more });
  const weakest = (option: Option) =>
    (option === 'ignoreChildNodesOrder' && weakerOrderHint(changeSet, withOthers)) || hintFor(option);
  const found = needed?.map(weakest) ?? kindThatPasses(changeSet, passes);
  return found ? [...hints, sentenceOf(found)] : hints;
}

/** Most failures are real, and one try with all the options settles that. */
function narrowest(
  all: readonly Option[],
  passesWith: (options: readonly Option[]) => boolean,
): readonly Option[] | undefined {
  let needed = [all, all.filter((option) => option !== 'placeholders')].find(
    (options, index) => (index === 0 || options.length < all.length) && passesWith(options),
  );
  if (!needed) return undefined;
  for (const option of all) {
    const without: Option[] = needed.filter((other) => other !== option);
    if (without.length > 0 && without.length < needed.length && passesWith(without)) needed = without;
  }
  if (needed.length > 2) return undefined;
  const others = needed.filter((option) => option !== 'normalizeWhitespace');
  if (others.length === needed.length) return needed.toReversed();
  return WHITESPACE.map((option) => [option, ...others]).find(passesWith);
}

/** A quick proof that none of those options can help, since none changes which visible characters the values have. */
function differInContent({ comparator: { settings, isLenient }, top }: ChangeSet): boolean {
  // What these leave out may change with the options.
  if (!top || isLenient || settings.ignore || settings.rules || settings.effects.isWatched) return false;
  let balance = 0;
  const count = (node: XmlNode, sign: number) => {
    // By local names, `xsi:type` is any `type`, and loses the prefix of its value.
    const attributes = node.attributes.filter(({ name }) => name.role === 'plain' && name.local !== 'type');
    for (const { value } of isText(node) ? [node] : attributes) {
      for (let index = 0; index < value.length; index++) {
        const code = value.charCodeAt(index);
        if (code > 0x20) balance = (balance + sign * Math.imul(code, code)) | 0;
      }
    }
  };
  // Nodes that have no diff are the same on both sides, and so would cancel out.
  const diffs = [top];
  for (const { control, test, children, movedTo } of diffs) {
    if (control && test) {
      count(control, 1);
      count(test, -1);
    } else if (!movedTo) walk((control ?? test) as XmlNode, (node) => count(node, control ? 1 : -1));
    for (const child of children?.diffs ?? []) diffs.push(child);
  }
  return balance !== 0;
}
