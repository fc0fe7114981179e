// Decodes the name of an entry in a zip file.
import { latin1, tryDecoding } from '../../parse/decode';

/** The characters of the bytes from 128 up in code page 437, which no TextDecoder knows. */
const CODE_PAGE_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0';

/**
 * A name is in UTF-8 if a flag says so, and otherwise in code page 437. Many writers use UTF-8 and forget the flag, so we go
 * by the bytes. Some on Windows write backslashes.
 */
export function entryName(bytes: Uint8Array): string {
  const inCodePage = () =>
    latin1(bytes).replace(/[\x80-\xff]/g, (byte) => CODE_PAGE_437.charAt(byte.charCodeAt(0) - 128));
  return (tryDecoding(bytes, 'utf-8', true) ?? inCodePage()).replaceAll('\\', '/');
}
