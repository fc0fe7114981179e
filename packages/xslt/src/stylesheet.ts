import { fileURLToPath } from 'node:url';
import { Input, type Limits } from '@xml-expect/core';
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
import { loadSaxon, type Platform, type SaxonError, toSaxon, withLinesKept } from './saxon';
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

  constructor(
    input: unknown,
    private readonly limits: Limits | undefined,
  ) {
    requireNode('XSLT');
    const label = 'The stylesheet';
    const isCompiled = isPlainObject(input) && input.N === 'package';
    const loaded = isCompiled
      ? { text: JSON.stringify(input, (key, value) => (key === 'parentNode' ? undefined : value)) }
      : loadText(input, { label, limits: resolveLimits(limits) });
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
    const saxon = loadSaxon();
    const untyped = new Set<string>();
    for (;;) {
      const platform = saxon.getPlatform();
      const document = toSaxon(source, label, platform.parseXmlFromString);
      // Relative references in a source that is no file start where those of the stylesheet do.
      const url = source.file === undefined ? undefined : urlOfFile(source.file);
      Object.assign(document, { _saxonBaseUri: url ?? new URL('.', this.url).href, _saxonDocUri: url });
      try {
        return this.readingFiles(platform, () => this.run(document, parameters, untyped)).replace(
          /^<!DOCTYPE[^>]*>\s*/,
          '',
        );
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
      'stylesheet-text': $stylesheet, 'stylesheet-base-uri': $url, 'source-node': $source, 'stylesheet-params': ${map},
      'delivery-format': 'serialized', 'serialization-params': $output
    })?output`;
    const all = { ...params, stylesheet: this.text, url: this.url, source, output: OUTPUT };
    return String(saxon.XPath.evaluate(expression, null, { params: all }) ?? '');
  }

  /** While `work` runs, SaxonJS reads files through our decoder and our DTD reader, and finds this text at its URL. */
  private readingFiles(platform: Platform, work: () => string): string {
    const { readFile, parseXmlFromString } = platform;
    const { limits } = this;
    const asSaxonError = <Result>(read: () => Result): Result => {
      try {
        return read();
      } catch (error) {
        throw new (loadSaxon().XError)(String((error as Error).message).split('\n')[0] as string, 'FODC0002');
      }
    };
    platform.readFile = (url, ...rest) => {
      const address = String(url);
      if (!address.startsWith('file:')) return readFile(url, ...rest);
      const isOwn = this.url.startsWith('file:') && fileURLToPath(address) === fileURLToPath(this.url);
      if (isOwn && this.tree) return this.text;
      const reading = { label: 'The file', limits: resolveLimits(limits) };
      const text = asSaxonError(() => loadText(Input.fromFile(address), reading)?.text ?? '');
      this.texts.add(text);
      return text;
    };
    platform.parseXmlFromString = (text, ...rest) =>
      /<!DOCTYPE[^>]*\[/.test(text)
        ? asSaxonError(() => toSaxon(readLabelled(text, 'A file', { limits }, true), 'A file', parseXmlFromString))
        : parseXmlFromString(text, ...rest);
    try {
      return work();
    } finally {
      Object.assign(platform, { readFile, parseXmlFromString });
    }
  }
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
