import { hashText } from '../base/hash';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const MARKUP_COMPATIBILITY = 'http://schemas.openxmlformats.org/markup-compatibility/2006';

/** Namespace declarations and three `xsi:` attributes are not compared like other attributes. */
export type Role = 'plain' | 'xmlns' | 'type' | 'schemaLocation' | 'noNamespaceSchemaLocation';

/** One object serves all nodes of a document that share a name. */
export interface Name {
  /** As written, with its prefix. */
  readonly qualified: string;
  readonly local: string;
  readonly prefix: string | null;
  readonly uri: string | null;
  /** `{uri}local`, or the local name alone when there is no namespace. */
  readonly key: string;
  readonly hash: number;
  readonly role: Role;
  /** Set for `mc:Ignorable` and `mc:Choice`. See `listed-prefixes.ts`. */
  readonly listsPrefixes: boolean;
}

export function createName(qualified: string, uri: string | null = null): Name {
  const colon = qualified.indexOf(':');
  const local = qualified.slice(colon + 1);
  const key = expandedName(uri, local);
  const prefix = colon < 0 ? null : qualified.slice(0, colon);
  const listsPrefixes = uri === MARKUP_COMPATIBILITY && (local === 'Ignorable' || local === 'Choice');
  return { qualified, local, prefix, uri, key, hash: hashText(key), role: roleOf(uri, local), listsPrefixes };
}

export function expandedName(uri: string | null | undefined, local: string): string {
  return uri ? `{${uri}}${local}` : local;
}

/**
 * With `fragments`, a prefix that nothing binds gets this stand-in for a namespace, so that it equals only itself. No
 * real URI has a space.
 */
export const namespaceOfUnbound = (prefix: string): string => `unbound ${prefix}`;

/** Whether a namespace is such a stand-in, which reports must not show as if it were a URI. */
export const isUnbound = (uri: unknown): boolean => typeof uri === 'string' && uri.startsWith('unbound ');

/** The prefix that an attribute of this name declares: '' for the default namespace. */
export function declaredPrefix(qualified: string): string | undefined {
  if (qualified === 'xmlns') return '';
  return qualified.startsWith('xmlns:') ? qualified.slice(6) : undefined;
}

/** The name of the attribute that declares a prefix; with none, the default namespace. */
export function declarationName(prefix: string | null): string {
  return prefix ? `xmlns:${prefix}` : 'xmlns';
}

function roleOf(uri: string | null, local: string): Role {
  if (uri === XMLNS_NAMESPACE) return 'xmlns';
  if (uri !== XSI_NAMESPACE) return 'plain';
  return local === 'type' || local === 'schemaLocation' || local === 'noNamespaceSchemaLocation' ? local : 'plain';
}
