import type { ReadOptions } from '../input/read';
import { readReceived } from '../input/read';
import { XmlParseError } from '../parse/xml-parse-error';
import { textOf } from '../write/serialize';
import { preview } from './failure';
import { mergeWellFormedOptions } from './options/merge';
import { type Call, type Verdict, verdict } from './verdict';

// A project that allows fragments still wants to know whether something is a document, so its default does not apply.
export const checkWellFormed = (received: unknown, { defaults: { limits } }: Call, given?: unknown): Verdict =>
  canBeRead(received, mergeWellFormedOptions({ limits }, given));

export const checkWellFormedFragment = (received: unknown, { defaults: { limits } }: Call, given?: unknown): Verdict =>
  canBeRead(received, mergeWellFormedOptions({ limits, fragments: true }, given));

function canBeRead(received: unknown, given: ReadOptions): Verdict {
  const options = { ...given, cache: true };
  try {
    const tree = readReceived(received, options);
    // A DOM can hold names and characters that no XML text can.
    if (tree.text === undefined) readReceived(textOf(tree), options);
    return verdict(true, () => ['Expected the XML to be malformed, but it is well-formed:', '', ...preview(tree)]);
  } catch (error) {
    if (error instanceof XmlParseError && error.reason === 'malformed')
      return verdict(false, () => error.message.split('\n'));
    throw error;
  }
}
