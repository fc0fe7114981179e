import { cached, groupBy, once } from '../base/groups';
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
  candidates.find(({ comparator, wanted, found }) => comparator.passes(wanted, found));

/** The fragment's top-level elements and texts. It throws if there are none, as the assertion would check nothing. */
export function contentOf({ root }: ComparedDocument): [XmlNode, ...XmlNode[]] {
  const [first, ...rest] = root.children.filter((node) => isElement(node) || isVisibleText(node));
  if (!first) throw new TypeError('The fragment is empty, or the options leave out all of it.');
  return [first, ...rest];
}

/** The candidates in document order. */
export function candidatesFor({ tree, naming }: Fragment, test: Tree, settings: Settings): Candidate[] {
  const placed = (isPreserved: boolean) => once(() => inherit(tree, { naming, isPreserved }));
  const [plain, preserved] = [placed(false), placed(true)];
  const controlSide = (control: Tree, select?: Select) =>
    new ComparedDocument(control, test, settings, { isControl: true, isPartial: true, select });
  const testSide = (select: Select) => new ComparedDocument(test, plain(), settings, { isPartial: true, select });

  const content = contentOf(controlSide(plain(), selectNothing));
  const isOneElement = content.length === 1 && isElement(content[0]);
  const top = isOneElement ? originalOf(content[0]) : plain().root;
  const paths = new PartialPaths(plain(), top, test, xpathOptionsOf(settings));
  const wholeTest = testSide(paths.inDocument);
  const nodes = isOneElement ? namesakesIn(wholeTest, top) : parentsIn(wholeTest, content);
  const nodesByPlace = new Map(nodes.map((node) => [node.parent ? originalOf(node) : test.root, node]));

  const ignorePaths = pathsIn(settings.ignore);
  const partPaths = pathsOf(settings).filter((path) => paths.isReadFromPart(path));
  const places = [...nodesByPlace.keys()];
  const comparatorsByTest = new Map<ComparedDocument, Map<string, Comparator>>();
  const candidates: Candidate[] = [];
  for (const batch of ignorePaths.length + partPaths.length > 0 ? inBatches(places, test) : [places]) {
    const { inControl, inTest } = paths.inPlaces(batch);
    const side = partPaths.some((path) => inTest(path).length > 0) ? testSide(inTest) : wholeTest;
    const comparators = cached(comparatorsByTest, side, () => new Map<string, Comparator>());
    for (const place of batch) {
      const ignored = ordersAt(ignorePaths, inControl(place));
      if (ignored.has(top.order) || content.every(({ order }) => ignored.has(order))) continue;
      // The other paths go by the received side alone, which is the one that is complete.
      const select: Select = (path) => (ignorePaths.includes(path) ? inControl(place)(path) : []);
      const control = isUnderPreserve(place) ? preserved() : plain();
      const comparator = cached(
        comparators,
        [isUnderPreserve(place), ...ignored].join(),
        () =>
          new Comparator(control, test, settings, 'contained', { control: controlSide(control, select), test: side }),
      );
      const node = nodesByPlace.get(place) as XmlNode;
      const found = side === wholeTest ? node : side.comparedNode(node);
      if (!found) continue;
      candidates.push(
        isOneElement
          ? { comparator, wanted: contentOf(comparator.control)[0], found }
          : { comparator, wanted: comparator.control.root, found: asDocument(found) },
      );
    }
  }
  // With no candidate left, `.not` would pass. That is an error if `ignore` is what leaves nothing of the fragment.
  if (candidates.length === 0) contentOf(controlSide(plain(), places.length > 0 ? () => [plain().root] : undefined));
  return candidates.sort((a, b) => a.found.order - b.found.order);
}

const selectNothing: Select = () => [];

const pathsOf = ({ ignore, ignoreChildNodesOrder, compareAs = {} }: Settings) => [
  ...pathsIn(ignore),
  ...pathsIn(ignoreChildNodesOrder),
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
