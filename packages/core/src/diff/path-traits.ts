import { literally } from '../base/regexp';
import { ATTRIBUTE, isText, type XmlNode } from '../tree/node';
import { withoutLiterals } from '../xpath/syntax';

// What an XPath looks at, told from its text. A fragment leaves things out, so it matters whether a path looks around.

const ATTRIBUTE_TEST = /\[\s*@[\w:.*-]+\s*(!?=\s*[\w.]+\s*)?\]/g;

/** Whether a path goes only downwards, by names and attributes. It then selects a node whatever stands beside that node. */
export const goesByNames = (path: string): boolean =>
  !/[[(]|\.\.|::/.test(
    withoutLiterals(path)
      .replace(ATTRIBUTE_TEST, '')
      .replace(/\b(text|comment|node)\(\)/g, ''),
  );

/** A path without its literals, and without predicates up to two deep. */
const withoutPredicates = (path: string) =>
  withoutLiterals(path)
    .replace(/\[[^[\]]*\]/g, '')
    .replace(/\[[^[\]]*\]/g, '');

/** Whether a path could select something in markup that cannot be parsed: whether that has each name of its steps. */
export function couldSelectIn(path: string, markup: string): boolean {
  const steps = withoutPredicates(path).replace(
    /[\w-]+\s*::|\b(text|comment|node|processing-instruction)\s*\([^()]*\)/g,
    '/',
  );
  if (/[[(]/.test(steps)) return true;
  const namesIn = (branch: string) => branch.match(/[\p{L}_][\p{L}\p{N}_.-]*(?![\p{L}\p{N}_.:-])/gu) ?? [];
  const isThere = (name: string) => new RegExp(`[<:\\s"']${literally(name)}(?![\\w.-])`).test(markup);
  return steps.split('|').some((branch) => namesIn(branch).every(isThere));
}

/** Whether a path could select a node, to judge by its last step alone. */
export function couldSelect(path: string, node: XmlNode): boolean {
  const [, at, name] = /^[^|[]*\/(@?)(?:[\w*.-]+:)?(text\(\)|[a-z_][\w.-]*)\s*$/i.exec(withoutPredicates(path)) ?? [];
  if (name === undefined) return true;
  return name === 'text()' ? isText(node) : node.name.local === name && (node.type === ATTRIBUTE) === (at === '@');
}

/** Whether a path may go by positions or by siblings, as `//row[1]` and `//dt/following-sibling::dd` do. */
export const goesByPosition = (path: string): boolean =>
  /\[\s*[\d($]|\b(position|last|count)\s*\(|\b(preceding|following)[\w-]*\s*::|\.\.|\[[^\]]*(?<![\w.*)\]])\//.test(
    withoutLiterals(path),
  );
