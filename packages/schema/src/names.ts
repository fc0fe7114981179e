// Reads the names that stand in the values of schemas, WSDLs and `xsi:type`.
import type { XmlNode } from '@xml-expect/core/internal';
import { trim, uriInScope } from '@xml-expect/core/internal';

export const XSD = 'http://www.w3.org/2001/XMLSchema';

/** The namespace and the local part of a name such as "xs:int", by the prefixes that are in scope at `place`. */
export function resolveName(name: string, place: XmlNode | undefined): [uri: string, local: string] {
  const [local = '', prefix = ''] = trim(name).split(':').reverse();
  return [(place && uriInScope(place, prefix)) ?? '', local];
}

/** The local part of a type's name, if that is a built-in type. */
export function builtInType(name: string, place: XmlNode): string | undefined {
  const [uri, local] = resolveName(name, place);
  return uri === XSD ? local : undefined;
}
