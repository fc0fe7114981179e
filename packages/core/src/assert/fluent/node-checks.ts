import { printable, quoted } from '../../base/printable';
import { aString, requireShape } from '../../base/shape';
import { expandedName } from '../../input/name';
import { realAttributes, type XmlNode } from '../../input/node';
import { Query } from '../../xpath/query';
import { XPathSubject } from '../xpath-subject';
import { expectationFor } from '../xpath-value';

/** By `{uri}local`, by a given or written prefix, or else, as in XMLUnit, by local name alone. */
export function attributeNamed(
  element: XmlNode,
  name: string,
  { options: { namespaces = {} } }: XPathSubject,
): XmlNode | undefined {
  requireShape(name, aString, 'An attribute name');
  const attributes = realAttributes(element);
  const [, prefix = '', local = ''] = /^([^{:]+):(.+)$/.exec(name) ?? [];
  if (prefix && Object.hasOwn(namespaces, prefix))
    return attributes.find((node) => node.name.key === expandedName(namespaces[prefix], local));
  return (
    attributes.find((node) => node.name.key === name || node.name.qualified === name) ??
    attributes.find((node) => node.name.local === name)
  );
}

/** A test for an attribute, and its words. `value` is an argument list, so that a value of `undefined` is an error. */
export function attributeCheck(name: string, value: readonly unknown[], subject: XPathSubject) {
  const expectation = value.length > 0 ? expectationFor(value[0]) : undefined;
  const wanted =
    expectation?.text === undefined
      ? expectation?.phrase.replace(/^be /, 'of ').replace(/^match /, 'matching ')
      : `of ${quoted(expectation.text)}`;
  return {
    phrase: `have the attribute '${printable(String(name))}'${wanted ? ` with a value ${wanted}` : ''}`,
    holds(element: XmlNode): boolean {
      const attribute = attributeNamed(element, name, subject);
      return attribute !== undefined && (expectation?.matches(attribute.value) ?? true);
    },
  };
}

/** Evaluates a further path from nodes that `subject` selected. */
export function relativeTo(subject: XPathSubject, path: string): (node: XmlNode) => XPathSubject {
  const query = new Query(path, subject.options);
  return (node) => new XPathSubject(query, subject.tree, node);
}
