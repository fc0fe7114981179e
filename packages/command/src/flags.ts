// Turns a table of options into flags: `ignoreComments` is --ignore-comments. What an option accepts tells its kind of flag.
import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { didYouMean, quoted, type Shape } from '@xml-expect/core/internal';

interface Flag {
  readonly option: string;
  /** What follows it, as the help shows that. A value in square brackets may be left out. */
  readonly value: '' | '<number>' | '<text>' | '<text>...' | '[<text>...]' | `<${string}>=<${string}>...`;
}

/** The options that are objects. Each use of the flag gives one entry. */
const ENTRIES: Record<string, [flag: string, value: Flag['value']]> = {
  namespaces: ['namespace', '<prefix>=<uri>...'],
  compareAs: ['compare-as', '<xpath>=<kind>...'],
  limits: ['limit', '<name>=<number>...'],
  sources: ['source', '<location>=<file>...'],
};

export const flagFor = (option: string): string =>
  ENTRIES[option]?.[0] ?? option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function valueFor(option: string, shape: Shape): Flag['value'] | undefined {
  const takes = (value: unknown) => {
    try {
      return shape.accepts(value);
    } catch {
      // It takes this kind of value, and objects only to our sample.
      return true;
    }
  };
  if (ENTRIES[option]) return ENTRIES[option][1];
  if (takes(['a'])) return takes(true) ? '[<text>...]' : '<text>...';
  return takes(true) ? '' : takes(1) ? '<number>' : takes('a') ? '<text>' : undefined;
}

/** Options that only a program can give, such as functions, have no flag. */
export const flagsOf = (shapes: Record<string, Shape>): Map<string, Flag> =>
  new Map(
    Object.entries(shapes).flatMap(([option, shape]) => {
      const value = valueFor(option, shape);
      return value === undefined ? [] : [[flagFor(option), { option, value }]];
    }),
  );

export function parse(
  words: readonly string[],
  flags: ReadonlyMap<string, Flag>,
): { files: string[]; options: Record<string, unknown> } {
  // parseArgs knows no optional values. The word after such a flag is its value, unless that is a flag or a file.
  const isValue = (word = '-') =>
    !word.startsWith('-') && statSync(word, { throwIfNoEntry: false })?.isDirectory() !== false;
  const lacksValue = (word: string, index: number) =>
    flags.get(word.replace(/^--|.*/, ''))?.value.startsWith('[') && !isValue(words[index + 1]);
  const args = words.map((word, index) => (lacksValue(word, index) ? `${word}=` : word));
  const options = Object.fromEntries(
    [...flags].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean', multiple: true } as const]),
  );

  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option' && !flags.has(token.name))
      throw new Error(
        `Unknown flag ${quoted(token.rawName)}.${didYouMean(
          token.rawName,
          [...flags.keys()].map((name) => `--${name}`),
        )}`,
      );
  }
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const entries = Object.entries(values).map(([name, given]) => {
    const flag = flags.get(name) as Flag;
    return [flag.option, flag.value ? optionFrom(given as string[], name, flag) : true];
  });
  return { files: positionals, options: Object.fromEntries(entries) };
}

function optionFrom(given: readonly string[], name: string, { option, value }: Flag): unknown {
  const refuse = (text: string): never => {
    throw new Error(`--${name} takes ${value.replace('...', '')}, but got ${quoted(text)}.`);
  };
  const typed = (text: string) =>
    !value.includes('<number>') ? text : text.trim() && !Number.isNaN(Number(text)) ? Number(text) : refuse(text);
  // A URI, an XPath and a location can have "=" in them. A prefix, a kind and a number cannot.
  const entryOf = (text: string) => {
    const [, key, held] = (option === 'namespaces' ? /^(.*?)=(.*)$/s : /^(.*)=(.*)$/s).exec(text) ?? refuse(text);
    return [key, typed(held as string)];
  };
  if (value.includes('=')) return Object.fromEntries(given.filter(Boolean).map(entryOf));
  if (value.endsWith(']') && given.includes('')) return true;
  if (value.includes('...')) return given;
  if (given.length > 1) throw new Error(`--${name} is given twice.`);
  return typed(given[0] as string);
}
