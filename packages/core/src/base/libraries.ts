// Jest loads every module again for each test file, so a large library waits until something needs it. Only a plain
// `require` does that and is still seen by a bundler. The build therefore keeps this file apart, as CommonJS.
import type * as Xmldom from '@xmldom/xmldom';
import type diffSequences from 'diff-sequences';
import type * as Fflate from 'fflate';

export const loadXmldom = (): typeof Xmldom => require('@xmldom/xmldom');
export const loadFflate = (): typeof Fflate => require('fflate');
export const loadCrc32 = (): { buf(bytes: Uint8Array): number } => require('crc-32');
export const loadSha256 = (): ((bytes: Uint8Array) => Uint8Array) => require('@noble/hashes/sha2').sha256;
export const loadXPath = (): unknown => require('xpath');
export const loadDiffSequences = (): typeof diffSequences => require('diff-sequences').default;
