import { once } from '../../base/groups';
import { isUnbound, XML_NAMESPACE } from '../../tree/name';
import { attributeOf, COMMENT, DOCUMENT, isText, stringValue, walk, type XmlNode } from '../../tree/node';
import { trim } from '../../tree/whitespace';
import { type Context, library } from '../library';
import { isNodeSet, type Result, toNumber, toResult, toText, toValue } from '../values';
import { type BuiltIn, builtIn } from './built-in';
import { LATER_FUNCTIONS } from './later-functions';

const resolver = once(() => new (library().FunctionResolver)());

/**
 * A function that the `xpath` package implements. With `convert`, its arguments are turned into strings first. Without
 * an argument, it gets the context node.
 */
function stock(name: string, fewest: number, most: number, convert?: typeof toText): [string, BuiltIn] {
  const call: BuiltIn['call'] = (context, ...values) => {
    const given = values.length === 0 && most > 0 ? [[context.node]] : values;
    const converted = given.map((value) => toValue(convert ? convert(value) : value));
    return toResult(resolver().getFunction(name, '')(context, ...converted));
  };
  return [name, { arity: [fewest, most], call }];
}

function nodesIn(value: Result, { scope }: Context, name: string): readonly XmlNode[] {
  if (isNodeSet(value)) return value;
  throw scope.error(`${name}() takes nodes, not a ${typeof value}`);
}

function nameFunction(name: string, part: 'local' | 'qualified' | 'uri'): [string, BuiltIn] {
  return builtIn(name, 0, 1, (context, value = [context.node]) => {
    const [node] = nodesIn(value, context, name);
    const hasName = node && !isText(node) && node.type !== COMMENT && node.type !== DOCUMENT;
    return hasName && !isUnbound(node.name[part]) ? (node.name[part] ?? '') : '';
  });
}

/** XPath counts characters, where JavaScript and the library count UTF-16 code units. */
const charactersOf = (value: Result) => [...toText(value)];

function substring(_: Context, text: Result, from: Result, length?: Result): string {
  const start = Math.round(toNumber(from));
  const end = length === undefined ? Number.POSITIVE_INFINITY : start + Math.round(toNumber(length));
  return charactersOf(text)
    .filter((_, index) => index + 1 >= start && index + 1 < end)
    .join('');
}

function translate(_: Context, text: Result, from: Result, to: Result): string {
  const [originals, replacements] = [charactersOf(from), charactersOf(to)];
  const replace = (character: string) =>
    originals.includes(character) ? (replacements[originals.indexOf(character)] ?? '') : character;
  return charactersOf(text).map(replace).join('');
}

function id({ scope: { tree } }: Context, value: Result): XmlNode[] {
  const wanted = new Set((isNodeSet(value) ? value.map(stringValue).join(' ') : toText(value)).split(/[ \t\r\n]+/));
  const isId = ({ order, name }: XmlNode) => tree.ids.has(order) || name.key === `{${XML_NAMESPACE}}id`;
  const found: XmlNode[] = [];
  walk(tree.root, (node) => {
    // Of two elements with one ID, only the first has it.
    if (node.attributes.some((attribute) => isId(attribute) && wanted.delete(trim(attribute.value)))) found.push(node);
  });
  return found;
}

function lang(context: Context, wanted: Result): boolean {
  for (let node: XmlNode | null = context.node; node; node = node.parent) {
    const language = attributeOf(node, `{${XML_NAMESPACE}}lang`)?.value;
    if (language !== undefined) return `${language}-`.toLowerCase().startsWith(`${toText(wanted)}-`.toLowerCase());
  }
  return false;
}

export const BUILT_INS = new Map<string, BuiltIn>([
  stock('string', 0, 1, toText),
  stock('concat', 2, Number.POSITIVE_INFINITY, toText),
  stock('starts-with', 2, 2, toText),
  stock('contains', 2, 2, toText),
  stock('substring-before', 2, 2, toText),
  stock('substring-after', 2, 2, toText),
  stock('normalize-space', 0, 1, toText),
  stock('boolean', 1, 1),
  stock('not', 1, 1),
  stock('true', 0, 0),
  stock('false', 0, 0),
  stock('number', 0, 1),
  stock('floor', 1, 1),
  stock('ceiling', 1, 1),
  stock('round', 1, 1),
  // We implement these ourselves, since they need the context, our nodes, or characters beyond UTF-16 code units.
  builtIn('last', 0, 0, ({ size }) => size),
  builtIn('position', 0, 0, ({ position }) => position),
  builtIn('count', 1, 1, (context, value) => nodesIn(value, context, 'count').length),
  builtIn('sum', 1, 1, (context, value) =>
    nodesIn(value, context, 'sum').reduce((sum, node) => sum + toNumber([node]), 0),
  ),
  builtIn('id', 1, 1, id),
  builtIn('lang', 1, 1, lang),
  nameFunction('local-name', 'local'),
  nameFunction('name', 'qualified'),
  nameFunction('namespace-uri', 'uri'),
  builtIn('string-length', 0, 1, ({ node }, value = [node]) => charactersOf(value).length),
  builtIn('substring', 2, 3, substring),
  builtIn('translate', 3, 3, translate),
  ...LATER_FUNCTIONS,
]);
