import { createRequire } from 'node:module';
import { once } from '@xml-expect/core/internal';

interface Saxon {
  XPath: { evaluate(expression: string, context: null, options: { params: Record<string, unknown> }): unknown };
}

/** What SaxonJS throws. */
export interface SaxonError {
  message: string;
  code?: string;
  xsltLineNr?: string;
  xsltModule?: string;
  errorObject?: { value?: unknown } | null;
}

export interface Work {
  source: string;
  stylesheet: string;
  stylesheetUrl: string;
  parameters: ReadonlyMap<string, unknown>;
}

export const loadSaxon = once((): Saxon => {
  const load = createRequire(import.meta.url);
  try {
    load.resolve('saxon-js');
  } catch (cause) {
    const advice = 'npm install --save-dev saxon-js (free of charge, but not open source)';
    throw new Error(`Input.byTransforming needs the saxon-js package: ${advice}`, { cause });
  }
  return load('saxon-js');
});

/**
 * `fn:transform` is SaxonJS's one synchronous way to compile a stylesheet, and when synchronous it refuses the network.
 * Every value goes in as a variable, so none is read as XPath. The result tree is what counts, not `xsl:output`.
 */
export function transform(saxon: Saxon, { parameters, ...work }: Work): string {
  const params: Record<string, unknown> = { ...work };
  const entries = [...parameters].map(([name, value], index) => {
    const [, uri = '', local = name] = /^\{(.*)\}(.*)$/s.exec(name) ?? [];
    Object.assign(params, { [`uri${index}`]: uri, [`local${index}`]: local, [`value${index}`]: value });
    return `QName($uri${index}, $local${index}): $value${index}`;
  });
  const expression = `transform(map {
    'stylesheet-text': $stylesheet,
    'stylesheet-base-uri': $stylesheetUrl,
    'source-node': parse-xml($source),
    'stylesheet-params': map { ${entries.join(', ')} },
    'delivery-format': 'serialized',
    'serialization-params': map { 'method': 'xml', 'indent': false(), 'omit-xml-declaration': true() }
  })?output`;
  return String(saxon.XPath.evaluate(expression, null, { params }) ?? '');
}
