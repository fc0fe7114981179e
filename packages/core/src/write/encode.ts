import { cached } from '../base/groups';
import { utf8Bytes } from '../base/platform';
import { ASCII, canonicalName, declaredEncoding, LATIN_1, latin1, markedEncoding, tryDecoding } from '../parse/decode';

const tables = new Map<string, Map<string, number[]>>();

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Every sequence that has one byte from each of the ranges. */
const sequencesOf = (...ranges: number[][]): number[][] =>
  ranges.reduce<number[][]>((starts, bytes) => starts.flatMap((start) => bytes.map((byte) => [...start, byte])), [[]]);

// ISO-2022-JP switches between character sets by escape sequences of three bytes.
const ESCAPE = 0x1b;
const TO_ASCII = [ESCAPE, 0x28, 0x42];
const TO_ROMAN = [ESCAPE, 0x28, 0x4a];
const TO_KATAKANA = [ESCAPE, 0x28, 0x49];
const TO_KANJI = [ESCAPE, 0x24, 0x42];

/** The sequences of more than two bytes, in the encodings that have any. */
const LONG_SEQUENCES: Record<string, (() => number[][]) | undefined> = {
  gb18030: () => sequencesOf(range(0x81, 0x84), range(0x30, 0x39), range(0x81, 0xfe), range(0x30, 0x39)),
  'euc-jp': () => sequencesOf([0x8f], range(0xa1, 0xfe), range(0xa1, 0xfe)),
  'iso-2022-jp': () => [
    ...sequencesOf(range(0x21, 0x7e), range(0x21, 0x7e)).map((bytes) => [...TO_KANJI, ...bytes]),
    ...[TO_ROMAN, TO_KATAKANA].flatMap((start) => range(0x21, 0x7e).map((byte) => [...start, byte])),
  ],
};

/**
 * A table from characters to their bytes in a legacy encoding. No platform can encode those, so it is made by decoding
 * every sequence.
 */
function tableFor(encoding: string): Map<string, number[]> {
  return cached(tables, encoding, () => {
    const table = new Map<string, number[]>();
    const add = (bytes: number[]) => {
      const character = tryDecoding(Uint8Array.from(bytes), encoding, true);
      if (character && !table.has(character)) table.set(character, bytes);
      return character !== undefined;
    };
    const leads = range(0, 0xff).filter((byte) => !add([byte]));
    for (const bytes of sequencesOf(leads, range(0x40, 0xfe))) add(bytes);
    for (const bytes of LONG_SEQUENCES[encoding]?.() ?? []) add(bytes);
    return table;
  });
}

/** GB18030 numbers the characters beyond U+FFFF in order, in digits of the bases 10, 126 and 10. */
function inGb18030(code: number): number[] {
  const digit = (unit: number, base: number) => Math.floor((code - 0x10000) / unit) % base;
  return [0x90 + digit(12_600, 126), 0x30 + digit(1260, 10), 0x81 + digit(10, 126), 0x30 + digit(1, 10)];
}

/** Joins the bytes of characters, with one escape sequence at each change of the character set. */
function joined(characters: readonly number[][]): Uint8Array {
  let current = TO_ASCII.join();
  return Uint8Array.from(
    [...characters, []].flatMap((bytes) => {
      const [start, rest] = bytes[0] === ESCAPE ? [bytes.slice(0, 3), bytes.slice(3)] : [TO_ASCII, bytes];
      const hasChanged = start.join() !== current;
      current = start.join();
      return hasChanged ? [...start, ...rest] : rest;
    }),
  );
}

function inUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

const inUtf8 = (text: string) => utf8Bytes(text.toWellFormed());

const WITHOUT_REFERENCES = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>/gs;

/** A character that the encoding lacks becomes a reference. It is undefined if one stands where no reference can. */
function inLegacyEncoding(text: string, declared: string, encoding: string): Uint8Array | undefined {
  const highest = LATIN_1.test(declared) ? 0xff : 0x7f;
  const table = LATIN_1.test(declared) || ASCII.test(declared) ? undefined : tableFor(encoding);
  const bytesOf = (character: string) => {
    const code = character.codePointAt(0) as number;
    if (code <= highest) return [code];
    return encoding === 'gb18030' && code > 0xffff ? inGb18030(code) : table?.get(character);
  };
  if (![...(text.match(WITHOUT_REFERENCES) ?? []).join('')].every(bytesOf)) return undefined;
  return joined([...text].map((character) => bytesOf(character) ?? [...inUtf8(`&#${character.codePointAt(0)};`)]));
}

/** The encoding in which a file is read. */
export function encodingOf(bytes: Uint8Array): string {
  return (markedEncoding(bytes) ?? declaredEncoding(latin1(bytes.subarray(0, 1024))) ?? 'UTF-8').toUpperCase();
}

/**
 * The bytes for a text, in the encoding that it declares and then in UTF-8. They keep the byte-order mark of the `old`
 * file, unless the text has begun to declare another encoding.
 */
export function* encodingsOf(text: string, old: Uint8Array = new Uint8Array()): Generator<Uint8Array> {
  const declared = declaredEncoding(text);
  const encoding = canonicalName(declared ?? 'UTF-8') ?? 'utf-8';
  const marked = markedEncoding(old);
  const wasDeclared = marked && declaredEncoding(tryDecoding(old, marked, false) ?? '');
  if (marked && (!declared || declared === wasDeclared || marked.toLowerCase().startsWith(encoding.slice(0, 6)))) {
    const mark = (old[0] ?? 0) > 0x7f ? '\uFEFF' : '';
    yield marked === 'UTF-8' ? inUtf8(mark + text) : inUtf16(mark + text, marked === 'UTF-16LE');
  } else if (encoding === 'utf-8') yield inUtf8(text);
  else if (encoding.startsWith('utf-16')) yield inUtf16(`\uFEFF${text}`, encoding !== 'utf-16be');
  else {
    const bytes = inLegacyEncoding(text, declared as string, encoding);
    if (bytes) yield bytes;
    yield inUtf8(text.replace(/^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/, '$1UTF-8'));
  }
}
