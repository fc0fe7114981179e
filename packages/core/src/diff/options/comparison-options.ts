import { refuseSurplus } from '../../base/arguments';
import {
  aBoolean,
  aFunction,
  anArrayOf,
  aRecordOf,
  aString,
  either,
  hasMethod,
  isPlainObject,
  requireKeys,
  type Shape,
} from '../../base/shape';
import { type Namespaces, plainNamespaces, XPATH_OPTION_SHAPES } from '../../xpath/options';
import type {
  AttributeFilter,
  ComparisonController,
  ComparisonFormatter,
  ComparisonListener,
  DifferenceEvaluator,
  NodeFilter,
  NodeMatcher,
  PlaceholderOptions,
} from '../plugins';
import { aTolerance, aValueKind, type ValueKind } from '../values/kinds';
import { addedTo, type Declarations, flag, listed, REWRITES, type ValuesOf, valued } from './declaration';
import type { Extras } from './extras';
import { type Extra, someExtras } from './extras';

type Paths = string | readonly string[];

const paths = either(aString, anArrayOf(aString, 'an array of XPaths'));
const listeners = anArrayOf(aFunction, 'an array of functions');
const functionOrObjectWith = (method: string): Shape =>
  either(aFunction, { expected: `an object with a ${method}() method`, accepts: (value) => hasMethod(value, method) });
const aFalse: Shape = { expected: 'false', accepts: (value) => value === false };
const kindsByPath = aRecordOf(aValueKind, 'an object from XPaths to kinds');
const delimiters: Shape = {
  expected: 'two strings, neither empty',
  accepts: (value) =>
    Array.isArray(value) && value.length === 2 && value.every((item) => typeof item === 'string' && item !== ''),
};
const placeholderOptions: Shape = {
  expected: 'an object of placeholder options',
  accepts(value) {
    const handlers = aRecordOf(aFunction, 'an object of functions');
    if (isPlainObject(value))
      requireKeys(value, { handlers, delimiters, argumentDelimiters: delimiters }, 'placeholder option');
    return isPlainObject(value);
  },
};

/**
 * The name in a path of the form `//@id`, or undefined for any other path. The token shortcut can apply such a path
 * without a tree.
 */
export const attributeNamedBy = (path: string): string | undefined =>
  /^\/\/@(?!xmlns$)([a-z_][\w.-]*)$/i.exec(path)?.[1];

const WATCHES = { allowsShortcut: false, isLenient: false, watches: true };
const DECIDES = { allowsShortcut: false, isLenient: true, watches: true };

/** An option that frees the order of children everywhere, or under the parents that some paths select. */
const freeingOrder = <Method extends string>(method: Method) =>
  listed<string, boolean | Paths>(either(aBoolean, paths), {
    // Paths must be evaluated, since a bad one has to be reported.
    allowsShortcut: (value) => value === true,
    isLenient: ({ hasUnordered }) => hasUnordered,
  })(method, (before, values: [on: boolean] | Paths[]) => {
    const [first = true] = values;
    return typeof first === 'boolean' && values.length <= 1 ? first : addedTo(before, values);
  });

export const COMPARISON_OPTIONS = {
  /** Leaves out blank text that has a line break, in elements that have no visible text of their own. */
  ignoreIndentation: flag(REWRITES),
  /** Removes comments, and joins the text around them. */
  ignoreComments: flag(REWRITES),
  /** Trims texts, comments and instruction data, and removes the texts that were blank. */
  ignoreWhitespace: flag(REWRITES),
  /** Like `ignoreWhitespace`, and collapses the whitespace inside them too. */
  normalizeWhitespace: flag(REWRITES),
  /** Removes blank texts, such as indentation, and leaves the others as they are. */
  ignoreElementContentWhitespace: flag(REWRITES),
  /** Leaves out everything around the root element: the declaration, DOCTYPE, comments and instructions. */
  ignoreProlog: flag(REWRITES),
  /** Goes by local names, in the comparison and in the XPaths of other options. */
  ignoreNamespaces: flag(REWRITES),

  /** Accepts child elements in any order: everywhere, or under the parents that these XPaths select. */
  ignoreChildNodesOrder: freeingOrder('ignoreChildNodesOrder'),
  /** Lets children of different names change places, while those of one name keep their order. */
  ignoreFieldOrder: freeingOrder('ignoreFieldOrder'),

  /** XPaths of nodes to leave out, on both sides. Fluent calls add up. */
  ignore: listed<string, Paths>(paths, {
    allowsShortcut: (value) => [value].flat().every(attributeNamedBy),
    isLenient: ({ hasEmptied }) => hasEmptied,
  })('ignore'),

  /** Lets the expected XML hold `${xmlunit.ignore}` and other placeholders. */
  placeholders: valued<boolean | PlaceholderOptions>(either(aBoolean, placeholderOptions), {
    // The shortcut knows the built-in placeholders. The comparator is lenient only if the expected XML has one.
    allowsShortcut: true,
    isLenient: false,
  })('withPlaceholders', (before, [options]: [options?: boolean | PlaceholderOptions]) => options ?? (before || true)),

  /** Compares texts and attribute values that are numbers as such, allowing this absolute difference. */
  numericTolerance: valued<number | false>(either(aTolerance, aFalse), { allowsShortcut: true, isLenient: true })(
    'withNumericTolerance',
  ),

  /** How the values that XPaths select compare: `{ '//updated': 'dateTime' }`. Of two paths for one value the later wins. */
  compareAs: {
    ...valued<Readonly<Record<string, ValueKind>>>(kindsByPath, { allowsShortcut: false, isLenient: true })(
      'compareAs',
      (_, values: [kinds: Readonly<Record<string, ValueKind>>] | [path: string, kind: ValueKind]) => {
        const [first, second] = values;
        refuseSurplus('compareAs', values, typeof first === 'string' ? 2 : 1);
        return typeof first === 'string' ? { [first]: second ?? null } : (first ?? null);
      },
    ),
    mostArguments: 2,
  },

  /** Makes things count that even identical documents may differ in. Fluent calls add up. */
  alsoCompare: listed<Extra | 'all', Extras>(someExtras, { allowsShortcut: false, isLenient: false })('alsoCompare'),

  /** Prefixes for the XPaths in other options, and for those in differences. */
  namespaces: valued<Namespaces>(XPATH_OPTION_SHAPES.namespaces, REWRITES)(
    'withNamespaceContext',
    (_, [namespaces]: [namespaces: Namespaces | ReadonlyMap<string, string>]) => plainNamespaces(namespaces) ?? null,
  ),

  /** Pairs child nodes. By default they pair in document order. */
  nodeMatcher: valued<NodeMatcher>(functionOrObjectWith('match'), DECIDES)('withNodeMatcher'),
  /** Replaces `DifferenceEvaluators.Default`; chain the two to keep it. */
  differenceEvaluator: valued<DifferenceEvaluator>(aFunction, DECIDES)('withDifferenceEvaluator'),
  /** Can end the comparison early. */
  comparisonController: valued<ComparisonController>(aFunction, WATCHES)('withComparisonController'),
  /** Words the differences in the report. */
  comparisonFormatter: valued<ComparisonFormatter>(
    functionOrObjectWith('getDescription'),
    REWRITES,
  )('withComparisonFormatter'),
  /** Told of every comparison. */
  comparisonListeners: listed<ComparisonListener>(listeners, WATCHES)('withComparisonListeners'),
  /** Told of every comparison that is not EQUAL. */
  differenceListeners: listed<ComparisonListener>(listeners, WATCHES)('withDifferenceListeners'),
  /** Chooses the attributes to compare. */
  attributeFilter: valued<AttributeFilter>(aFunction, WATCHES)('withAttributeFilter'),
  /** Chooses the nodes to compare. Replaces `NodeFilters.Default`, which drops the DOCTYPE. */
  nodeFilter: valued<NodeFilter>(aFunction, WATCHES)('withNodeFilter'),
} satisfies Declarations;

/** The options that decide a comparison. */
export interface ComparisonOptions extends ValuesOf<typeof COMPARISON_OPTIONS> {}
