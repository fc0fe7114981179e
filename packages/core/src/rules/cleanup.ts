import { quoted } from '../base/printable';
import { compileRegExp } from '../base/regexp';
import { trimEnd, trimStart } from '../tree/whitespace';
import type { Blame, RegexSpec, TrimType } from './spec';

type Replace = (value: string) => string;

export interface Cleanup {
  readonly removeNewLines: boolean;
  readonly replacements: readonly Replace[];
  readonly trimType: TrimType;
}

/**
 * Cleans a value as a rule says. `isFirst` and `isLast` are for a text that child elements divide, of which only the
 * two outer ends are trimmed.
 */
export function clean(
  value: string,
  { removeNewLines, replacements, trimType }: Cleanup,
  isFirst: boolean,
  isLast: boolean,
): string {
  let text = removeNewLines ? value.replace(/[\r\n]/g, '') : value;
  for (const replace of replacements) text = replace(text);
  if (isFirst && (trimType === 'Trim' || trimType === 'TrimLeft')) text = trimStart(text);
  return isLast && (trimType === 'Trim' || trimType === 'TrimRight') ? trimEnd(text) : text;
}

/** The replacement is read as Java reads it, since rule files come from there: `$&` is no group, and `\$` is a dollar. */
export function compileReplacement(regex: RegexSpec, blame: Blame): Replace {
  const { replaceFrom, replaceTo } = regex;
  const fail = (cause: string) => blame(regex, '', `in applyRegex, ${cause}.`);
  const expression =
    typeof replaceFrom === 'string'
      ? compileRegExp(replaceFrom, 'g', fail)
      : new RegExp(replaceFrom.source, `${replaceFrom.flags.replace(/[gy]/g, '')}g`);
  // An empty alternative always matches, which shows the groups that there are.
  const groups = new RegExp(`${expression.source}|`, expression.flags).exec('') as RegExpExecArray;

  const template = replaceTo.replace(
    /\\(.)|\$(\d\d?)|\$\{(\w+)\}|\$/gs,
    (token, escaped?: string, digits?: string, name?: string) => {
      if (name !== undefined && name in (groups.groups ?? {})) return `$<${name}>`;
      if (digits === undefined && name === undefined) return (escaped ?? '$').replace('$', '$$$$');
      const length = [2, 1].find(
        (length) => digits && digits.length >= length && Number(digits.slice(0, length)) < groups.length,
      );
      if (!digits || !length)
        throw fail(`${quoted(token)} refers to a group that ${quoted(String(replaceFrom))} does not have`);
      const number = Number(digits.slice(0, length));
      return (number === 0 ? '$&' : `$${String(number).padStart(2, '0')}`) + digits.slice(length);
    },
  );
  return (value) => value.replace(expression, template);
}
