// Joins the parts of an archive into one tree:
//
//   <archive><part name="a.xml"><a/></part><part name="b.png" size="3" sha256="…"/></archive>
//
// Each XML part is parsed by itself, and its nodes are then numbered on. The tree's text is the parts' texts, one after the
// other, and `Tree.parts` says where each starts.

import { cached } from '../../base/groups';
import { pastLimit, type Reading } from '../../parse/xml-parse-error';
import { partAround } from '../../tree/archive-parts';
import { createName } from '../../tree/name';
import {
  ATTRIBUTE,
  createNode,
  DOCTYPE,
  DOCUMENT,
  DOCUMENT_NAME,
  ELEMENT,
  ENTITY_REFERENCE,
  type MutableNode,
  TEXT,
  TEXT_NAME,
  walk,
  type XmlNode,
} from '../../tree/node';
import type { Tree } from '../../tree/tree';
import type { Read } from '../source';
import type { Part } from './parts';

/** An XHTML part may refer to an entity of its external DTD. With this DOCTYPE, the archive's text may do so too. */
const DOCTYPE_FOR_ENTITIES = { name: 'archive', publicId: null, systemId: 'about:legacy-compat', internalSubset: null };

export const treeOfArchive = (parts: readonly Part[], reading: Reading, parse: Parameters<Read>[1]): Tree =>
  new ArchiveBuilder(reading, parse).build(parts);

class ArchiveBuilder {
  /** The root is 0, and 1 is kept for a DOCTYPE. */
  private size = 2;
  private length = 0;
  private readonly texts: string[] = [];
  private readonly starts: { file: string; offset: number }[] = [];
  private readonly archives = new Set<number>();
  private readonly prefixes = new Map<string, Set<string>>();
  private readonly ids = new Set<number>();
  private readonly sections = new Map<XmlNode, readonly XmlNode[]>();
  private hasUnreadEntity = false;

  constructor(
    private readonly reading: Reading,
    private readonly parse: Parameters<Read>[1],
  ) {}

  build(parts: readonly Part[]): Tree {
    const root = createNode(DOCUMENT, DOCUMENT_NAME, '', null, 0, 0);
    this.start(this.reading.file ?? 'archive', '');
    const archive = this.archive(parts, root, 0);
    const doctype = this.hasUnreadEntity ? DOCTYPE_FOR_ENTITIES : undefined;
    root.children = doctype ? [createNode(DOCTYPE, archive.name, '', root, 0, 1), archive] : [archive];
    const { size, prefixes, ids, sections, starts, archives } = this;
    const text = this.texts.join('\n');
    return {
      root,
      size,
      doctype,
      prefixes,
      ids,
      sections,
      defaulted: new Set(),
      text,
      rewritten: true,
      parts: starts,
      archives,
      placeOf: partAround,
    };
  }

  /** Starts the next file of the text, and returns its offset. */
  private start(file: string, text: string): number {
    const offset = this.length;
    this.starts.push({ file, offset });
    // The space keeps a carriage return at the end from forming one line end with the line feed between two files.
    this.texts.push(`${text} `);
    this.length += text.length + 2;
    return offset;
  }

  private element(name: string, attributes: Record<string, string>, parent: XmlNode, offset: number): MutableNode {
    const element = createNode(ELEMENT, createName(name), '', parent, offset, this.size++);
    element.attributes = Object.entries(attributes).map(([key, value]) =>
      createNode(ATTRIBUTE, createName(key), value, element, offset, this.size++),
    );
    return element;
  }

  private archive(parts: readonly Part[], parent: XmlNode, offset: number): XmlNode {
    const archive = this.element('archive', {}, parent, offset);
    this.archives.add(archive.order);
    archive.children = parts.map((part) => this.part(part, archive));
    return archive;
  }

  private part(part: Part, archive: XmlNode): XmlNode {
    const { name, file } = part;
    const offset = this.start(file, 'text' in part ? part.text : '');
    const element = this.element(
      'part',
      part.kind === 'binary' ? { name, size: String(part.size), sha256: part.sha256 } : { name },
      archive,
      offset,
    );
    if (part.kind === 'archive') element.children = [this.archive(part.parts, element, offset)];
    else if (part.kind === 'xml') element.children = this.adopt(part.text, file, element);
    else if (part.kind === 'text' && part.text)
      element.children = [createNode(TEXT, TEXT_NAME, part.text, element, offset, this.size++)];
    if (this.size > this.reading.limits.nodes) throw pastLimit(this.reading, 'nodes');
    return element;
  }

  /** Parses an XML part, and makes its nodes ours. Nobody else has that tree, so we can change them. */
  private adopt(text: string, file: string, parent: XmlNode): XmlNode[] {
    const { label, limits } = this.reading;
    const tree = this.parse(text, { label, limits, file, unshared: true });
    const first = this.size - 1;
    const renumber = (node: MutableNode) => {
      node.order += first;
      node.offset += parent.offset;
      this.hasUnreadEntity ||= node.type === ENTITY_REFERENCE;
    };
    const children = tree.root.children.filter(({ type }) => type !== DOCTYPE);
    for (const child of children) {
      Object.assign(child, { parent });
      walk(child, (node) => {
        renumber(node);
        for (const attribute of node.attributes) {
          renumber(attribute);
          for (const piece of attribute.children) renumber(piece);
        }
      });
    }
    this.size += tree.size - 1;
    for (const order of tree.ids) this.ids.add(order + first);
    for (const entry of tree.sections) this.sections.set(...entry);
    for (const [prefix, uris] of tree.prefixes)
      for (const uri of uris) cached(this.prefixes, prefix, () => new Set()).add(uri);
    return children;
  }
}
