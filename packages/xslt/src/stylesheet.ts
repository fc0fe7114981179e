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
import { compile, remembered } from './compile';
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

const PRINCIPAL = 'file:///result.xml';

/** XSLT source, or what `xslt3 -export` has compiled. */
export class Stylesheet {
  readonly file: string | undefined;
  readonly url: string;
  /** Absent for a compiled one. */
  readonly tree: Tree | undefined;
  /** Its own text, and that of each file that it has read. */
  readonly texts = new Set<string>();
  private readonly text: string;
  private compiled: object | undefined;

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
      this.compiled = remembered(
        loaded.text,
        () => true,
        () => ({ sef: parseCompiled(loaded.text), files: {} }),
      );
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
        const reading = { limits: this.limits, readFile: this.readFile };
        this.compiled ??= compile(this.text, this.url, reading);
        return readingFiles(reading, () => this.run(document, parameters, untyped)).replace(/^<!DOCTYPE[^>]*>\s*/, '');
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

  /** This is synchronous, and so refuses the network. Every value goes in as a variable, so none is read as XPath. */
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
    const results = new Map<string, string>();
    const options = {
      stylesheetInternal: this.compiled,
      stylesheetBaseURI: this.url,
      sourceNode: source,
      stylesheetParams: (saxon.XPath.evaluate(map, null, { params, resultForm: 'xdm' }) as unknown[])[0],
      destination: 'serialized',
      outputProperties: { ...OUTPUT },
      // Further results would be written to files. An xsl:result-document without href comes here too, and is the result.
      baseOutputURI: PRINCIPAL,
      // Without this, SaxonJS would take jsdom's window for a page to write those results into.
      isDynamicStylesheet: true,
      deliverResultDocument: () => ({
        destination: 'serialized',
        save: (uri: unknown, text: string) => results.set(String(uri), text),
      }),
    };
    const { principalResult } = saxon.transform(options, 'sync');
    return withoutDeclaration(results.get(PRINCIPAL) ?? String(principalResult ?? ''));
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
