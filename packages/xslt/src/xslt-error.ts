import { locate, printable, type Tree, walk } from '@xml-expect/core/internal';
import type { SaxonError } from './saxon';

/** Thrown when a stylesheet cannot be compiled, or fails while it runs. */
export class XsltError extends Error {
  override readonly name = 'XsltError';

  constructor(
    message: string,
    /** The line in the stylesheet, or in the included module that the message names. */
    readonly line: number | undefined,
  ) {
    super(message);
  }
}

/**
 * Where an error happened, and what it says besides. `module` is set for another file than the one at `url`.
 * SaxonJS puts the line of a static error in one of two texts; `xsltLineNr` is then a line of its own compiler.
 */
export function placeOf(error: SaxonError, url: string) {
  const [place = '', staticLine, staticModule] =
    / on line (\d+) in (\S+)/.exec(`${error.message} ${error.errorObject?.value}`) ?? [];
  const isStatic = /(XTSE|XPST)\d+$/.test(error.code ?? '');
  const module = staticModule ?? (isStatic ? undefined : error.xsltModule);
  const isMain = module === undefined || url.endsWith(module) || decodeURI(url).endsWith(module);
  return {
    module: isMain ? undefined : module,
    line: Number(staticLine ?? (isStatic ? undefined : error.xsltLineNr)) || undefined,
    cause: error.message.replace(place, ''),
    code: error.code?.replace(/^Q?\{.*\}/, ''),
  };
}

export function explain(
  error: SaxonError,
  { tree, file, url }: { tree: Tree | undefined; file: string | undefined; url: string },
): XsltError {
  const { module, line: reported, cause, code } = placeOf(error, url);
  const expression = /^Static error.*? \{(.*)\}: /s.exec(error.message)?.[1];
  const line = !module && reported && expression && tree ? lineOfExpression(expression, tree, reported) : reported;
  const name = module ?? file;
  const subject = `The stylesheet${name ? ` ${printable(name)}` : ''} fails${line ? ` at line ${line}` : ''}`;
  return new XsltError(`${subject}: ${printable(cause, 600)}${code ? ` (${printable(code)})` : ''}`, line);
}

/** SaxonJS may give the line of an enclosing instruction, or the last line of a long tag. */
function lineOfExpression(expression: string, stylesheet: Tree, reported: number): number {
  const lines: number[] = [];
  walk(stylesheet.root, ({ attributes }) => {
    for (const attribute of attributes) {
      if (attribute.value === expression || attribute.value.includes(`{${expression}}`))
        lines.push(locate(stylesheet, attribute)?.line ?? reported);
    }
  });
  return lines.sort((a, b) => Math.abs(a - reported) - Math.abs(b - reported))[0] ?? reported;
}
