import { originalOf, uriInScope, type XmlNode } from './node';

// In Office files, `mc:Ignorable` and the `Requires` of `mc:Choice` list prefixes. Office refuses a file in which one of those
// has no declaration, so the declaration counts even if no name uses it.

/** The prefixes that an attribute lists, if it is one of those two. */
export function listedPrefixes({ name, parent, value }: XmlNode): string[] {
  const isList = name.listsPrefixes
    ? name.local === 'Ignorable'
    : name.key === 'Requires' && parent?.name.listsPrefixes;
  return (isList && value.match(/\S+/g)) || [];
}

/** The first prefix that both attributes list, and that the received XML does not bind as the expected XML does. */
export function misboundPrefix(
  control: XmlNode,
  test: XmlNode,
): { prefix: string; expected: string; received: string | undefined } | undefined {
  for (const prefix of listedPrefixes(control)) {
    const [expected, received] = [control, test].map((node) => uriInScope(originalOf(node), prefix));
    if (expected && expected !== received && listedPrefixes(test).includes(prefix))
      return { prefix, expected, received };
  }
  return undefined;
}
