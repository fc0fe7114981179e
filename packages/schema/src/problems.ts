import {
  attributeOf,
  cached,
  elementsUnder,
  groupBy,
  isElement,
  isVisibleText,
  once,
  selfContained,
  standingAlone,
  type Tree,
  type XmlNode,
} from '@xml-expect/core/internal';
import { type Diagnostic, SOAP_NAMESPACES, type ValidatorInfo } from './protocol';

// Prepares an element for libxml2, and maps libxml2's complaints back to the nodes of the user's document.

const MARKUP = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>|<([^/][^>]*?)(\/?>)|\n/gs;

/** An element as a text for libxml2, and the way back from a complaint about that text to the user's own nodes. */
export class Submission {
  readonly xml: string;
  private readonly byLine = new Map<number, XmlNode>();
  private readonly childrenByStep = new Map<XmlNode, Map<string, XmlNode[]>>();

  /** To a DTD a declaration is an attribute, so for one the element inherits only those that its names need. */
  constructor(
    tree: Tree,
    readonly top: XmlNode,
    isForDtd: boolean,
  ) {
    const elements = elementsUnder(top);
    const inNames = once(
      () => new Set(elements.flatMap((element) => [element, ...element.attributes].map(({ name }) => name.prefix))),
    );
    const alone = standingAlone(tree, top, (prefix) => !isForDtd || inNames().has(prefix));
    // Of a keyref, libxml2 tells only the line. So each start tag ends on a line of its own.
    let line = 1;
    this.xml = selfContained(alone, 'The received XML').replace(MARKUP, (markup, tag?: string, end?: string) => {
      line += markup.split('\n').length - 1;
      if (tag === undefined) return markup;
      this.byLine.set(++line, elements[this.byLine.size] as XmlNode);
      return `<${tag}\n${end}`;
    });
  }

  /** The node that a complaint is about. Of a reference that leads nowhere, libxml2 may tell only the name and the value. */
  nodeOf(complaint: Diagnostic): XmlNode {
    const [, name, id = ''] = /^IDREFS? attribute (\S+) references an unknown ID "(.*)"$/.exec(complaint.message) ?? [];
    const isIt = (node: XmlNode) => node.name.local === name && node.value.split(/\s+/).includes(id);
    return (
      (name &&
        elementsUnder(this.top)
          .flatMap(({ attributes }) => attributes)
          .find(isIt)) ||
      this.elementOf(complaint)
    );
  }

  /** The attribute or the element whose value a complaint calls invalid, if that is what it says. */
  invalidValueIn(complaint: Diagnostic): XmlNode | undefined {
    const [isAboutValue, key] =
      /^Element '[^']*'(?:, attribute '([^']*)')?: '.*' is not a valid value of/s.exec(complaint.message) ?? [];
    const element = isAboutValue ? this.elementOf(complaint) : undefined;
    return element && key ? attributeOf(element, key) : element;
  }

  private elementOf({ xpath, line }: Diagnostic): XmlNode {
    if (xpath === undefined) return this.byLine.get(line ?? 0) ?? this.top;
    let element = this.top;
    for (const step of xpath.split('/').slice(2)) {
      const [, name = '', position = '1'] = /^(.*?)(?:\[(\d+)\])?$/.exec(step) ?? [];
      const child = this.childrenOf(element).get(name)?.[Number(position) - 1];
      if (!child) break;
      element = child;
    }
    return element;
  }

  /** libxml2 writes an element in a default namespace as "*", and numbers it among all its siblings. */
  private childrenOf(parent: XmlNode): Map<string, XmlNode[]> {
    return cached(this.childrenByStep, parent, () => {
      const elements = parent.children.filter(isElement);
      return groupBy(elements, ({ name }) => (name.uri && !name.prefix ? '*' : name.qualified)).set('*', elements);
    });
  }
}

export interface Fault {
  node: XmlNode;
  message: string;
}

/** The elements to validate, and what is wrong before that. Against a WSDL, they are the content of an envelope's Body. */
export function payloadsOf(
  top: XmlNode,
  { envelopes, notRoots, allowsEmptyBody }: ValidatorInfo,
): { payloads: XmlNode[]; faults: Fault[] } {
  const { uri, local, key } = top.name;
  if (notRoots?.includes(key)) {
    return {
      payloads: [],
      faults: [
        { node: top, message: `Element '${key}': No matching global declaration available for the validation root.` },
      ],
    };
  }
  if (!envelopes || local !== 'Envelope' || !SOAP_NAMESPACES.includes(uri ?? ''))
    return { payloads: [top], faults: [] };
  const bodies = top.children.filter(({ name }) => name.key === `{${uri}}Body`);
  const content = bodies.flatMap(({ children }) => children);
  const payloads = content.filter(isElement);
  const faults = content
    .filter(isVisibleText)
    .map((node) => ({ node, message: 'A SOAP Body holds elements, not text.' }));
  if (bodies.length !== 1)
    faults.push({ node: top, message: `A SOAP envelope has one Body, but this has ${bodies.length}.` });
  else if (payloads.length + faults.length === 0 && !allowsEmptyBody)
    faults.push({
      node: bodies[0] as XmlNode,
      message: 'The SOAP Body is empty, but no operation has an empty message.',
    });
  return { payloads: envelopes.includes(uri ?? '') ? [top, ...payloads] : payloads, faults };
}
