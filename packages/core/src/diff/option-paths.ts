import { addToGroup, cached, once } from '../base/groups';
import { quoted } from '../base/printable';
import { graft } from '../tree/graft';
import { DOCUMENT, isElement, type XmlNode } from '../tree/node';
import { standalone, withChildren } from '../tree/rewrite';
import { type Tree, wholeRootOf } from '../tree/tree';
import type { XPathOptions } from '../xpath/options';
import { Query } from '../xpath/query';
import { goesByNames } from './path-traits';

// What the XPaths in options such as `ignore` and `compareAs` select on each side of a comparison.

/** Gives the nodes of one side that a path selects. They may be copies, which have the same `order`. */
export type Select = (path: string) => readonly XmlNode[];

/** The `order` of each node that any of the paths selects. */
export function ordersAt(paths: readonly string[], select: Select): Set<number> {
  const orders = new Set<number>();
  for (const path of paths) for (const { order } of select(path)) orders.add(order);
  return orders;
}

/** For a bare name such as "id" that selects nothing: the question whether "//@id" is meant, if that selects something. */
export function pathMeant(path: string, selects: (path: string) => boolean): string {
  const [, name] = /^\s*(?:@|\/\/)?([\p{L}_][\p{L}\p{N}_.-]*)\s*$/u.exec(path) ?? [];
  const meant = name && [`//@${name}`, `//${name}`, `//*:${name}`, `//@*:${name}`].find(selects);
  return meant ? ` Did you mean ${quoted(meant)}?` : '';
}

/** Reads paths from the root of a tree. The prefixes of the other side work too. */
export function selectFromRoot(tree: Tree, other: Tree, options: XPathOptions): Select {
  return memoized((path) => new Query(path, options).select(tree, { other, context: tree.root }).result);
}

function memoized<Result>(compute: (path: string) => Result): (path: string) => Result {
  const results = new Map<string, Result>();
  return (path) => cached(results, path, () => compute(path));
}

/** The selections for a comparison of two documents, or of the expected XML with the element that `at` selects. */
export function selectOnBothSides(control: Tree, test: Tree, options: XPathOptions): [Select, Select] {
  const { focus } = test;
  if (!focus) return [selectFromRoot(control, test, options), selectFromRoot(test, control, options)];
  const top = control.root.children.find(isElement) ?? control.root;
  const placed = new PartialPaths(control, top, test, options).inPlaces([focus]);
  return [placed.inControl(focus), placed.inTest];
}

const selectsNothingIn = new WeakMap<XmlNode, Map<string, boolean>>();

/**
 * Reads paths when the expected XML is only a part of the received document, as with `at` and `toContainXml`.
 *
 * A path is read from the received document's root, and applies to the expected XML as that would stand in its place.
 * Only a path that selects nothing in the received document is read from the part, and then on both sides alike:
 * for a <row> inside a <table>, both /table/row/@id and /row/@id mean the row's id, while (//@id)[1] means the table's.
 */
export class PartialPaths {
  /** Reads paths from the received document's root. */
  readonly inDocument: Select;
  /** Reads paths from the expected XML, as a document of its own. */
  readonly inControlAlone: Select;

  /** `top` is the expected element, or the expected XML's root if that has several nodes to put in one place. */
  constructor(
    private readonly control: Tree,
    private readonly top: XmlNode,
    private readonly test: Tree,
    private readonly options: XPathOptions,
  ) {
    this.inDocument = selectFromRoot(test, control, options);
    this.inControlAlone = selectFromRoot(control, test, options);
  }

  isReadFromPart(path: string): boolean {
    // //row[last()] reaches every part from the root already. Read from a part, it would only select the wrong row.
    const startsAnywhere = /^\s*\/\/[^|]*$/.test(path);
    if (startsAnywhere || this.inDocument(path).length > 0) return false;
    const root = wholeRootOf(this.test);
    if (root === this.test.root) return true;
    // The tree lacks what lies outside its focus. Each record of a document asks this, so the answer is kept.
    const key = JSON.stringify([
      path,
      this.options,
      [...this.control.prefixes].map(([prefix, uris]) => [prefix, ...uris]),
    ]);
    const known = cached(selectsNothingIn, root, () => new Map<string, boolean>());
    return cached(
      known,
      key,
      () => selectFromRoot({ ...this.test, root }, this.control, this.options)(path).length === 0,
    );
  }

  /** The selections when the expected XML stands for any of these elements, none of which is inside another. */
  inPlaces(places: readonly XmlNode[]): { inControl(place: XmlNode): Select; inTest: Select } {
    const { control, top, test, options } = this;
    const grafted = once(() => graft(test, places, top));
    const selectedByPlace = memoized((path) => {
      const [tree, sources] = grafted();
      const byPlace = new Map<XmlNode, XmlNode[]>();
      for (const { order } of selectFromRoot(tree, control, options)(path)) {
        const found = sources.get(order);
        if (found) addToGroup(byPlace, found.place, found.source);
      }
      return byPlace;
    });
    // A path that looks around must not see the expected XML in the other places.
    const selectedAt = (place: XmlNode, path: string): readonly XmlNode[] =>
      places.length === 1 || goesByNames(path)
        ? (selectedByPlace(path).get(place) ?? [])
        : this.inPlaces([place]).inControl(place)(path);
    const placesAlone = once(() => places.map((place) => this.asDocument(place)));
    return {
      inControl: (place) => (path) => [
        ...selectedAt(place, path),
        ...(this.isReadFromPart(path) ? this.inControlAlone(path) : []),
      ],
      inTest: memoized((path) => {
        if (!this.isReadFromPart(path)) return this.inDocument(path);
        const query = new Query(path, options);
        return placesAlone().flatMap((tree) => query.select(tree, { other: control, context: tree.root }).result);
      }),
    };
  }

  /** A copy of the received nodes in one place. Each keeps its `order`. */
  private asDocument(place: XmlNode): Tree {
    const nodes = this.top.type === DOCUMENT ? place.children : [place];
    return { ...this.test, root: standalone(withChildren(this.test.root, nodes)) };
  }
}
