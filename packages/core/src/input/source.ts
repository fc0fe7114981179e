import { refuseSurplusIn } from '../base/arguments';
import type { Reading } from '../parse/xml-parse-error';
import { collapsing, removeComments, trimming, withoutBlankText } from '../tree/cleanups';
import { isElement } from '../tree/node';
import { type Edit, rewrite, standalone } from '../tree/rewrite';
import type { DomNode, Tree } from '../tree/tree';

/** Anything that an assertion takes as XML. */
export type XmlInput =
  | string
  | ArrayBufferLike
  | ArrayBufferView
  | { readonly href: string; readonly protocol: string }
  | DomNode
  | XmlSource
  | { toXml(): unknown }
  | { toXML(): unknown };

/**
 * The key of the method that reads a source. It is a registered symbol, since a test run may load both our ES module
 * and our CommonJS build.
 */
export const READ = Symbol.for('xml-expect.read');

/** The key of the method that gives a source's text without parsing it. Only sources that are plain text have it. */
export const TEXT_OF = Symbol.for('xml-expect.text');

/** The key of the method that gives the parts of an archive without parsing them. */
export const PARTS_OF = Symbol.for('xml-expect.parts');

export type Read = (reading: Reading, parse: (text: string, reading: Reading) => Tree) => Tree;

/** XML from `Input` or the `xml` tag. Each method returns a new source and leaves the original alone. */
export class XmlSource {
  /** @internal */
  constructor(read: Read) {
    Object.defineProperty(this, READ, { value: read });
  }

  /**
   * This source itself. It lets XMLUnit's `Input.from(x).build()` work unchanged.
   *
   * @example
   * expect(Input.from('<a/>').build()).toBeIdenticalXml('<a/>');
   */
  build(): this {
    return this;
  }

  /**
   * The same XML without its comments.
   *
   * @example
   * expect(Input.from('<a><!-- note --></a>').withoutComments()).toBeIdenticalXml('<a/>');
   */
  withoutComments(): XmlSource {
    return edited(this, removeComments);
  }

  /**
   * The same XML with each text trimmed, and without those that were blank.
   *
   * @example
   * expect(Input.from('<a> tea </a>').withWhitespaceStripped()).toBeIdenticalXml('<a>tea</a>');
   */
  withWhitespaceStripped(): XmlSource {
    return edited(this, trimming.edit);
  }

  /**
   * The same XML with each run of whitespace in its texts collapsed to one space.
   *
   * @example
   * expect(Input.from('<a>green   tea</a>').withWhitespaceNormalized()).toBeIdenticalXml('<a>green tea</a>');
   */
  withWhitespaceNormalized(): XmlSource {
    return edited(this, collapsing.edit);
  }

  /**
   * The same XML without its blank texts.
   *
   * @example
   * expect(Input.from('<a> <b/> </a>').withElementContentWhitespaceStripped()).toBeIdenticalXml('<a><b/></a>');
   */
  withElementContentWhitespaceStripped(): XmlSource {
    return edited(this, withoutBlankText.edit);
  }

  /**
   * The same XML with adjacent texts joined and empty ones dropped, which is how every input is read.
   *
   * @example
   * expect(Input.from('<a>tea</a>').normalized()).toBeIdenticalXml('<a>tea</a>');
   */
  normalized(): XmlSource {
    return new XmlSource(readerOf(this));
  }
}

refuseSurplusIn(XmlSource.prototype);

export interface LoadedText {
  text: string;
  file?: string | undefined;
}

/** A source that is plain text, and perhaps has a file's name. */
export function textSource(load: (reading: Reading) => LoadedText): XmlSource {
  const source = new XmlSource((reading, parse) => {
    const { text, file } = load(reading);
    return parse(text, { ...reading, file });
  });
  return Object.defineProperty(source, TEXT_OF, { value: load });
}

export function readerOf(source: object): Read {
  return (source as Record<typeof READ, Read>)[READ];
}

/** For the other packages, which cannot see the constructor. */
export const sourceReading = (read: Read): XmlSource => new XmlSource(read);

function edited(source: XmlSource, edit: Edit): XmlSource {
  return new XmlSource((reading, parse) => {
    const tree = readerOf(source)(reading, parse);
    const root = standalone(rewrite(tree.root, [edit]));
    return {
      ...tree,
      root,
      rewritten: true,
      origins: undefined,
      context: tree.context && root.children.find(isElement),
    };
  });
}
