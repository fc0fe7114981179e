import { refuseSurplusIn } from '../base/arguments';
import { once } from '../base/groups';
import { UsageError } from '../base/usage-error';
import { ChangeSet } from '../changes/change-set';
import type { Difference } from '../diff/comparison';
import { differenceOf, plainComparisonOf } from '../diff/node-comparison';
import type { Outcome } from '../diff/outcome';
import type { XmlInput } from '../input/source';
import { type Change, Describer } from '../report/describer';
import { renderReport } from '../report/report';
import { reportFailure } from './failure';
import { XmlOptionsBuilder } from './options/builder';
import { compareInputs } from './same-xml';

/** The result of a comparison. */
export interface Diff {
  /**
   * Whether the check failed.
   *
   * @example
   * const diff = DiffBuilder.compare('<a>1</a>').withTest('<a>2</a>').build();
   * expect(diff.hasDifferences()).toBe(true);
   */
  hasDifferences(): boolean;
  /** Each comparison that fails the check, as XMLUnit lists them. */
  readonly differences: readonly Difference[];
  /** What a person would call the changes, in the order of the report. */
  readonly changes: readonly Change[];
  /**
   * The failure report, without colour.
   *
   * @example
   * const diff = DiffBuilder.compare('<a>1</a>').withTest('<a>2</a>').build();
   * expect(diff.toString()).toContain("'1' but was '2'");
   */
  toString(): string;
}

/** Compares two documents without asserting anything: `DiffBuilder.compare(control).withTest(test).build()`. */
export class DiffBuilder extends XmlOptionsBuilder {
  private readonly test?: { input: XmlInput };
  private readonly strictness: 'similar' | 'identical' = 'identical';

  private constructor(private readonly control: XmlInput) {
    super({});
  }

  /**
   * Starts from the expected XML.
   *
   * @example
   * const diff = DiffBuilder.compare('<a>1</a>').withTest('<a>2</a>').build();
   * expect(diff.changes).toHaveLength(1);
   */
  static compare(control: XmlInput): DiffBuilder {
    return new DiffBuilder(control);
  }

  /**
   * Sets the received XML.
   *
   * @example
   * const diff = DiffBuilder.compare('<a>1</a>').withTest('<a>2</a>').build();
   * expect(diff.changes).toHaveLength(1);
   */
  withTest(test: XmlInput): this {
    return this.with({ test: { input: test } });
  }

  /**
   * Counts only DIFFERENT outcomes.
   *
   * @example
   * const builder = DiffBuilder.compare('<a>1</a>').withTest('<a><![CDATA[1]]></a>');
   * expect(builder.checkForSimilar().build().hasDifferences()).toBe(false);
   */
  checkForSimilar(): this {
    return this.with({ strictness: 'similar' });
  }

  /**
   * Counts SIMILAR outcomes too. This is the default.
   *
   * @example
   * const builder = DiffBuilder.compare('<a>1</a>').withTest('<a><![CDATA[1]]></a>');
   * expect(builder.checkForIdentical().build().hasDifferences()).toBe(true);
   */
  checkForIdentical(): this {
    return this.with({ strictness: 'identical' });
  }

  /**
   * Runs the comparison.
   *
   * @throws `XmlParseError` for XML that is malformed.
   * @example
   * const diff = DiffBuilder.compare('<a>1</a>').withTest('<a>2</a>').build();
   * expect(diff.changes).toMatchObject([{ kind: 'updated', path: '/a/text()' }]);
   */
  build(): Diff {
    if (!this.test) throw new UsageError('Call withTest(xml) before build().');
    const outcome = compareInputs(this.control, this.test.input, this.options, this.strictness);
    if (outcome && !outcome.passes) return diffFor(outcome);
    return { hasDifferences: () => false, differences: [], changes: [], toString: () => 'No differences.' };
  }
}

refuseSurplusIn(DiffBuilder);
refuseSurplusIn(DiffBuilder.prototype);

function diffFor(outcome: Outcome): Diff {
  const changeSet = once(() => new ChangeSet(outcome));
  const describer = new Describer(outcome.comparator);
  const changes = once(() => changeSet().changes.map((change) => describer.describe(change)));
  const differences = once(() =>
    outcome
      .comparisons()
      .map((comparison) => differenceOf(plainComparisonOf(comparison, outcome.comparator), comparison.result)),
  );
  return {
    hasDifferences: () => true,
    get differences() {
      return differences();
    },
    get changes() {
      return changes();
    },
    toString: once(() => renderReport(reportFailure(changeSet()))),
  };
}
