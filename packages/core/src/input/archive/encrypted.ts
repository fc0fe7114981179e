// OpenDocument encrypts its parts before it zips them, so the zip's own flag is not set. Only the manifest tells.
import { latin1 } from '../../parse/decode';

const MANIFEST = 'META-INF/manifest.xml';

/** The names of the parts that the manifest says are encrypted. */
export function encryptedAmong(entries: readonly { name: string; unpack(): Uint8Array }[]): Set<string> {
  try {
    const manifest = latin1(entries.find(({ name }) => name === MANIFEST)?.unpack() ?? new Uint8Array());
    const encrypted = manifest
      .split(/<[\w.-]+:file-entry\s/)
      .filter((entry) => /<[\w.-]+:encryption-data\b/.test(entry));
    return new Set(encrypted.flatMap((entry) => /:full-path\s*=\s*["']([^"']*)/.exec(entry)?.[1] ?? []));
  } catch {
    // A damaged manifest is an error only if it is one of the parts that are read.
    return new Set();
  }
}
