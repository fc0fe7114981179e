import { keepingOneInstance } from '../base/groups';
import { printable } from '../base/printable';
import { withoutMargins } from '../tree/indentation';
import { resolveLimits } from '../tree/limits';
import { CDATA, isElement, isVisibleText, type MutableNode, TEXT, type XmlNode } from '../tree/node';
import type { Tree } from '../tree/tree';
import { isSpace, skipSpace } from '../tree/whitespace';
import { applyDtd } from './dtd/apply-dtd';
import { type Dtd, readDtd, readExternalSubset } from './dtd/dtd';
import { Entities, MARK, PREDEFINED } from './dtd/entities';
import { refuseMultipart, requireMarkup, withHtmlNote } from './not-xml';
import { explainSyntaxError } from './syntax-causes';
import { createTokenizer } from './tokenizer';
import { type RawAttribute, TreeBuilder } from './tree-builder';
import { malformed, orAllowFragments, pastLimit, type Reading } from './xml-parse-error';

// Parses a text into a tree. saxes supplies the tokens, and we add the DTD, entities, namespaces and fragments.

const keepOneInstance = keepingOneInstance(
  () => new DocumentParser('', { label: '', limits: resolveLimits(undefined) }),
);

export function parseText(source: string, given: Reading): Tree {
  keepOneInstance();
  if (source.length > given.limits.size) throw pastLimit(given, 'size');
  const text = source.startsWith('\uFEFF') ? source.slice(1) : source;
  const reading = given.fragments !== undefined && /^\s*<\?xml\s/.test(text) ? asWholeDocument(given) : given;
  requireMarkup(text, reading);
  if (!text.isWellFormed()) {
    throw malformed(reading, text, text.search(/\p{Surrogate}/u), 'half of a surrogate pair is not a character');
  }
  try {
    if (text[skipSpace(text, 0)] === '<') return new DocumentParser(text, reading).parse();
  } catch (error) {
    if (!(error instanceof NotWhole)) throw error;
  }
  try {
    return finishFragment(new DocumentParser(text, reading, true).parse(), reading);
  } catch (error) {
    refuseMultipart(text, reading);
    throw error;
  }
}

/** An XML declaration says that a text is a whole document, whatever the option `fragments` allows. */
function asWholeDocument(reading: Reading): Reading {
  return {
    ...reading,
    fragments: false,
    isDeclared: true,
    inherited: reading.isExpected ? reading.inherited : undefined,
  };
}

/**
 * Thrown inside the parser when the text is no whole document but may be a fragment, so that it is parsed again as one.
 */
class NotWhole extends Error {}

/** Refuses text at the top level unless `fragments` allows it, and drops the blanks around the elements. */
function finishFragment(tree: Tree, reading: Reading): Tree {
  const words = tree.root.children.find(isVisibleText);
  if (words && !reading.fragments) {
    throw malformed(reading, tree.text, words.offset, `there is text outside the elements${orAllowFragments(reading)}`);
  }
  (tree.root as MutableNode).children = withoutMargins(tree.root);
  return tree;
}

/** Where the DOCTYPE starts, if only comments and instructions come before it. */
function findDoctype(text: string): number | undefined {
  for (let index = skipSpace(text, 0); ; ) {
    if (text.startsWith('<!DOCTYPE', index)) return index;
    const terminator = text.startsWith('<?', index) ? '?>' : text.startsWith('<!--', index) ? '-->' : undefined;
    const end = terminator ? text.indexOf(terminator, index + 2) : -1;
    if (!terminator || end < 0) return undefined;
    index = skipSpace(text, end + terminator.length);
  }
}

class DocumentParser {
  private readonly builder: TreeBuilder;
  private readonly entities: Entities;
  /** Undefined if there is no DTD. */
  private declared: Dtd['attributes'] | undefined;

  constructor(
    private readonly text: string,
    private readonly reading: Reading,
    /** Set to read everything after the prolog as if it were the content of an element. */
    private readonly isPiece = false,
  ) {
    const version = /^\s*<\?xml\s+version\s*=\s*["']1\.1["']/.test(text) ? '1.1' : '1.0';
    this.builder = new TreeBuilder(reading, text);
    this.entities = new Entities(reading, text, version);
  }

  parse(): Tree {
    const { text, builder } = this;
    const start = this.reading.allowsLeadingSpace ? skipSpace(text, 0) : 0;
    const { tokenizer, skipTo, readContent } = this.listen(text, start);
    const doctypeStart = findDoctype(text);
    let rest = start;
    if (doctypeStart !== undefined) {
      // We read the DOCTYPE ourselves, since saxes only skips it, and not always to its true end. saxes gets as many
      // spaces instead, so that offsets stay right.
      tokenizer.write(`${text.slice(start, doctypeStart)} `);
      const dtd = readDtd(text, doctypeStart, this.entities, builder.declaration?.standalone === 'yes');
      this.declared = dtd.attributes;
      builder.addDoctype(dtd.doctype, doctypeStart);
      skipTo(skipSpace(text, dtd.end));
      tokenizer.write(' '.repeat(dtd.end - doctypeStart - 1));
      rest = dtd.end;
    } else if (this.isPiece) {
      const declaration = /^<\?xml\s[^>]*>/.exec(text.slice(start, start + 1000))?.[0] ?? '';
      tokenizer.write(declaration);
      rest = declaration ? start + declaration.length : 0;
    }
    const { externalSubset, doctype } = this.reading;
    if (doctype && doctypeStart === undefined && /&(?!#|(amp|lt|gt|quot|apos);)/.test(text)) {
      // A piece inherits only the entities. A default attribute would be checked though the piece does not have it.
      this.entities.incomplete = doctype.systemId !== null;
      readExternalSubset(doctype.internalSubset ?? '', this.entities);
      this.declared = new Map();
    }
    if (externalSubset) this.declared = readExternalSubset(externalSubset, this.entities, this.declared);
    if (this.isPiece) readContent(rest);
    else tokenizer.write(text.slice(rest));
    tokenizer.close();
    return builder.finish();
  }

  /**
   * A tokenizer that feeds the builder with `text` from `start` on. The text is the document's, or that of an entity
   * inside a wrapper element, whose nodes all take the place of the reference.
   */
  private listen(text: string, start: number, entity?: { name: string; offset: number }) {
    const { builder, entities } = this;
    // saxes passes over leading whitespace in silence.
    let tokenStart = skipSpace(text, start);
    let attributeEnd = -1;
    let attributes: RawAttribute[] = [];
    let depth = 0;
    let shift = start;
    let isEnding = false;
    const isWrapped = entity !== undefined || this.isPiece;
    let lastClosed: XmlNode | undefined;
    // saxes counts a chunk twice in its position once it has read it, so the position is capped at the end of the text.
    const position = () => Math.min(shift + tokenizer.position, text.length);
    const endToken = (end: number) => {
      const offset = entity?.offset ?? tokenStart;
      tokenStart = end;
      return offset;
    };

    const tokenizer = createTokenizer(entities.version, (message) => {
      if (entity) builder.fail(`the entity "&${printable(entity.name)};" is not well-formed by itself`, entity.offset);
      // saxes closes an element before it checks the end tag's name.
      const mismatched = !isEnding && message.startsWith('unexpected close');
      const open = mismatched ? lastClosed : isElement(builder.current) ? builder.current : undefined;
      const stop = { text, tokenStart: mismatched ? position() : tokenStart, position: position(), open };
      const { cause, offset, suitsFragment } = explainSyntaxError(isEnding ? 'unexpected end' : message, stop);
      const { reading } = this;
      const mayBePiece = reading.fragments || (reading.allowsSiblings && builder.hasNodes);
      if (suitsFragment && mayBePiece && !this.isPiece) throw new NotWhole();
      return builder.fail(withHtmlNote(cause, text) + (suitsFragment ? orAllowFragments(reading) : ''), offset);
    });
    tokenizer.ENTITIES = new Proxy(
      {},
      {
        get: (_, name: string) =>
          PREDEFINED.get(name) ??
          this.markEntity(name, entity?.offset ?? text.lastIndexOf('&', position() - name.length - 1)),
      },
    );

    tokenizer.on('xmldecl', (declaration) => {
      builder.declaration = declaration;
      endToken(position());
    });
    tokenizer.on('doctype', () => builder.fail('a document has at most one DOCTYPE, before its root', tokenStart));
    tokenizer.on('text', (value) => {
      // saxes checks text outside the root only after reporting it, and the error must point at its start.
      if (depth === 0 && skipSpace(value, 0) < value.length) return;
      const offset = endToken(position() - 1);
      if (depth === 0) return;
      if (this.declared) this.addMarkedText(value, offset, entity === undefined);
      else builder.addText(value, TEXT, offset);
    });
    tokenizer.on('cdata', (value) => builder.addText(value, CDATA, endToken(position())));
    // A comment is reported before its last ">".
    tokenizer.on('comment', (value) => builder.addComment(value, endToken(position() + 1)));
    tokenizer.on('processinginstruction', ({ target, body }) => {
      const spaced = isSpace(text.charCodeAt(tokenStart + target.length + 2));
      const offset = endToken(position());
      if (target.includes(':')) builder.fail('the name of a processing instruction cannot contain a colon', offset);
      if (body !== '' && !spaced) builder.fail('a space must follow the name of a processing instruction', offset);
      builder.addInstruction(target, body, offset);
    });
    tokenizer.on('attribute', ({ name, value }) => {
      let offset = attributeEnd;
      if (offset < tokenStart)
        for (offset = tokenStart; !isSpace(text.charCodeAt(offset)) && offset < position(); ) offset++;
      attributes.push({ name, value, offset: entity?.offset ?? skipSpace(text, offset) });
      attributeEnd = position();
    });
    tokenizer.on('opentag', ({ name }) => {
      const offset = endToken(position());
      if (depth++ === 0 && isWrapped) return;
      if (this.declared) applyDtd(attributes, this.declared.get(name), entities, offset);
      builder.open(name, attributes, offset);
      if (attributes.length > 0) attributes = [];
    });
    tokenizer.on('closetag', () => {
      endToken(position());
      const isWrapper = --depth === 0 && isWrapped;
      lastClosed = isWrapper ? undefined : builder.current;
      if (!isWrapper) builder.close();
    });

    const readContent = (from: number) => {
      tokenizer.write('<_>');
      // From here on, saxes' position is off by the prolog that it has been given, and by the three characters of the
      // wrapper tag.
      shift = from - (from > start ? from - start : 0) - 3;
      endToken(from);
      tokenizer.write(text.slice(from));
      isEnding = true;
      if (depth === 1) tokenizer.write('</_>');
    };

    return { tokenizer, skipTo: endToken, readContent };
  }

  private markEntity(name: string, offset: number): string {
    this.entities.lookUp(name, offset);
    return MARK + name + MARK;
  }

  /**
   * Adds a text and expands the entities in it. Nodes from an entity get the offset of the reference. `isOwn` is set
   * for the document's own text, in which that offset can be looked up.
   */
  private addMarkedText(marked: string, start: number, isOwn = false): void {
    let offset = start;
    if (!this.declared || !marked.includes(MARK)) {
      this.builder.addText(marked, TEXT, offset);
      return;
    }
    for (const [index, part] of marked.split(MARK).entries()) {
      if (index % 2 === 0) this.builder.addText(part, TEXT, offset);
      else {
        if (isOwn) offset = this.text.indexOf(`&${part};`, offset);
        this.addEntity(part, offset);
        if (isOwn) offset += part.length + 2;
      }
    }
  }

  private addEntity(name: string, offset: number): void {
    const replacement = this.entities.lookUp(name, offset);
    if (replacement === undefined) {
      this.builder.addEntityReference(name, offset);
      return;
    }
    this.entities.expand(`&${name};`, replacement, offset, () => {
      if (/<|]]>/.test(replacement)) {
        const wrapped = `<_>${replacement}</_>`;
        this.listen(wrapped, 0, { name, offset }).tokenizer.write(wrapped).close();
      } else this.addMarkedText(this.entities.markReferences(replacement, offset), offset);
    });
  }
}
