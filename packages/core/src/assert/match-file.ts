import { cached } from '../base/groups';
import { hashText } from '../base/hash';
import { absolutePath, environment, readFile, replaceFile, shownPath, sizeOfFile } from '../base/platform';
import { describeValue, printable } from '../base/printable';
import { withoutUndefined } from '../base/shape';
import { ChangeSet } from '../changes/change-set';
import { Comparator } from '../diff/comparator';
import { type Compare, contentThatPasses } from '../golden/update';
import { isUrl } from '../input/read';
import { textSource, XmlSource } from '../input/source';
import { decode, latin1 } from '../parse/decode';
import type { Tree } from '../tree/tree';
import { reportFailure } from './failure';
import { mergeOptions } from './options/merge';
import { settingsFrom, type XmlOptions } from './options/xml-options';
import { failingWithoutElement, readFocused, readSides } from './pieces';
import { compareInputs } from './same-xml';
import { type Call, type Runner, type Verdict, verdict } from './verdict';

// The assertion `toMatchXmlFile`: it compares with a golden file, and decides whether to write that file.

const CI_VARIABLES = [
  'CI',
  'CONTINUOUS_INTEGRATION',
  'BUILD_NUMBER',
  'GITHUB_ACTIONS',
  'JENKINS_URL',
  'TEAMCITY_VERSION',
  'TF_BUILD',
];
const THIS_PROCESS = {};

/** For each run, the files that an assertion has passed with, and a hash of what they held. */
const settled = new WeakMap<object, Map<string, number>>();

function writesFor(runner: Runner | undefined): NonNullable<Runner['writes']> {
  const variables = environment();
  const isOn = (name: string) => !['', '0', 'false'].includes(variables[name] ?? '');
  if (isOn('XML_EXPECT_UPDATE')) return 'all';
  if (runner) return runner.writes ?? 'none';
  return CI_VARIABLES.some(isOn) ? 'none' : 'new';
}

function pathOf(given: unknown, runner: Runner | undefined): string {
  const name = isUrl(given) && given.protocol === 'file:' ? given.href : given;
  const isPath = typeof name === 'string' && name !== '' && !/^\s*<|^https?:/.test(name);
  if (!isPath)
    throw new TypeError(`A golden file is given by its path or file: URL, but this is ${describeValue(given)}.`);
  return absolutePath(name, runner?.testPath);
}

export function checkFile(
  received: unknown,
  { defaults, negated, runner }: Call,
  file: unknown,
  given?: unknown,
): Verdict {
  if (negated || runner?.isAsymmetric) {
    const form = negated ? 'negated' : 'used as an asymmetric matcher';
    throw new TypeError(
      `An assertion on a golden file cannot be ${form}, as it may write. Use toBeSimilarXml with Input.fromFile.`,
    );
  }
  const options = { ignoreIndentation: true, placeholders: true, ...withoutUndefined(mergeOptions(defaults, given)) };
  const path = pathOf(file, runner);
  const name = printable(shownPath(path), 300);
  const writes = writesFor(runner);
  const used = cached(settled, runner?.run ?? THIS_PROCESS, () => new Map<string, number>());
  const passed = (bytes: Uint8Array) => {
    used.set(path, hashText(latin1(bytes)));
    return verdict(true, () => []);
  };
  const how = `${runner?.writes ? 'with -u, or ' : ''}with XML_EXPECT_UPDATE=1`;

  return failingWithoutElement(false, () => {
    const old = sizeOfFile(path) === undefined ? undefined : readFile(path);
    // A file that was only just created, by `touch` or an editor, has nothing to lose.
    const isNew = !old || (old.length === 0 && !options.fragments);
    const source = textSource((reading) => ({
      file: shownPath(path),
      text: decode(old as Uint8Array, { ...reading, file: shownPath(path) }),
    }));
    const outcome = isNew ? undefined : compareInputs(source, received, options, 'similar');
    if (old && !isNew && (!outcome || outcome.passes)) return passed(old);

    const test = outcome?.comparator.test.tree ?? readFocused(received, options);
    const isContested = old !== undefined && used.get(path) === hashText(latin1(old));
    const contest = `Another assertion in this run has passed with ${name}, and the two documents differ. Give each a file of its own.`;
    if (outcome && (writes !== 'all' || isContested)) {
      const advice = isContested ? contest : `To update ${name}, run the tests ${how}.`;
      const report = () => {
        const failure = reportFailure(new ChangeSet(outcome));
        return { ...failure, notes: [advice, ...(failure.notes ?? [])] };
      };
      return verdict(false, report);
    }
    if (writes === 'none' || (old && writes !== 'all')) {
      return verdict(false, () => [
        `The golden file ${name} ${old ? 'is empty' : 'does not exist'}, and this run writes none.`,
        `To write it, run the tests ${how}.`,
      ]);
    }

    const bytes = contentThatPasses(comparingWith(test, options), isNew ? undefined : old);
    if (!bytes)
      throw new Error(`${name} was not written: with these options, no form of the received XML passes against it.`);
    replaceFile(path, bytes);
    runner?.count(isNew ? 'added' : 'updated');
    return passed(bytes);
  });
}

/** No listener hears of these comparisons, and the file is read by our own parser, which knows where its nodes stand. */
function comparingWith(test: Tree, given: XmlOptions): Compare {
  const options = { ...given, parser: undefined };
  const received = new XmlSource(() => test);
  return (content) => new Comparator(...readSides(content, received, options), settingsFrom(options), 'similar');
}
