import { groupBy, isElement, namespacesInScope, type XmlNode } from '@xml-expect/core/internal';

/** A name in a message of libxml2: after "Element", "attribute" or "type", or in the list of what is expected. */
const NAME = /(?<=(Element|attribute|type) '|Expected is (?:one of )?\( (?:[^ ]+, )*)(?:\{([^{}]*)\})?([^\s',{}]+)/g;

/**
 * A message with the names as the document would write them at `node`: "o:line" for "{urn:order}line". A name stays in full
 * where its namespace may be the fault.
 */
export function withShortNames(message: string, node: XmlNode): string {
  if (message.includes('No matching global')) return message;
  const scope = [...namespacesInScope(isElement(node) ? node : (node.parent ?? node))];
  const names = [...message.matchAll(NAME)].map(([, role, uri, local]) => ({ role, uri, local }));
  const namesakes = groupBy(
    names.filter(({ role }) => role !== 'type' && role !== 'attribute'),
    ({ local }) => local,
  );
  const hasPlainElement = [...namesakes.values()].flat().some(({ uri }) => uri === undefined);
  let unbound: string | undefined;
  return message.replace(NAME, (whole, role: string | undefined, uri: string | undefined, local: string) => {
    if (uri === undefined || namesakes.get(local)?.some((other) => other.uri !== uri)) return whole;
    const prefixes = scope
      .filter(([prefix, bound]) => bound === uri && (prefix || (role !== 'attribute' && !hasPlainElement)))
      .map(([prefix]) => prefix);
    const prefix = prefixes.find((each) => each === (node.name.prefix ?? '')) ?? prefixes[0];
    if (prefix !== undefined) return prefix ? `${prefix}:${local}` : local;
    // The document has no prefix for this namespace, so we say it once.
    const isRepeated = uri === unbound;
    unbound = uri;
    return isRepeated ? `{…}${local}` : whole;
  });
}
