import { fileURLToPath } from 'node:url';
import type { Limits } from '@xml-expect/core';
import {
  isPlainObject,
  loadText,
  readLabelled,
  requireNode,
  resolveLimits,
  type Tree,
  textOf,
  urlOfFile,
} from '@xml-expect/core/internal';
import { readingFiles, textOfFile } from './reading-files';
import { loadSaxon, type SaxonError, sefText, sourceDocument, withLinesKept } from './saxon';
import { explain, XsltError } from './xslt-error';

type Parameters = ReadonlyMap<string, unknown>;

// The result tree is what counts, so these override `xsl:output`. Serializing keeps disable-output-escaping at work.
const OUTPUT = {
  method: 'xml',
  version: '1.0',
  encoding: 'utf-8',
  indent: false,
  standalone: null,
  'omit-xml-declaration': true,
  'byte-order-mark': false,
  'undeclare-prefixes': false,
};

/** The latest compiled stylesheets by their text. SaxonJS prepares the object on its first use. */
const recent = new Map<string, object>();
const MAX_RECENT = 4;

/** XSLT source, or what `xslt3 -export` has compiled. */
export class Stylesheet {
  readonly file: string | undefined;
  readonly url: string;
  /** Absent for a compiled one. */
  readonly tree: Tree | undefined;
  /** Its own text, and that of each file that it has read. */
  readonly texts = new Set<string>();
  private readonly text: string;
  private readonly compiled: object | undefined;
  /** What the first transformation from source compiled, as text. */
  private kept: string | undefined;

  constructor(
    input: unknown,
    private readonly limits: Limits | undefined,
  ) {
    requireNode('XSLT');
    const label = 'The stylesheet';
    const isCompiled = isPlainObject(input) && input.N === 'package';
    const loaded = isCompiled ? { text: sefText(input) } : loadText(input, { label, limits: resolveLimits(limits) });
    if (loaded && /^\s*\{/.test(loaded.text)) {
      this.text = loaded.text;
      this.compiled = compiledFrom(loaded.text);
    } else {
      this.tree = readLabelled(input, label, { limits }, true);
      this.text = this.tree.doctype ? withLinesKept(this.tree, label) : withoutDeclaration(textOf(this.tree));
    }
    this.file = this.tree?.file ?? (loaded as { file?: string } | undefined)?.file;
    this.url = urlOfFile(this.file ?? 'stylesheet.xsl');
    this.texts.add(this.text);
  }

  /** The result, as XML text. */
  transform(source: Tree, label: string, parameters: Parameters): string {
    const untyped = new Set<string>();
    for (;;) {
      const document = sourceDocument(source, label, this.url);
      try {
        return readingFiles({ limits: this.limits, readFile: this.readFile }, () =>
          this.run(document, parameters, untyped),
        ).replace(/^<!DOCTYPE[^>]*>\s*/, '');
      } catch (error) {
        // A number is a double to XSLT. Untyped, it becomes whatever the parameter declares, such as an integer.
        const [, uri, local] =
          /does not match required type .* parameter Q\{(.*)\}(\S+)/.exec((error as SaxonError).message) ?? [];
        const name = uri ? `{${uri}}${local}` : local;
        if (name === undefined || untyped.has(name) || !parameters.has(name)) throw explain(error as SaxonError, this);
        untyped.add(name);
      }
    }
  }

  /** Both ways are synchronous, and so refuse the network. Every value goes in as a variable, so none is read as XPath. */
  private run(source: unknown, parameters: Parameters, untyped: ReadonlySet<string>): string {
    const saxon = loadSaxon();
    const params: Record<string, unknown> = {};
    const entries = [...parameters].map(([name, value], index) => {
      const [, uri = '', local = name] = /^\{(.*)\}(.*)$/s.exec(name) ?? [];
      Object.assign(params, {
        [`uri${index}`]: uri,
        [`local${index}`]: local,
        [`value${index}`]: untyped.has(name) ? String(value) : value,
      });
      return `QName($uri${index}, $local${index}): ${untyped.has(name) ? `xs:untypedAtomic($value${index})` : `$value${index}`}`;
    });
    const map = `map { ${entries.join(', ')} }`;
    if (this.compiled) {
      const options = {
        stylesheetInternal: this.compiled,
        stylesheetBaseURI: this.url,
        sourceNode: source,
        stylesheetParams: (saxon.XPath.evaluate(map, null, { params, resultForm: 'xdm' }) as unknown[])[0],
        destination: 'serialized',
        outputProperties: { ...OUTPUT },
        // Further results would be written to files.
        deliverResultDocument: () => ({ destination: 'serialized', save() {} }),
      };
      return String(saxon.transform(options, 'sync').principalResult ?? '');
    }
    const expression = `transform(map {
      '${this.kept ? 'package' : 'stylesheet'}-text': $stylesheet, 'stylesheet-base-uri': $url, 'source-node': $source, 'stylesheet-params': ${map},
      'delivery-format': 'serialized', 'serialization-params': $output
    })?output`;
    const all = { ...params, stylesheet: this.kept ?? this.text, url: this.url, source, output: OUTPUT };
    return String(this.keepingCompiled(() => saxon.XPath.evaluate(expression, null, { params: all })) ?? '');
  }

  /** Runs a transformation from source, and keeps what SaxonJS compiles on the way, which it would throw away. */
  private keepingCompiled(transform: () => unknown): unknown {
    const { XPath } = loadSaxon();
    const { sefToJSON } = XPath;
    XPath.sefToJSON = (...values) => {
      const compiled = sefToJSON(...values);
      if (compiled.N === 'package') this.kept ??= sefText(compiled);
      return compiled;
    };
    try {
      return transform();
    } finally {
      XPath.sefToJSON = sefToJSON;
    }
  }

  /** The stylesheet's own URL leads to its own text, which may have been given in place of the file's. */
  private readonly readFile = (url: string): string => {
    const isOwn = this.url.startsWith('file:') && fileURLToPath(url) === fileURLToPath(this.url);
    if (isOwn && this.tree) return this.text;
    const text = textOfFile(url, this.limits);
    this.texts.add(text);
    return text;
  };
}

const withoutDeclaration = (text: string) =>
  text.replace(/^(\s*)<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\r\n]/g, ''));

function compiledFrom(text: string): object {
  const compiled = recent.get(text) ?? parseCompiled(text);
  recent.delete(text);
  recent.set(text, compiled);
  if (recent.size > MAX_RECENT) recent.delete(recent.keys().next().value as string);
  return compiled;
}

function parseCompiled(text: string): object {
  try {
    const compiled = JSON.parse(text);
    if (compiled.N === 'package') return compiled;
  } catch {}
  throw new XsltError(
    'The stylesheet looks like JSON, but is not a .sef.json file from `npx xslt3 -export`.',
    undefined,
  );
}
