import type { Element } from '@xmldom/xmldom';
import { synchronousAnswer } from '../../base/answer';
import { cached } from '../../base/groups';
import { aFunction, requireShape } from '../../base/shape';
import { UsageError } from '../../base/usage-error';
import { readLabelled } from '../../input/read';
import { isElement, type XmlNode } from '../../tree/node';
import { ComparedDocument, type ComparedDocuments } from '../compared-document';
import type { ElementSelector } from '../plugins';

/** An element selector that works on our tree. The built-in ones are written in this form, and so need no DOM. */
export interface TreeSelector {
  readonly fits: (control: XmlNode, test: XmlNode, sides: ComparedDocuments) => boolean;
  /** Elements that fit have the same key, which makes pairing a lookup. */
  readonly key?: ((element: XmlNode) => string) | undefined;
  /**
   * For a selector without a single key, such as byXPath: the keys that an element must have in order to fit this
   * control.
   */
  readonly needs?: (control: XmlNode, side: ComparedDocument) => readonly Need[];
}

/** A key that a partner must have, and the function that gives the keys of a test element. */
export type Need = readonly [key: string, keysOf: KeysOf];
export type KeysOf = (test: XmlNode, side: ComparedDocument) => readonly string[];

const keysFunctions = new WeakMap<object, KeysOf>();

/** All the keys that a selector asks of this control's partner. */
export function needsOf({ key, needs }: TreeSelector, control: XmlNode, side: ComparedDocument): Need[] {
  const ofKey: Need[] = key ? [[key(control), cached(keysFunctions, key, () => (test: XmlNode) => [key(test)])]] : [];
  return [...ofKey, ...(needs?.(control, side) ?? [])];
}

const treeSelectors = new WeakMap<ElementSelector, TreeSelector>();

export function treeSelectorOf(selector: ElementSelector): TreeSelector {
  requireShape(selector, aFunction, 'An element selector');
  return (
    treeSelectors.get(selector) ?? {
      fits(control, test, sides) {
        const answer: unknown = selector(sides.control.domOf(control) as Element, sides.test.domOf(test) as Element);
        // A factory such as byNameAndAttributes, passed without being called, returns a selector: a truthy value.
        if (typeof answer === 'function')
          throw new UsageError('An element selector returned a function. Did you forget to call it?');
        return synchronousAnswer(answer, 'An element selector');
      },
    }
  );
}

/** The public form of a selector: a plain function of two DOM elements. */
export function selectorFor(treeSelector: TreeSelector): ElementSelector {
  const selector: ElementSelector = (controlElement, testElement) => {
    if (!controlElement || !testElement) return false;
    const [control, test] = [locate(controlElement), locate(testElement)];
    return treeSelector.fits(control.node, test.node, { control: control.side, test: test.side });
  };
  treeSelectors.set(selector, treeSelector);
  return selector;
}

export function selectorByKey(key: (element: XmlNode) => string): ElementSelector {
  return selectorFor({ key, fits: (control, test) => key(control) === key(test) });
}

function locate(element: Element): { side: ComparedDocument; node: XmlNode } {
  const known = ComparedDocument.locate(element);
  if (known) return known;
  const tree = readLabelled(element, 'The element');
  return { side: new ComparedDocument(tree, tree, {}), node: tree.root.children.find(isElement) as XmlNode };
}
