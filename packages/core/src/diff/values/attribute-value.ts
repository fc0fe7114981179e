import { expandedName } from '../../tree/name';
import { uriInScope, type XmlNode } from '../../tree/node';
import { trim } from '../../tree/whitespace';

/** Gives the namespace of a prefix in a value; for '', that of a name without a prefix. Undefined if it is unbound. */
export type ResolvePrefix = (prefix: string) => string | undefined;

/** Resolves prefixes by the declarations around an attribute or a text. */
export const prefixesAt =
  (node: XmlNode): ResolvePrefix =>
  (prefix) =>
    uriInScope(node, prefix);

/** A value that is a name, as `{uri}local`. With an unbound prefix, it stays as it is written. */
function expandValue(value: string, resolve: ResolvePrefix): string {
  const written = trim(value);
  const colon = written.indexOf(':');
  const uri = resolve(written.slice(0, Math.max(0, colon)));
  return uri === undefined ? written : expandedName(uri, written.slice(colon + 1));
}

/** An attribute's value. That of `xsi:type` is a name, so its prefix is resolved. */
export function attributeValue(attribute: XmlNode, resolve = prefixesAt(attribute)): string {
  return attribute.name.role === 'type' ? expandValue(attribute.value, resolve) : attribute.value;
}

/** The value in a form that tells a reference to an unread entity from the same characters as text. */
export function valueWithReferences({ value, children }: XmlNode): string {
  const parts = children.length > 0 ? children.map((part) => part.value) : [value];
  return parts.map((part, index) => (index % 2 === 0 ? part.replaceAll('&', '&amp;') : part)).join('');
}

/**
 * In `xsi:type="p:${xmlunit.ignore}"`, the pattern holds the expected XML's prefix. This writes the received type with
 * that prefix, so that the pattern can match it. It is undefined if the received type is in another namespace.
 */
export function asPatternSees(control: XmlNode, test: XmlNode, resolve: ResolvePrefix): string | undefined {
  const start = control.segments?.[0];
  const prefix = typeof start === 'string' ? /^[^:]*:/.exec(start)?.[0] : undefined;
  if (prefix === undefined || test.name.role !== 'type') return test.value;
  const [namespace, name] = [expandValue(prefix, resolve), attributeValue(test)];
  return name.startsWith(namespace) ? prefix + name.slice(namespace.length) : undefined;
}
