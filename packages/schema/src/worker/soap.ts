// What a WSDL says of SOAP messages, beyond the schemas in its <types>. It is written as more schemas for the same set.

import {
  attributeOf,
  cached,
  elementsUnder,
  escapeAttribute,
  expandedName,
  groupBy,
  isElement,
  type XmlNode,
} from '@xml-expect/core/internal';
import { resolveName, XSD } from '../names';
import { SOAP_NAMESPACES } from '../protocol';
import { type SchemaDocument, WSDL } from './schema-document';

const MIME = 'http://schemas.xmlsoap.org/wsdl/mime/';

const textAt = (element: XmlNode | undefined, name: string) => element && attributeOf(element, name)?.value;
const inside = (parent: XmlNode | undefined, local: string, isSoap = false) =>
  (parent?.children ?? []).filter(
    (node) =>
      isElement(node) &&
      node.name.local === local &&
      (isSoap ? /\/wsdl\/soap(12)?\/$/.test(node.name.uri ?? '') : node.name.uri === WSDL),
  );

/** The namespace and the local part of a name in an attribute. */
const nameIn = (element: XmlNode | undefined, attribute: string) =>
  resolveName(textAt(element, attribute) ?? '', element);

/** One direction of an operation. */
interface Message {
  /** The namespace of its version of SOAP. */
  readonly envelope?: string | undefined;
  /** The parts that go into the Body. */
  readonly parts: readonly XmlNode[];
  /** In the rpc style, the element around them. */
  readonly wrapper?: { uri: string; local: string; isResponse: boolean } | undefined;
  readonly isEncoded?: boolean;
}

function messagesOf(wsdls: readonly SchemaDocument[]): Message[] {
  const all = (kind: string) => wsdls.flatMap(({ root }) => inside(root, kind));
  const byName = (nodes: readonly XmlNode[]) => groupBy(nodes, (node) => textAt(node, 'name'));
  const named = { message: byName(all('message')), portType: byName(all('portType')) };
  const find = (kind: keyof typeof named, [uri, local]: [string, string]) => {
    const namesakes = named[kind].get(local) ?? [];
    return namesakes.find(({ parent }) => textAt(parent ?? undefined, 'targetNamespace') === uri) ?? namesakes[0];
  };
  const partsOf = (direction: XmlNode | undefined) => inside(find('message', nameIn(direction, 'message')), 'part');
  const bindings = all('binding').filter((binding) => inside(binding, 'binding', true).length > 0);
  if (bindings.length === 0) {
    const operations = all('portType').flatMap((portType) => inside(portType, 'operation'));
    return operations
      .flatMap((operation) => [...inside(operation, 'input'), ...inside(operation, 'output')])
      .map((direction) => ({ parts: partsOf(direction) }));
  }

  const messagesIn = (
    binding: XmlNode,
    soap: XmlNode | undefined,
    operation: XmlNode,
    declared: readonly XmlNode[],
  ) => {
    const name = textAt(operation, 'name');
    const style = textAt(inside(operation, 'operation', true)[0], 'style') ?? textAt(soap, 'style');
    return (['input', 'output'] as const).flatMap((direction) =>
      declared
        .flatMap((each) => inside(each, direction))
        .map((abstract): Message => {
          const [bound] = inside(operation, direction);
          // With attachments, the body is declared inside a MIME part.
          const within = bound ? elementsUnder(bound) : [];
          const [body] = within.flatMap((each) => inside(each, 'body', true));
          const attachments = within.filter(({ name }) => name.uri === MIME && /^(content|mimeXml)$/.test(name.local));
          const headers = within
            .flatMap((each) => inside(each, 'header', true))
            .filter((header) => nameIn(header, 'message')[1] === nameIn(abstract, 'message')[1]);
          const listed = textAt(body, 'parts')?.split(/\s+/);
          const isInBody = (part: string | undefined) =>
            listed?.includes(part ?? '') ?? ![...headers, ...attachments].some((each) => textAt(each, 'part') === part);
          const uri = textAt(body, 'namespace') ?? textAt(binding.parent ?? undefined, 'targetNamespace') ?? '';
          const wrapper = {
            uri,
            local: direction === 'input' ? `${name}` : `${name}Response`,
            isResponse: direction === 'output',
          };
          return {
            isEncoded: textAt(body, 'use') === 'encoded',
            envelope: SOAP_NAMESPACES[soap?.name.uri?.endsWith('12/') ? 1 : 0],
            parts: partsOf(abstract).filter((part) => isInBody(textAt(part, 'name'))),
            wrapper: style === 'rpc' ? wrapper : undefined,
          };
        }),
    );
  };
  return bindings.flatMap((binding) => {
    const [soap] = inside(binding, 'binding', true);
    const declared = byName(inside(find('portType', nameIn(binding, 'type')), 'operation'));
    return inside(binding, 'operation').flatMap((operation) =>
      messagesIn(binding, soap, operation, declared.get(textAt(operation, 'name')) ?? []),
    );
  });
}

export const sequenceOf = (content: string) => `<xs:complexType><xs:sequence>${content}</xs:sequence></xs:complexType>`;
export const element = (name: string, content: string, occurs = '') =>
  `<xs:element name="${escapeAttribute(name)}" ${occurs}>${content}</xs:element>`;

/** The element for one part. It has the part's name, and holds a value of the part's type, or else the part's element. */
function accessorFor(part: XmlNode, imports: Set<string>): string {
  const isTyped = textAt(part, 'type') !== undefined;
  const [uri, local] = nameIn(part, isTyped ? 'type' : 'element');
  imports.add(uri);
  const reference = `${isTyped ? 'type' : 'ref'}="${escapeAttribute(local)}" xmlns="${escapeAttribute(uri)}"`;
  const name = textAt(part, 'name') ?? '';
  return isTyped ? element(name, '', reference) : element(name, sequenceOf(`<xs:element ${reference}/>`));
}

export function schemaFor(uri: string, content: string, imports: Iterable<string> = [], more = ''): string {
  const attribute = (name: string, value: string) => (value ? `${name}="${escapeAttribute(value)}"` : '');
  const others = [...imports].filter((other) => other !== uri && other !== XSD);
  const importing = others.map((other) => `<xs:import ${attribute('namespace', other)}/>`).join('');
  return `<xs:schema xmlns:xs="${XSD}" ${attribute('targetNamespace', uri)} ${more}>${importing}${content}</xs:schema>`;
}

/** The schemas for the wrappers of rpc/literal operations, and what else validation must know of the operations. */
export function operationsOf(wsdls: readonly SchemaDocument[], isDeclared: (uri: string, local: string) => boolean) {
  const messages = messagesOf(wsdls);
  const refusals: Record<string, string> = {};
  const byNamespace = new Map<string, { declarations: string[]; imports: Set<string> }>();
  const keyOf = ({ wrapper }: Message) => wrapper && expandedName(wrapper.uri, wrapper.local);
  const elementsOf = (message: Message) => {
    if (message.wrapper) return [keyOf(message) as string];
    const isNamed = message.parts.every((part) => textAt(part, 'element') !== undefined);
    return isNamed ? message.parts.map((part) => expandedName(...nameIn(part, 'element'))) : undefined;
  };
  for (const [key, namesakes] of groupBy(messages, keyOf)) {
    const wrappers = namesakes.flatMap(({ wrapper, isEncoded }) => (wrapper && !isEncoded ? wrapper : []));
    const [wrapper] = wrappers;
    if (key === undefined) continue;
    const imports = new Set<string>();
    const [content = '', other] = new Set(
      namesakes.map(({ parts }) => parts.map((part) => accessorFor(part, imports)).join('')),
    );
    if (!wrapper) refusals[key] = 'its operation is rpc/encoded';
    else if (other !== undefined) refusals[key] = 'several rpc operations have that name';
    else if (isDeclared(wrapper.uri, wrapper.local))
      refusals[key] = 'an rpc operation and an element of the schema both have that name';
    else {
      const schema = cached(byNamespace, wrapper.uri, () => ({ declarations: [], imports: new Set<string>() }));
      schema.declarations.push(element(wrapper.local, sequenceOf(content)));
      for (const uri of imports) schema.imports.add(uri);
    }
  }
  return {
    schemas: [...byNamespace].map(([uri, { declarations, imports }]) => schemaFor(uri, declarations.join(''), imports)),
    messages: messages.map((message) => ({
      envelope: message.envelope,
      elements: elementsOf(message),
      isRpcResponse: message.wrapper?.isResponse,
      isDocumentEncoded: message.isEncoded && !message.wrapper,
    })),
    refusals,
  };
}
