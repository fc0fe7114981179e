import {
  attributeOf,
  cached,
  elementsUnder,
  groupBy,
  isElement,
  once,
  selfContained,
  standingAlone,
  type Tree,
  type XmlNode,
} from '@xml-expect/core/internal';
import { isEnvelope, type Opened, openEnvelope } from './envelope';
import type { Diagnostic, ValidatorInfo } from './protocol';

// Prepares an element for libxml2, and maps libxml2's complaints back to the nodes of the user's document.

const MARKUP = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>|<([^/][^>]*?)(\/?>)|\n/gs;

/**
 * One element, written as the text that libxml2 validates. libxml2 locates each error by a line or a path in that text,
 * and this class finds the node of the user's document that is meant.
 */
export class Submission {
  readonly xml: string;
  private readonly byLine = new Map<number, XmlNode>();
  private readonly childrenByStep = new Map<XmlNode, Map<string, XmlNode[]>>();

  /**
   * The element `top` is written with the namespace declarations of its ancestors. A DTD takes `xmlns:p` for an ordinary
   * attribute and refuses it unless it is declared, so with `isForDtd` we add only the prefixes that names use.
   */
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
    // For a broken keyref, libxml2 gives a line number and no path. We put a line break into each start tag, so that
    // a line number stands for one element.
    let line = 1;
    this.xml = selfContained(alone, 'The received XML').replace(MARKUP, (markup, tag?: string, end?: string) => {
      line += markup.split('\n').length - 1;
      if (tag === undefined) return markup;
      this.byLine.set(++line, elements[this.byLine.size] as XmlNode);
      return `<${tag}\n${end}`;
    });
  }

  /**
   * The node that an error of libxml2 is about. The error for an IDREF without a target may have no place, so we look
   * for the attribute with the name and the value that it quotes.
   */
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

  /** For an error that says "is not a valid value", the attribute or the element that has the value. */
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

/**
 * Picks the elements that libxml2 is to validate: the root, or against a WSDL the children of the SOAP Body. `faults` has
 * what we find wrong on the way, such as an envelope without a Body.
 */
export function payloadsOf(top: XmlNode, tree: Tree, part: ValidatorInfo): Opened {
  const { envelopes, notRoots } = part;
  const { uri, key } = top.name;
  if (notRoots?.includes(key)) {
    return {
      payloads: [],
      faults: [
        { node: top, message: `Element '${key}': No matching global declaration available for the validation root.` },
      ],
    };
  }
  const isSoap = envelopes !== undefined && isEnvelope(top);
  const opened = isSoap ? openEnvelope(top, tree, part) : { payloads: [top], faults: [] };
  const refused = opened.payloads.find(({ name }) => Object.hasOwn(part.refusals ?? {}, name.key))?.name.key;
  if (refused) return { ...opened, refusal: `${refused} cannot be validated, since ${part.refusals?.[refused]}` };
  return isSoap && envelopes.includes(uri ?? '') ? { ...opened, payloads: [top, ...opened.payloads] } : opened;
}
