import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { decode, resolveLimits } from '@xml-expect/core/internal';
import { closeBuffer, openBuffer, readBuffer, xmlRegisterInputProvider } from 'libxml2-wasm';
import { type Definition, type Diagnostic, NO_FILE } from './protocol';

/** What happened while one schema was loading its parts. */
export interface Loading {
  /** For each file read, a stamp that changes when the file does. */
  files: Map<string, string>;
  failures: Diagnostic[];
}

let current: (Loading & { definition: Definition }) | undefined;

// This is all the input that libxml2 has, and it opens nothing unless a schema is being compiled.
xmlRegisterInputProvider({
  match: () => true,
  open(location) {
    if (!current || location.endsWith('/etc/xml/catalog')) return undefined;
    try {
      return openBuffer(Buffer.from(asUtf8(load(location, current))));
    } catch (error) {
      current.failures.push({ message: (error as Error).message });
      return undefined;
    }
  },
  read: readBuffer,
  close(handle) {
    closeBuffer(handle);
    return true;
  },
});

/** Runs `compile` with access to the schema's sources, and to the files beside it. */
export function withIncludes<Result>(definition: Definition, loading: Loading, compile: () => Result): Result {
  current = { ...loading, definition };
  try {
    return compile();
  } finally {
    current = undefined;
  }
}

export function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

/** The text has been decoded already, so a declared encoding would mislead libxml2. */
export const asUtf8 = (text: string): string =>
  text.replace(/^\uFEFF?\s*(<\?xml\s[^>]*?encoding\s*=\s*)["'][^"']*["']/, '$1"UTF-8"');

function load(location: string, { definition, files }: NonNullable<typeof current>): string {
  const url = new URL(location, definition.url);
  if (url.href === definition.url) return definition.text;
  if (Object.hasOwn(definition.sources, url.href)) return definition.sources[url.href] as string;
  const shown = url.href.startsWith(NO_FILE) ? decodeURI(url.href.slice(NO_FILE.length)) : url.href;
  if (url.protocol !== 'file:') {
    const why = url.href.startsWith(NO_FILE)
      ? 'the schema did not come from a file'
      : 'nothing is fetched from the network';
    throw new Error(`It needs ${shown}, but ${why}. Pass it in { sources }.`);
  }
  const path = fileURLToPath(url);
  files.set(path, stampOf(path));
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new Error(`It needs ${path}, but there is no such file.`);
  return decode(readFileSync(path), { label: 'It', file: path, limits: resolveLimits(undefined) });
}
