/** One option that a report suggests. */
export interface Hint {
  /** As it is written in an options object, such as `ignoreComments: true`. */
  readonly source: string;
  /** The words that complete "That stops checking". */
  readonly stopsChecking: string;
}
