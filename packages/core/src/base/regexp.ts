import { printable, quoted } from './printable';

/** Reads a regular expression from a file, which may have been written for Java: `\p{L}` and a leading `(?i)` work. */
export function compileRegExp(written: string, flags: string, fail: (cause: string) => Error): RegExp {
  const [, inline = '', source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(written) ?? [];
  // JavaScript would take these escapes for plain letters, and match something else without a word.
  const foreign = /\\[AEGQRZaehz]/.exec(source.replaceAll('\\\\', ''))?.[0];
  if (foreign) throw fail(`${quoted(written)} is not a regular expression in JavaScript, which has no ${foreign}`);
  try {
    return new RegExp(source, flags + inline + (/\\[pP]\{/.test(source) ? 'u' : ''));
  } catch (error) {
    throw fail(
      `${quoted(written)} is not a regular expression (${printable((error as Error).message.split(': ').at(-1) ?? '')})`,
    );
  }
}
