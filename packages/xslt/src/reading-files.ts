// Makes SaxonJS read files as we do: in any encoding, with their DTD applied, and within the limits.
import { Input, type Limits } from '@xml-expect/core';
import { loadText, readLabelled, resolveLimits } from '@xml-expect/core/internal';
import { loadSaxon, toSaxon } from './saxon';

export function textOfFile(url: string, limits: Limits | undefined): string {
  return loadText(Input.fromFile(url), { label: 'The file', limits: resolveLimits(limits) })?.text ?? '';
}

export interface FileReading {
  readonly limits: Limits | undefined;
  readFile(url: string): string;
}

function asSaxonError<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new (loadSaxon().XError)(String((error as Error).message).split('\n')[0] as string, 'FODC0002');
  }
}

/** Runs `work`, during which SaxonJS reads its files in this way. */
export function readingFiles<Result>(reading: FileReading, work: () => Result): Result {
  const platform = loadSaxon().getPlatform();
  const { readFile, parseXmlFromString } = platform;
  const { limits } = reading;
  platform.readFile = (url, ...rest) =>
    String(url).startsWith('file:') ? asSaxonError(() => reading.readFile(String(url))) : readFile(url, ...rest);
  platform.parseXmlFromString = (text, ...rest) =>
    /<!DOCTYPE[^>]*\[/.test(text)
      ? asSaxonError(() => toSaxon(readLabelled(text, 'A file', { limits }, true), 'A file', parseXmlFromString))
      : parseXmlFromString(text, ...rest);
  try {
    return work();
  } finally {
    Object.assign(platform, { readFile, parseXmlFromString });
  }
}
