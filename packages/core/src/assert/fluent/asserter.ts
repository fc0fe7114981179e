import { terminalHasColour } from '../../base/platform';
import { printable } from '../../base/printable';
import { aString, requireShape } from '../../base/shape';
import { markAsOwn, UsageError } from '../../base/usage-error';
import { XmlParseError } from '../../parse/xml-parse-error';
import { type Verdict, verdict } from '../verdict';

/**
 * What an assertion error carries for IDEs. `showDiff` is off because the message has the diff already, and Mocha or
 * Vitest would draw a second one.
 */
export interface FailureDetails {
  expected?: string;
  actual?: string;
  showDiff: false;
}

export type CreateError = (message: string, details: FailureDetails) => Error;

/** Thrown by `assertXml` when an assertion fails. */
export class XmlAssertionError extends Error {
  override readonly name = 'AssertionError';
  /** The expected side of the report's excerpt, if it has one. */
  declare readonly expected?: string;
  /** The received side of the report's excerpt, if it has one. */
  declare readonly actual?: string;

  constructor(message: string, details?: object) {
    super(message);
    // Not enumerable, or Node would print them again after the message.
    for (const [key, value] of Object.entries(details ?? {}))
      Object.defineProperty(this, key, { value, writable: true, configurable: true });
  }
}

/** Turns verdicts into the errors of one assertion library. */
export class Asserter {
  constructor(
    private readonly createError: CreateError = (message, details) => new XmlAssertionError(message, details),
    private readonly wording: { prefix?: string; description?: string; message?: string } = {},
  ) {}

  /** Returns an asserter whose failures start with a description, or have the given message in place of the report. */
  worded(part: 'description' | 'message', text: string): Asserter {
    requireShape(text, aString, `The ${part}`);
    const shown = text.replace(/.+/g, (line) => printable(line, Number.POSITIVE_INFINITY));
    return new Asserter(this.createError, { ...this.wording, [part]: shown });
  }

  assert(result: Verdict, negated = false): void {
    if (result.pass !== negated) return;
    const { message = result.message({ colour: terminalHasColour() }) } = this.wording;
    const error = this.createError(this.labelled(message), {
      ...result.sides(),
      showDiff: false,
    });
    markAsOwn(error);
    throw error;
  }

  /** Asserts the verdict of a check that reads the input, and so may also throw an error about it. */
  check(decide: () => Verdict, negated = false): void {
    this.assert(this.labelling(decide), negated);
  }

  /** Puts the user's label before an error about the input too. In a loop, nothing else tells which document is broken. */
  labelling<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof XmlParseError || error instanceof UsageError) error.message = this.labelled(error.message);
      throw error;
    }
  }

  private labelled(message: string): string {
    const { prefix, description } = this.wording;
    return (prefix ? `${prefix}: ` : '') + (description ? `[${description}] ` : '') + message;
  }

  that(pass: boolean, explain: () => readonly string[]): void {
    this.assert(verdict(pass, explain));
  }
}
