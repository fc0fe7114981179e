// The addresses of cells, such as "B3". Columns and rows count from 1.
export const LAST_ROW = 1_048_576;
export const LAST_COLUMN = 16_384;

export interface Address {
  readonly column: number;
  readonly row: number;
}

export const lettersOf = (column: number): string =>
  (column > 26 ? lettersOf(Math.floor((column - 1) / 26)) : '') + String.fromCharCode(65 + ((column - 1) % 26));

export const columnOf = (letters: string): number =>
  [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0);

export const textOfAddress = ({ column, row }: Address): string => `${lettersOf(column)}${row}`;

export function addressOf(text: string): Address | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d*)$/.exec(text) ?? [];
  const address = letters ? { column: columnOf(letters), row: Number(digits) } : undefined;
  return address && address.column <= LAST_COLUMN && address.row <= LAST_ROW ? address : undefined;
}

/** The two corners of a range such as "A1:C3" or "A1". */
export function rangeOf(text: string): [Address, Address] | undefined {
  const corners = text.split(':').map(addressOf);
  const [first, last] = [corners[0], corners.at(-1)];
  return first && last && corners.length <= 2 ? [first, last] : undefined;
}

export const isWithin = ({ column, row }: Address, [first, last]: [Address, Address]): boolean =>
  column >= first.column && column <= last.column && row >= first.row && row <= last.row;
