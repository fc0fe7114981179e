import type { Document, Element, Node } from '@xmldom/xmldom';
import { once } from '../base/groups';
import { loadXmldom } from '../base/libraries';
import { loadOnDemand } from '../base/platform';
import {
  CDATA,
  COMMENT,
  DOCTYPE,
  ELEMENT,
  ENTITY_REFERENCE,
  INSTRUCTION,
  isElement,
  isText,
  TEXT,
  walk,
  type XmlNode,
} from '../tree/node';
import { locate } from '../tree/position';
import type { Tree } from '../tree/tree';
import { quoteLiteral } from '../write/escape';
import { requireRoomForDom } from './dom-room';

// This file sets fields of xmldom's nodes, which its public API does not allow for. So the version of xmldom is
// pinned, and test/input/xmldom-fields.test.js holds what we assume of it.

const xmldom = once(() => loadOnDemand(loadXmldom));

export interface DomOptions {
  /** A rewritten form of the tree's root. */
  root?: XmlNode;
  /** Gives each CDATA section a node of its own, as it was written. */
  keepSections?: boolean;

  /** The other side of a comparison, whose DOM must fit into the heap as well. */
  other?: Tree;
}

/** A new xmldom copy of a tree: the node for each `order`, with the Document first. */
export function toDom(tree: Tree, { root = tree.root, keepSections, other }: DomOptions = {}): Node[] {
  requireRoomForDom(other ? [tree, other] : [tree]);
  const document = new (xmldom().DOMImplementation)().createDocument(null, '');
  const { version = '1.0', encoding = null, standalone } = tree.declaration ?? {};
  Object.assign(document, { xmlVersion: version, xmlEncoding: encoding, xmlStandalone: standalone === 'yes' });
  const nodes = new Array<Node>(tree.size);
  nodes[0] = document;

  const place = <Placed extends Node>(dom: Placed, node: XmlNode): Placed => {
    const location = locate(tree, node);
    if (location) {
      dom.lineNumber = location.line;
      dom.columnNumber = location.column;
    }
    nodes[node.order] = dom;
    return dom;
  };

  // A fragment can hold what a Document refuses: text, and several elements.
  const content = root.children.filter((node) => isElement(node) || isText(node) || node.type === ENTITY_REFERENCE);
  const isFragment = content.length > 1 || !content.every(isElement);
  if (isFragment) nodes[0] = document.createDocumentFragment();

  walk(root, (node) => {
    if (node === root) return;
    const parent = nodes[node.parent?.order ?? 0] as Node;
    for (const part of (keepSections && tree.sections.get(node)) || [node]) {
      append(parent, place(createDomNode(document, tree, part), part));
    }
    for (const attribute of node.attributes) {
      const attr = named(document.createAttribute('_'), attribute);
      const { value } = attribute;
      const specified = !tree.defaulted.has(attribute.order);
      Object.assign(attr, { name: attribute.name.qualified, value, nodeValue: value, specified });
      if (tree.ids.has(attribute.order)) Object.assign(attr, { isId: true });
      (nodes[node.order] as Element).setAttributeNodeNS(place(attr, attribute));
    }
  });
  return nodes;
}

function append(parent: Node, child: Node): void {
  if (child.nodeType !== ENTITY_REFERENCE) {
    parent.appendChild(child);
    return;
  }
  // xmldom makes and writes entity references, but appendChild lets none in.
  parent.appendChild(Object.assign(child, { nodeType: TEXT }));
  Object.assign(child, { nodeType: ENTITY_REFERENCE });
}

function createDomNode(document: Document, tree: Tree, node: XmlNode): Node {
  const { value } = node;
  switch (node.type) {
    case ELEMENT:
      return named(document.createElement(node.name.qualified), node);
    case COMMENT:
      return document.createComment(value);
    case INSTRUCTION:
      return document.createProcessingInstruction(node.name.qualified, value);
    case CDATA: {
      // Joined sections can contain "]]>", which createCDATASection refuses.
      const section = document.createCDATASection('');
      section.data = value;
      return section;
    }
    case ENTITY_REFERENCE:
      return Object.assign(document.createEntityReference(node.name.qualified), { nodeValue: value });
    case DOCTYPE: {
      const { publicId, systemId, internalSubset } = tree.doctype ?? {};
      // xmldom keeps the quotes in both identifiers, and relies on them to write the DOCTYPE out.
      const [publicLiteral, systemLiteral] = [publicId, systemId].map((id) => (id ? quoteLiteral(id) : ''));
      const doctype = document.implementation.createDocumentType(
        '_',
        publicLiteral,
        systemLiteral,
        internalSubset ?? '',
      );
      Object.assign(document, { doctype });
      return Object.assign(doctype, {
        name: node.name.qualified,
        nodeName: node.name.qualified,
        ownerDocument: document,
      });
    }
    default:
      return document.createTextNode(value);
  }
}

/**
 * Sets the name of a DOM node directly. The name was checked when it was read, and `createElementNS` would check it
 * again.
 */
function named<Named extends Node>(dom: Named, { name }: XmlNode): Named {
  return Object.assign(dom, {
    nodeName: name.qualified,
    localName: name.local,
    prefix: name.prefix,
    namespaceURI: name.uri,
  });
}
