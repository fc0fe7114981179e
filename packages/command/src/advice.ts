// The library gives advice as options, such as { ignore: '//@id' }. This spells it as flags: --ignore '//@id'.
import { flagFor } from './flags';

const TEXT = String.raw`'(?:[^'\\]|\\.)*'`;
const INNER = String.raw`\{(?:${TEXT}|[^{}'])*\}`;
const OPTIONS = new RegExp(String.raw`(?<=(?:with|[Pp]ass|in|of) )\{ ((?:${TEXT}|${INNER}|[^{}'])*) \}`, 'g');
const OPTION = new RegExp(String.raw`(\w+)(?:: (true|${TEXT}|\[(?:${TEXT}|, )*\]|${INNER}))?`, 'g');
const ITEM = new RegExp(`(?:(${TEXT}|[^\\s{]+): )?(${TEXT})`, 'g');

const REWORDINGS: [RegExp | string, string][] = [
  [/, (and can be|or make that) a project default/, ''],
  ['A check for similarity would pass', 'It would pass without --identical'],
  [/raise limits\.(\w+) in the options/, 'raise that with --limit $1=<number>'],
  ['validate against [schema, Schematron.from(schema)]', 'give the schema with --rules as well'],
];

const textOf = (literal: string) => literal.replace(/^'|'$/g, '').replace(/\\([\\'])/g, '$1');
const forShell = (text: string) => (/^[\w=.:-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

function flagsIn(source: string): string {
  const flags = [...source.matchAll(OPTION)].flatMap(([, option = '', value = 'true']) => {
    const flag = `--${flagFor(option)}`;
    if (value === 'true' || value === '{}') return value === '{}' ? `${flag}=` : flag;
    return [...value.matchAll(ITEM)].map(
      ([, key, item = '']) => `${flag} ${forShell((key ? `${textOf(key)}=` : '') + textOf(item))}`,
    );
  });
  return flags.join(' ');
}

export const withFlags = (sentences: string): string =>
  REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), sentences).replace(OPTIONS, (_, source) =>
    flagsIn(source),
  );

/** In a report, the user's own text never starts a line, and so is left alone. */
export const reportWithFlags = (report: string): string =>
  report.replace(/^(Hint:|Note:|The indentation) .*/gm, withFlags);
