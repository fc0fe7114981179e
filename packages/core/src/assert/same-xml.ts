import { ChangeSet } from '../changes/change-set';
import type { Strictness } from '../diff/options/settings';
import { decide, type Outcome } from '../diff/outcome';
import { haveSameParts } from '../diff/same-parts';
import { haveSameTokens } from '../diff/same-tokens';
import { preview, reportFailure } from './failure';
import { mergeOptions } from './options/merge';
import { settingsFrom, type XmlOptions } from './options/xml-options';
import { readFocused, readSides } from './pieces';
import { comparatorOf } from './repeats/write-out';
import { type Call, type Verdict, verdict } from './verdict';
import { failingWithoutElement } from './xpath/no-such-element';

// The assertions `toBeSimilarXml` and `toBeIdenticalXml`.

/**
 * Compares two inputs. It returns undefined if the token shortcut proves them equal, in which case no trees are built.
 */
export function compareInputs(
  control: unknown,
  test: unknown,
  options: XmlOptions,
  strictness: Strictness,
  negated = false,
): Outcome | undefined {
  const settings = settingsFrom(options);
  if ([haveSameTokens, haveSameParts].some((proves) => proves(control, test, settings, options.limits)))
    return undefined;
  return decide(comparatorOf(...readSides(control, test, options, negated), settings, strictness));
}

function checkSame(strictness: Strictness) {
  return (received: unknown, { defaults, negated }: Call, expected: unknown, given?: unknown): Verdict =>
    failingWithoutElement(negated, () => {
      const options = mergeOptions(defaults, given);
      const outcome = compareInputs(expected, received, options, strictness, negated);
      if (outcome && !outcome.passes) return verdict(false, () => reportFailure(new ChangeSet(outcome)));
      return verdict(true, () => [
        `Expected the two documents to be not ${strictness}, but they are ${strictness}. The received XML is:`,
        '',
        ...preview(outcome?.comparator.test.tree ?? readFocused(received, options)),
      ]);
    });
}

export const checkSimilar = checkSame('similar');
export const checkIdentical = checkSame('identical');
