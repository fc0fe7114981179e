import { cached, groupBy, once } from '../base/groups';
import { UsageError } from '../base/usage-error';
import { Comparator } from '../diff/comparator';
import { ComparedDocument, xpathOptionsOf } from '../diff/compared-document';
import { inherit, type Naming } from '../diff/edits/inheritance';
import { ordersAt, PartialPaths, type Select } from '../diff/option-paths';
import { pathsIn, type Settings } from '../diff/options/settings';
import { isUnderPreserve } from '../tree/indentation';
import {
  copyNode,
  DOCUMENT,
  DOCUMENT_NAME,
  elementsUnder,
  isElement,
  isVisibleText,
  originalOf,
  type XmlNode,
} from '../tree/node';
import type { Tree } from '../tree/tree';

// The search behind `toContainXml`. It reads the fragment as if it stood in the place of each candidate in turn.
// A "place" below is a candidate's node in the received XML, as it was before any option edited it.

/** A fragment, and one way to give its elements the namespaces of the received XML. */
export interface Fragment {
  readonly tree: Tree;
  readonly naming: Naming | undefined;
}

/** A node of the received XML that the fragment could match, and the comparison that tells. */
export interface Candidate {
  readonly comparator: Comparator;
  /** The fragment's element; or its root, when it has several nodes to find under one parent. */
  readonly wanted: XmlNode;
  readonly found: XmlNode;
}

// Each batch of places costs a copy of the document. Up to this many copied nodes in all, each place is its own batch.
const MAX_COPIED_NODES = 100_000;

export const findMatch = (candidates: readonly Candidate[]): Candidate | undefined =>
  candidates.find(({ comparator, wanted, found }) => comparator.verdictOn(wanted, found));

/** The fragment's top-level elements and texts. It throws if there are none, as the assertion would check nothing. */
export function contentOf({ root }: ComparedDocument): [XmlNode, ...XmlNode[]] {
  const [first, ...rest] = root.children.filter((node) => isElement(node) || isVisibleText(node));
  if (!first) throw new UsageError('The fragment is empty, or the options leave out all of it.');
  return [first, ...rest];
}

/** The candidates in document order. */
export const candidatesFor = (fragment: Fragment, test: Tree, settings: Settings): Candidate[] =>
  new Search(fragment, test, settings).candidates();

class Search {
  /** The fragment as it is read outside, and under, the received document's `xml:space="preserve"`. */
  private readonly plain: Tree;
  private readonly preserved: () => Tree;
  /** The fragment's top-level nodes. */
  private readonly content: XmlNode[];
  /** The fragment's only element; or else its root. */
  private readonly top: XmlNode;
  private readonly paths: PartialPaths;
  /** Places in which the fragment reads the same share a comparator. */
  private readonly comparators = new Map<ComparedDocument, Map<string, Comparator>>();

  constructor(
    { tree, naming }: Fragment,
    private readonly test: Tree,
    private readonly settings: Settings,
  ) {
    this.plain = inherit(tree, { naming });
    this.preserved = once(() => inherit(tree, { naming, isPreserved: true }));
    const [first, ...rest] = contentOf(this.controlSide(this.plain, selectNothing));
    this.content = [first, ...rest];
    this.top = isElement(first) && rest.length === 0 ? originalOf(first) : this.plain.root;
    if (settings.exact && !isElement(this.top)) {
      throw new UsageError(
        'With exact, the fragment must be one element, since that element is compared as a whole. ' +
          'Give the parent of these nodes, or assert each element by itself.',
      );
    }
    this.paths = new PartialPaths(this.plain, this.top, test, xpathOptionsOf(settings));
  }

  candidates(): Candidate[] {
    const { top, test, paths, settings } = this;
    const wholeTest = this.testSide(paths.inDocument);
    const nodes = isElement(top) ? namesakesIn(wholeTest, top) : parentsIn(wholeTest, this.content);
    const nodesByPlace = new Map(nodes.map((node) => [node.parent ? originalOf(node) : test.root, node]));
    const places = [...nodesByPlace.keys()];
    const pathsOfPart = pathsOf(settings).filter((path) => paths.isReadFromPart(path));
    const dependsOnPlace = pathsIn(settings.ignore).length + pathsOfPart.length > 0;

    const candidates = (dependsOnPlace ? inBatches(places, test) : [places]).flatMap((batch) => {
      const { inControl, inTest } = paths.inPlaces(batch);
      const side = pathsOfPart.some((path) => inTest(path).length > 0) ? this.testSide(inTest) : wholeTest;
      return batch.flatMap((place): Candidate[] => {
        const comparator = this.comparatorFor(place, inControl(place), side);
        const found = side === wholeTest ? nodesByPlace.get(place) : side.comparedNode(place);
        if (!comparator || !found) return [];
        if (isElement(top)) return [{ comparator, wanted: contentOf(comparator.control)[0], found }];
        return [{ comparator, wanted: comparator.control.root, found: asDocument(found) }];
      });
    });
    if (candidates.length === 0) this.refuseIfIgnored(places.length > 0);
    return candidates.sort((a, b) => a.found.order - b.found.order);
  }

  /** Undefined if `ignore` leaves nothing of the fragment in this place. */
  private comparatorFor(place: XmlNode, inControl: Select, testSide: ComparedDocument): Comparator | undefined {
    const { settings } = this;
    const ignorePaths = pathsIn(settings.ignore);
    const ignored = ordersAt(ignorePaths, inControl);
    if (ignored.has(this.top.order) || this.content.every(({ order }) => ignored.has(order))) return undefined;
    const isPreserved = isUnderPreserve(place);
    const known = cached(this.comparators, testSide, () => new Map<string, Comparator>());
    return cached(known, [isPreserved, ...ignored].join(), () => {
      const control = isPreserved ? this.preserved() : this.plain;
      // The other paths go by the received side alone, which is the one that is complete.
      const controlSide = this.controlSide(control, (path) => (ignorePaths.includes(path) ? inControl(path) : []));
      const strictness = settings.exact ? 'containedExactly' : 'contained';
      return new Comparator(control, this.test, settings, strictness, { control: controlSide, test: testSide });
    });
  }

  /** With no candidate, `.not` would pass. This throws if the reason is that `ignore` selects the whole fragment. */
  private refuseIfIgnored(isIgnoredInEachPlace: boolean): void {
    const { plain } = this;
    contentOf(this.controlSide(plain, isIgnoredInEachPlace ? () => [plain.root] : this.paths.inControlAlone));
  }

  private controlSide(control: Tree, select: Select): ComparedDocument {
    return new ComparedDocument(control, this.test, this.settings, {
      isControl: true,
      isPartial: !this.settings.exact,
      select,
    });
  }

  private testSide(select: Select): ComparedDocument {
    return new ComparedDocument(this.test, this.plain, this.settings, { isPartial: !this.settings.exact, select });
  }
}

const selectNothing: Select = () => [];

const pathsOf = ({ ignore, ignoreChildNodesOrder, ignoreFieldOrder, compareAs = {} }: Settings) => [
  ...pathsIn(ignore),
  ...pathsIn(ignoreChildNodesOrder),
  ...pathsIn(ignoreFieldOrder),
  ...Object.keys(compareAs),
];

const namesakesIn = ({ root }: ComparedDocument, element: XmlNode) =>
  elementsUnder(root).filter(({ name }) => name.local === element.name.local);

/** The root and the elements that could have the fragment's nodes as their children. */
function parentsIn({ root }: ComparedDocument, content: readonly XmlNode[]): XmlNode[] {
  const names = new Set(content.map(({ name }) => name.local));
  const mayHold = ({ children }: XmlNode) =>
    children.some((node) => (isElement(node) ? names.has(node.name.local) : !content.every(isElement)));
  return [root, ...elementsUnder(root)].filter(mayHold);
}

/** Of a parent only the children are compared, so it is made to pass for the root of a document. */
const asDocument = (parent: XmlNode) => Object.assign(copyNode(parent), { type: DOCUMENT, name: DOCUMENT_NAME });

/** Groups places so that none is inside another of its group. */
function inBatches(places: readonly XmlNode[], { size }: Tree): XmlNode[][] {
  if (places.length * size <= MAX_COPIED_NODES) return places.map((place) => [place]);
  const isPlace = new Set(places);
  const placesAbove = (place: XmlNode) => {
    let count = 0;
    for (let node = place.parent; node; node = node.parent) if (isPlace.has(node)) count++;
    return count;
  };
  return [...groupBy(places, placesAbove).values()];
}
