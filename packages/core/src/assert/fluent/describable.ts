import { refuseSurplusIn } from '../../base/arguments';
import type { Asserter } from './asserter';

/** What all fluent assertions share. Each method returns a new value, and holds for the rest of that chain. */
export class Describable {
  /** @internal */
  constructor(protected readonly asserter: Asserter) {}

  /**
   * Puts a description, in brackets, before the message of a failure, or of an error for malformed XML.
   *
   * @example
   * assertXml('<a/>').as('the reply').hasXPath('/a');
   */
  as(description: string): this {
    return this.assertingBy(this.asserter.worded('description', description));
  }

  /**
   * The same as `as`.
   *
   * @example
   * assertXml('<a/>').describedAs('the reply').hasXPath('/a');
   */
  describedAs(description: string): this {
    return this.as(description);
  }

  /**
   * Replaces the message of a failure.
   *
   * @example
   * assertXml('<a/>').withFailMessage('There is no reply.').hasXPath('/a');
   */
  withFailMessage(message: string): this {
    return this.assertingBy(this.asserter.worded('message', message));
  }

  private assertingBy(asserter: Asserter): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { asserter });
  }
}

refuseSurplusIn(Describable.prototype);
