import {
  ATTRIBUTE,
  DOCTYPE,
  DOCUMENT,
  ELEMENT,
  INSTRUCTION,
  isDeclaration,
  isText,
  kindOf,
  type XmlNode,
} from '../tree/node';
import type { XmlDeclaration } from '../tree/tree';
import { declarationMarkup } from '../write/serialize';
import type { ComparedDocument } from './compared-document';
import type { ComparedValue, ComparisonType } from './comparison';
import type { ComparisonPolicy } from './comparison-policy';

/** Records one comparison. Like each method below, it returns false if comparing is to stop. */
export type Note = (
  type: ComparisonType,
  control: XmlNode,
  controlValue: ComparedValue,
  test: XmlNode,
  testValue: ComparedValue,
  equal?: boolean,
) => boolean;

/**
 * Compares the type, name, value and attributes of two nodes, in XMLUnit's order. The engine compares their children.
 */
export class NodeComparer {
  constructor(
    private readonly policy: ComparisonPolicy,
    private readonly note: Note,
  ) {}

  compare(control: XmlNode, test: XmlNode, controlChildren: number, testChildren: number): boolean {
    const { note, policy } = this;
    const sameType = control.type === test.type || (policy.hasPattern(control) && isText(control) && isText(test));
    const countsChildren = control.type !== ATTRIBUTE && !policy.isPartial;
    return (
      note('NODE_TYPE', control, control.type, test, test.type, sameType) &&
      note('NAMESPACE_URI', control, control.name.uri, test, test.name.uri) &&
      note('NAMESPACE_PREFIX', control, control.name.prefix, test, test.name.prefix) &&
      (!countsChildren || note('CHILD_NODELIST_LENGTH', control, controlChildren, test, testChildren)) &&
      // Only a user's node matcher can pair nodes of different kinds.
      (kindOf(control) !== kindOf(test) || this.compareByKind(control, test))
    );
  }

  private compareByKind(control: XmlNode, test: XmlNode): boolean {
    switch (control.type) {
      case ELEMENT:
        return (
          this.note('ELEMENT_TAG_NAME', control, control.name.local, test, test.name.local) &&
          this.compareAttributes(control, test) &&
          (!this.policy.refusesEmptiness(control, test) || this.note('TEXT_VALUE', control, '', test, '', false))
        );
      case ATTRIBUTE:
        return this.compareAttributeValues(control, test);
      case DOCUMENT:
        return this.compareDocuments(control, test);
      case DOCTYPE:
        return this.compareDoctypes(control, test);
      case INSTRUCTION:
        return (
          this.note('PROCESSING_INSTRUCTION_TARGET', control, control.name.qualified, test, test.name.qualified) &&
          this.compareValues('PROCESSING_INSTRUCTION_DATA', control, test)
        );
      default:
        return this.compareValues('TEXT_VALUE', control, test);
    }
  }

  private compareValues(type: ComparisonType, control: XmlNode, test: XmlNode): boolean {
    const [expected, received] = this.policy.comparedValues(control, test);
    return this.note(type, control, expected, test, received, this.policy.accepts(control, test));
  }

  private compareDocuments(control: XmlNode, test: XmlNode): boolean {
    const { note } = this;
    const [controlDoctype, testDoctype] = [control, test].map(({ children }) =>
      children.find(({ type }) => type === DOCTYPE),
    );

    return (
      note('HAS_DOCTYPE_DECLARATION', control, Boolean(controlDoctype), test, Boolean(testDoctype)) &&
      (!controlDoctype || !testDoctype || this.compare(controlDoctype, testDoctype, 0, 0)) &&
      this.compareDeclarations(control, test)
    );
  }

  private compareDeclarations(control: XmlNode, test: XmlNode): boolean {
    const { note, policy } = this;
    const [expected, received] = [policy.control.declaration, policy.test.declaration];
    const isLiteral = policy.alsoCompares('prolog');
    if (isLiteral && !expected !== !received) {
      const written = (declaration?: XmlDeclaration) => (declaration ? declarationMarkup(declaration) : null);
      return note('XML_VERSION', control, written(expected), test, written(received));
    }
    const standalone = (declaration?: XmlDeclaration) =>
      isLiteral ? (declaration?.standalone ?? null) : declaration?.standalone === 'yes';
    // XML says that case does not count in the name of an encoding.
    const isSameEncoding = expected?.encoding?.toLowerCase() === received?.encoding?.toLowerCase();
    return (
      note('XML_VERSION', control, expected?.version ?? '1.0', test, received?.version ?? '1.0') &&
      note('XML_STANDALONE', control, standalone(expected), test, standalone(received)) &&
      note('XML_ENCODING', control, expected?.encoding ?? null, test, received?.encoding ?? null, isSameEncoding)
    );
  }

  private compareDoctypes(control: XmlNode, test: XmlNode): boolean {
    const [expected, received] = [this.policy.control.tree.doctype, this.policy.test.tree.doctype];
    return (
      this.note('DOCTYPE_NAME', control, control.name.qualified, test, test.name.qualified) &&
      this.note('DOCTYPE_PUBLIC_ID', control, expected?.publicId ?? null, test, received?.publicId ?? null) &&
      this.note('DOCTYPE_SYSTEM_ID', control, expected?.systemId ?? null, test, received?.systemId ?? null) &&
      (!this.policy.alsoCompares('prolog') ||
        this.note('TEXT_VALUE', control, expected?.internalSubset ?? '', test, received?.internalSubset ?? ''))
    );
  }

  private compareAttributes(control: XmlNode, test: XmlNode): boolean {
    const { note, policy } = this;
    const [controls, tests] = policy.attributesOf(control, test);
    const withDeclarations = policy.alsoCompares('namespaceDeclarations');
    const [inControl, inTest] = [lookUpIn(controls), lookUpIn(tests)];
    const [expected, received] = [byRole(controls, withDeclarations), byRole(tests, withDeclarations)];

    const compareLocation = (type: ComparisonType, first?: XmlNode, second?: XmlNode) => {
      const equal = first && second ? policy.accepts(first, second) : first === second;
      return note(type, control, first?.value ?? null, test, second?.value ?? null, equal);
    };
    const lookUp = (first?: XmlNode, second?: XmlNode) =>
      note('ATTR_NAME_LOOKUP', first ?? control, first?.name.key ?? null, second ?? test, second?.name.key ?? null);

    if (!note('ELEMENT_NUM_ATTRIBUTES', control, expected.plain.length, test, received.plain.length)) return false;
    if ((expected.type ?? received.type) && !lookUp(expected.type, received.type)) return false;
    if (expected.type && received.type && !this.compareAttributeValues(expected.type, received.type)) return false;
    if (!compareLocation('SCHEMA_LOCATION', expected.schemaLocation, received.schemaLocation)) return false;
    if (
      !compareLocation(
        'NO_NAMESPACE_SCHEMA_LOCATION',
        expected.noNamespaceSchemaLocation,
        received.noNamespaceSchemaLocation,
      )
    )
      return false;
    for (const attribute of expected.plain) {
      const counterpart = inTest(attribute);
      if (!lookUp(attribute, counterpart) || (counterpart && !this.compare(attribute, counterpart, 0, 0))) return false;
    }
    if (!received.plain.every((attribute) => lookUp(inControl(attribute), attribute))) return false;
    if (!policy.alsoCompares('attributeOrder')) return true;

    // Only written attributes have an order. A DTD's defaults have none, and a DOM does not keep the position of
    // namespace declarations.
    const areTexts = policy.control.tree.text !== undefined && policy.test.tree.text !== undefined;
    const hasPlace = (node: XmlNode, { tree }: ComparedDocument) =>
      !tree.defaulted.has(node.order) && (!isDeclaration(node) || (withDeclarations && areTexts));
    const inOrder = controls
      .filter((node) => hasPlace(node, policy.control))
      .flatMap((node) => inTest(node) ?? [])
      .filter((node) => hasPlace(node, policy.test));
    const names = (nodes: readonly XmlNode[]) => nodes.map(({ name }) => name.qualified).join(' ');
    return note(
      'ATTR_NAME_LOOKUP',
      control,
      names(inOrder),
      test,
      names(inOrder.toSorted((a, b) => a.order - b.order)),
    );
  }

  private compareAttributeValues(control: XmlNode, test: XmlNode): boolean {
    const { policy } = this;
    const [expectedIsGiven, receivedIsGiven] = [
      !policy.control.tree.defaulted.has(control.order),
      !policy.test.tree.defaulted.has(test.order),
    ];
    return (
      this.note('ATTR_VALUE_EXPLICITLY_SPECIFIED', control, expectedIsGiven, test, receivedIsGiven) &&
      this.compareValues('ATTR_VALUE', control, test)
    );
  }
}

const WORTH_A_MAP = 16;

/** An element's attributes, with the three of `xsi:` that XMLUnit compares in their own way set apart. */
type ByRole = { plain: readonly XmlNode[] } & Partial<
  Record<'type' | 'schemaLocation' | 'noNamespaceSchemaLocation', XmlNode>
>;

function byRole(attributes: readonly XmlNode[], withDeclarations: boolean): ByRole {
  const isPlain = ({ name: { role } }: XmlNode) => role === 'plain' || (withDeclarations && role === 'xmlns');
  if (attributes.every(isPlain)) return { plain: attributes };
  const sorted: ByRole = { plain: attributes.filter(isPlain) };
  for (const attribute of attributes) {
    const { role } = attribute.name;
    if (role !== 'plain' && role !== 'xmlns') sorted[role] = attribute;
  }
  return sorted;
}

/**
 * Returns a function that finds the attribute with the same name as one from the other side. Only long lists are worth
 * a map.
 */
export function lookUpIn(attributes: readonly XmlNode[]): (other: XmlNode) => XmlNode | undefined {
  const byKey =
    attributes.length > WORTH_A_MAP
      ? new Map(attributes.map((attribute) => [attribute.name.key, attribute]))
      : undefined;
  return ({ name: { key, role } }) => {
    const found = byKey ? byKey.get(key) : attributes.find(({ name }) => name.key === key);
    return found?.name.role === role ? found : undefined;
  };
}
