import type { Attr } from '@xmldom/xmldom';
import { synchronousAnswer } from '../../base/answer';
import { cached } from '../../base/groups';
import { aFunction, aString, requireShape } from '../../base/shape';
import {
  attributeOf,
  isBlankText,
  isDeclaration,
  isElement,
  isText,
  ownText,
  realAttributes,
  type XmlNode,
} from '../../tree/node';
import { type Namespaces, plainNamespaces, type XPathOptions } from '../../xpath/options';
import { Query } from '../../xpath/query';
import { XPathEngine } from '../../xpath/xpath-engine';
import type { ComparedDocument } from '../compared-document';
import type { AttributeFilter, ElementSelector } from '../plugins';
import { pairByTreeSelectors } from './default-node-matcher';
import { keyOfName, type QName } from './qualified-name';
import { type KeysOf, needsOf, selectorByKey, selectorFor, treeSelectorOf } from './tree-selector';

// The element selectors that look at attributes, text or children. element-selectors.ts offers them to users.

// Keys join their parts with a character that XML cannot contain.
export const nameKey = (element: XmlNode): string => element.name.key;
export const nameAndTextKey = (element: XmlNode): string => `${element.name.key}\0${ownText(element)}`;

export function attributesKey(element: XmlNode, keeps: (attribute: XmlNode) => boolean = () => true): string {
  const kept = realAttributes(element).filter(keeps);
  return [element.name.key, ...kept.map(({ name, value }) => `${name.key}\0${value}`).sort()].join('\0');
}

/** Finds an attribute by `{uri}local`, or by its prefixed name as written. */
function findAttribute(element: XmlNode, key: string): XmlNode | undefined {
  return attributeOf(element, key) ?? element.attributes.find(({ name }) => name.qualified === key);
}

export function byNameAndAttributes(...names: (string | QName)[]): ElementSelector {
  const keys = names.map(keyOfName);
  return selectorByKey((element) => {
    let key = element.name.key;
    for (const name of keys) key += `\0${findAttribute(element, name)?.value ?? '\uFFFF'}`;
    return key;
  });
}

export function byNameAndAttributesControlNS(...localNames: string[]): ElementSelector {
  for (const name of localNames) requireShape(name, aString, 'An attribute name');
  const fits = (control: XmlNode, test: XmlNode) =>
    control.name.key === test.name.key &&
    localNames.every((local) => {
      const attribute = control.attributes.findLast((found) => found.name.local === local && !isDeclaration(found));
      return attribute?.value === attributeOf(test, attribute?.name.key ?? local)?.value;
    });
  return selectorFor({ key: nameKey, fits });
}

export function byNameAndFilteredAttributes(filter: AttributeFilter): ElementSelector {
  requireShape(filter, aFunction, 'An attribute filter');
  const keyOf = perNode((element, side) =>
    attributesKey(element, (attribute) =>
      synchronousAnswer(filter(side.domOf(attribute) as Attr), 'The attribute filter'),
    ),
  );
  return selectorFor({
    key: nameKey,
    fits: (control, test, sides) => keyOf(control, sides.control) === keyOf(test, sides.test),
  });
}

export const byNameAndTextRec = selectorFor({
  key: nameAndTextKey,
  fits(topControl, topTest) {
    const pending = [[topControl, topTest] as const];
    for (const [control, test] of pending) {
      if (control.type !== test.type) return false;
      if (!isElement(control)) continue;
      const [controls = [], tests = []] = [control, test].map(({ children }) =>
        children.filter((node) => !isText(node)),
      );
      if (nameAndTextKey(control) !== nameAndTextKey(test) || controls.length !== tests.length) return false;
      for (const [index, child] of controls.entries()) pending.push([child, tests[index] as XmlNode]);
    }
    return true;
  },
});

export function multiLevelByNameAndText(levels: number): ElementSelector {
  requireShape(
    levels,
    { expected: 'a whole number, 1 or more', accepts: () => Number.isInteger(levels) && levels >= 1 },
    'levels',
  );
  const keyOf = (top: XmlNode): string => {
    let key = '';
    let element = top;
    for (let level = 1; level < levels; level++) {
      const first = element.children.find((child) => !isBlankText(child));
      if (!first || !isElement(first)) return '';
      key += `${element.name.key}\0`;
      element = first;
    }
    return key + nameAndTextKey(element);
  };
  return selectorFor({ key: keyOf, fits: (control, test) => keyOf(control) !== '' && keyOf(control) === keyOf(test) });
}

type Prefixes = Namespaces | ReadonlyMap<string, string>;

export function byXPath(path: string, childSelector: ElementSelector): ElementSelector;
export function byXPath(path: string, context: Prefixes | XPathEngine, childSelector: ElementSelector): ElementSelector;
export function byXPath(
  path: string,
  engine: XPathEngine,
  namespaces: Prefixes,
  childSelector: ElementSelector,
): ElementSelector;
export function byXPath(path: string, ...rest: (Prefixes | XPathEngine | ElementSelector)[]): ElementSelector {
  const inner = treeSelectorOf(rest.at(-1) as ElementSelector);
  const own = rest
    .slice(0, -1)
    .filter(Boolean)
    .map((context) =>
      typeof (context as XPathEngine).selectNodes === 'function'
        ? (context as XPathEngine).options
        : new XPathEngine({ namespaces: plainNamespaces(context as Prefixes) }).options,
    );
  const queryWith = (inherited: XPathOptions) => {
    const all = [inherited, ...own];
    const namespaces = Object.assign({}, ...all.map((options) => options.namespaces));
    return new Query(path, Object.assign({}, ...all, { namespaces }));
  };
  // This parses the path at once, so that a bad one is an error even if no two elements are ever compared.
  queryWith({});

  const queries = new WeakMap<ComparedDocument, Query>();
  const selected = perNode((context, side) => {
    const query = cached(queries, side, () => queryWith(side.xpathOptions));
    return query.select(side.tree, { context, other: side.other }).result;
  });
  const elementsAt = (context: XmlNode, side: ComparedDocument) => selected(context, side).filter(isElement);
  const outerKeys = new Map<KeysOf, KeysOf>();
  const throughPath = (keysOf: KeysOf) =>
    cached(
      outerKeys,
      keysOf,
      (): KeysOf => (test, side) => elementsAt(test, side).flatMap((node) => keysOf(node, side)),
    );
  return selectorFor({
    needs: (control, side) =>
      elementsAt(control, side)
        .flatMap((node) => needsOf(inner, node, side))
        .map(([key, keysOf]) => [key, throughPath(keysOf)]),
    fits(control, test, sides) {
      const wanted = selected(control, sides.control);
      const pass = { fits: (a: XmlNode, b: XmlNode) => inner.fits(a, b, sides) };
      const found = selected(test, sides.test);
      const [first, second] = [wanted[0], found[0]];
      if (wanted.length === 1 && found.length === 1 && first && second && isElement(first) && isElement(second))
        return pass.fits(first, second);
      return pairByTreeSelectors(wanted, found, ({ type }) => type, [pass]).size === wanted.length;
    },
  });
}

/** Memoizes a function for each node, since pairing asks about each element many times. */
function perNode<Value>(compute: (node: XmlNode, side: ComparedDocument) => Value): typeof compute {
  const caches = new WeakMap<ComparedDocument, Map<XmlNode, Value>>();
  return (node, side) => {
    const values = cached(caches, side, () => new Map<XmlNode, Value>());
    return cached(values, node, () => compute(node, side));
  };
}
