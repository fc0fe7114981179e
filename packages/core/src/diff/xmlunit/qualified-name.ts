import { describeValue } from '../../base/printable';
import { UsageError } from '../../base/usage-error';
import { expandedName } from '../../tree/name';

/** A name in a namespace. The string `{uri}local` means the same. */
export interface QName {
  readonly namespaceURI?: string | null | undefined;
  readonly localName: string;
}

/** The `{uri}local` form of a name that a user gave. */
export function keyOfName(name: string | QName): string {
  if (typeof name === 'string') return name.replace(/^\{\}/, '');
  if (typeof name?.localName === 'string') return expandedName(name.namespaceURI, name.localName);
  throw new UsageError(`A name must be a string or { namespaceURI, localName }, but is ${describeValue(name)}.`);
}
