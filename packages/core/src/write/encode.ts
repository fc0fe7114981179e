import { cached } from '../base/groups';
import { utf8Bytes } from '../base/platform';
import { ASCII, canonicalName, declaredEncoding, LATIN_1, markedEncoding, tryDecoding } from '../parse/decode';

const tables = new Map<string, Map<string, number[]>>();

/**
 * A table from characters to their bytes in a legacy encoding. No platform can encode those, so it is made by decoding
 * every sequence of one or two bytes.
 */
function tableFor(encoding: string): Map<string, number[]> {
  return cached(tables, encoding, () => {
    const table = new Map<string, number[]>();
    const add = (...bytes: number[]) => {
      const character = tryDecoding(Uint8Array.from(bytes), encoding, true);
      if (character && !table.has(character)) table.set(character, bytes);
      return character !== undefined;
    };
    const leads = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => !add(byte));
    for (const lead of leads) for (let trail = 0x40; trail < 0xff; trail++) add(lead, trail);
    return table;
  });
}

function inUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

const inUtf8 = (text: string) => utf8Bytes(text.toWellFormed());

/**
 * The bytes for a text, with the byte-order mark of `like`, or else in the encoding that the text declares.
 * A character that the encoding lacks becomes a reference, which is right only in a value.
 */
export function encode(text: string, like: Uint8Array = new Uint8Array()): Uint8Array {
  const marked = markedEncoding(like);
  const mark = (like[0] ?? 0) > 0x7f ? '\uFEFF' : '';
  if (marked) return marked === 'UTF-8' ? inUtf8(mark + text) : inUtf16(mark + text, marked === 'UTF-16LE');

  const declared = declaredEncoding(text) ?? 'UTF-8';
  const encoding = canonicalName(declared) ?? 'utf-8';
  if (encoding === 'utf-8') return inUtf8(text);
  if (encoding.startsWith('utf-16')) return inUtf16(`\uFEFF${text}`, encoding !== 'utf-16be');
  const highest = LATIN_1.test(declared) ? 0xff : 0x7f;
  const table = LATIN_1.test(declared) || ASCII.test(declared) ? undefined : tableFor(encoding);
  return Uint8Array.from(
    [...text].flatMap((character) => {
      const code = character.codePointAt(0) as number;
      return code <= highest ? code : (table?.get(character) ?? [...inUtf8(`&#${code};`)]);
    }),
  );
}
