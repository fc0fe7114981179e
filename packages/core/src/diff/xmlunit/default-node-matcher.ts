import type { Element, Node } from '@xmldom/xmldom';
import { cached } from '../../base/groups';
import { CDATA, ELEMENT, TEXT } from '../../tree/node';
import { type Pool, poolsBy, poolsByEach } from '../pairing/pool';
import type { ElementSelector, NodeMatcher } from '../plugins';
import { type TreeSelector, treeSelectorOf } from './tree-selector';

interface Pass<Item> {
  fits(control: Item, test: Item): boolean;
  controlKey?: ((element: Item) => string) | undefined;
  testKey?: ((element: Item) => string) | undefined;
  /**
   * For each key that a partner of this control must have: the key, and a function that gives the keys of a test
   * element.
   */
  needs?: ((control: Item) => readonly (readonly [string, (test: Item) => readonly string[]])[]) | undefined;
}

// Among fewer siblings, trying each is quicker than indexing them.
const WORTH_AN_INDEX = 8;

const ANY: TreeSelector = { fits: () => true };
const treeSelectorsByMatcher = new WeakMap<object, readonly TreeSelector[]>();

/**
 * Pairs nodes in one pass for each selector, in which each unpaired control node takes the first unpaired test node
 * that fits. So an earlier selector wins over a later one, which is not so with `ElementSelectors.or`.
 *
 * @example
 * const nodeMatcher = new DefaultNodeMatcher(ElementSelectors.byNameAndText);
 * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
 */
export class DefaultNodeMatcher {
  readonly #selectors: readonly ElementSelector[];

  constructor(...selectors: ElementSelector[]) {
    this.#selectors = selectors.length > 0 ? selectors : [() => true];
    treeSelectorsByMatcher.set(this, selectors.length > 0 ? selectors.map(treeSelectorOf) : [ANY]);
  }

  /**
   * The pairs, in the order of the control nodes.
   *
   * @example
   * const [a, b] = ['<a/>', '<b/>'].map((text) => parseXml(text).documentElement);
   * expect(new DefaultNodeMatcher(ElementSelectors.byName).match([a], [b])).toEqual([]);
   */
  match(controlNodes: Iterable<Node>, testNodes: Iterable<Node>): [Node, Node][] {
    const controls = [...controlNodes];
    const passes = this.#selectors.map((selector) => ({
      fits: (control: Node, test: Node) => selector(control as Element, test as Element),
    }));
    const partners = pairByTreeSelectors(controls, [...testNodes], ({ nodeType }) => nodeType, passes);
    return controls.flatMap((control) => (partners.has(control) ? [[control, partners.get(control) as Node]] : []));
  }
}

/**
 * The selectors of a DefaultNodeMatcher. It is undefined for a user's own matcher, and for a subclass with its own
 * `match`.
 */
export function treeSelectorsOf(matcher: NodeMatcher): readonly TreeSelector[] | undefined {
  return 'match' in matcher && matcher.match === DefaultNodeMatcher.prototype.match
    ? treeSelectorsByMatcher.get(matcher)
    : undefined;
}

export function pairByTreeSelectors<Item>(
  controls: readonly Item[],
  tests: readonly Item[],
  typeOf: (item: Item) => number,
  passes: readonly Pass<Item>[],
): Map<Item, Item> {
  const partners = new Map<Item, Item>();
  const taken = new Set<Item>();
  for (const { fits, controlKey, testKey, needs } of passes) {
    if (partners.size === Math.min(controls.length, tests.length)) break;
    const poolOf = (item: Item, key: Pass<Item>['controlKey']) => {
      const type = typeOf(item);
      return type === ELEMENT && key ? key(item) : type === CDATA ? TEXT : type;
    };
    const pools = poolsBy(tests, (test) => poolOf(test, testKey), taken);
    const indexes = new Map<object, Map<string, Pool<Item>>>();
    const smallestPool = (control: Item) => {
      let pool = pools.get(poolOf(control, controlKey));
      if (!needs || typeOf(control) !== ELEMENT || !pool || pool.items.length <= WORTH_AN_INDEX) return pool;
      for (const [key, keysOf] of needs(control)) {
        const index = cached(indexes, keysOf, () =>
          poolsByEach(
            tests.filter((test) => typeOf(test) === ELEMENT),
            keysOf,
            taken,
          ),
        );
        const other = index.get(key);
        if (!other) return undefined;
        if (other.items.length < pool.items.length) pool = other;
      }
      return pool;
    };
    for (const control of controls) {
      if (partners.has(control)) continue;
      const test = smallestPool(control)?.find((candidate) => typeOf(control) !== ELEMENT || fits(control, candidate));
      if (test === undefined) continue;
      partners.set(control, test);
      taken.add(test);
    }
  }
  return partners;
}
