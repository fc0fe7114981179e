import type { Element } from '@xmldom/xmldom';
import { refusingSurplus } from '../../base/arguments';
import type { ElementSelector } from '../plugins';
import { type ConditionalSelectorBuilder, conditionalBuilder } from './conditional-selectors';
import type { QName } from './qualified-name';
import {
  attributesKey,
  byNameAndAttributes,
  byNameAndAttributesControlNS,
  byNameAndFilteredAttributes,
  byNameAndTextRec,
  byXPath,
  multiLevelByNameAndText,
  nameAndTextKey,
  nameKey,
} from './structural-selectors';
import { selectorByKey, selectorFor, treeSelectorOf } from './tree-selector';

/** Selectors for `new DefaultNodeMatcher(...)`. "Name" means the local name and the namespace URI. */
export const ElementSelectors = {
  /**
   * Any two elements, so that they pair in document order.
   *
   * @example
   * const nodeMatcher = new DefaultNodeMatcher(ElementSelectors.Default);
   * expect('<l><a/></l>').toBeSimilarXml('<l><a/></l>', { nodeMatcher });
   */
  Default: selectorFor({ fits: () => true }),
  /**
   * Elements with the same name.
   *
   * @example
   * const nodeMatcher = new DefaultNodeMatcher(ElementSelectors.byName);
   * expect('<l><b/><a/></l>').toBeSimilarXml('<l><a/><b/></l>', { nodeMatcher });
   */
  byName: selectorByKey(nameKey),
  /**
   * Elements with the same name and the same text of their own.
   *
   * @example
   * const nodeMatcher = new DefaultNodeMatcher(ElementSelectors.byNameAndText);
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  byNameAndText: selectorByKey(nameAndTextKey),
  /**
   * Elements with the same name and attributes. `.where(filter)` looks only at the attributes that it keeps.
   *
   * @example
   * const nodeMatcher = new DefaultNodeMatcher(ElementSelectors.byNameAndAllAttributes);
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  byNameAndAllAttributes: Object.assign(selectorByKey(attributesKey), {
    where: refusingSurplus('where', byNameAndFilteredAttributes),
  }),
  /**
   * Elements with the same name and the same values, or none, for these attributes.
   *
   * @example
   * const nodeMatcher = new DefaultNodeMatcher(ElementSelectors.byNameAndAttributes('n'));
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  byNameAndAttributes,
  /**
   * Like `byNameAndAttributes`, with each attribute in the namespace that it has on the control element.
   *
   * @example
   * const nodeMatcher = new DefaultNodeMatcher(ElementSelectors.byNameAndAttributesControlNS('n'));
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  byNameAndAttributesControlNS,
  /**
   * Like `byNameAndText`, and their other children agree in order, at every depth.
   *
   * @example
   * const nodeMatcher = new DefaultNodeMatcher(ElementSelectors.byNameAndTextRec, ElementSelectors.byName);
   * expect('<l><i><k>2</k></i><i><k>1</k></i></l>').toBeSimilarXml('<l><i><k>1</k></i><i><k>2</k></i></l>', { nodeMatcher });
   */
  byNameAndTextRec,
  /**
   * Elements whose first children have the same names for this many levels, the last with the same text too.
   *
   * @example
   * const nodeMatcher = new DefaultNodeMatcher(ElementSelectors.multiLevelByNameAndText(2), ElementSelectors.byName);
   * expect('<l><i><k>2</k></i><i><k>1</k></i></l>').toBeSimilarXml('<l><i><k>1</k></i><i><k>2</k></i></l>', { nodeMatcher });
   */
  multiLevelByNameAndText,
  /**
   * Elements for which each node that the path selects from the control pairs with one selected from the test.
   *
   * @example
   * const selector = ElementSelectors.byXPath('k', ElementSelectors.byNameAndText);
   * const nodeMatcher = new DefaultNodeMatcher(selector, ElementSelectors.byName);
   * expect('<l><i><k>2</k></i><i><k>1</k></i></l>').toBeSimilarXml('<l><i><k>1</k></i><i><k>2</k></i></l>', { nodeMatcher });
   */
  byXPath,

  /**
   * Elements that all of the selectors accept.
   *
   * @example
   * const selector = ElementSelectors.and(ElementSelectors.byNameAndText, ElementSelectors.byNameAndAllAttributes);
   * const nodeMatcher = new DefaultNodeMatcher(selector);
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  and(...selectors: ElementSelector[]): ElementSelector {
    const all = selectors.map(treeSelectorOf);
    return selectorFor({
      key: (element) => all.map(({ key }) => key?.(element)).join('\0'),
      needs: (control, side) => all.flatMap(({ needs }) => needs?.(control, side) ?? []),
      fits: (control, test, sides) => all.every(({ fits }) => fits(control, test, sides)),
    });
  },
  /**
   * Elements that any of the selectors accepts.
   *
   * @example
   * const selector = ElementSelectors.or(ElementSelectors.byNameAndText, ElementSelectors.byNameAndAllAttributes);
   * const nodeMatcher = new DefaultNodeMatcher(selector);
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  or(...selectors: ElementSelector[]): ElementSelector {
    const all = selectors.map(treeSelectorOf);
    return selectorFor({ fits: (control, test, sides) => all.some(({ fits }) => fits(control, test, sides)) });
  },
  /**
   * Elements that exactly one of the two selectors accepts.
   *
   * @example
   * const selector = ElementSelectors.xor(ElementSelectors.byNameAndText, () => false);
   * const nodeMatcher = new DefaultNodeMatcher(selector);
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  xor(first: ElementSelector, second: ElementSelector): ElementSelector {
    const [a, b] = [treeSelectorOf(first), treeSelectorOf(second)];
    return selectorFor({
      fits: (control, test, sides) => a.fits(control, test, sides) !== b.fits(control, test, sides),
    });
  },
  /**
   * Elements that the selector refuses.
   *
   * @example
   * const selector = ElementSelectors.not((control, test) => control.getAttribute('n') !== test.getAttribute('n'));
   * const nodeMatcher = new DefaultNodeMatcher(selector);
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  not(selector: ElementSelector): ElementSelector {
    const { fits } = treeSelectorOf(selector);
    return selectorFor({ fits: (control, test, sides) => !fits(control, test, sides) });
  },

  /**
   * Elements that the selector accepts, provided that the predicate holds for the control element.
   *
   * @example
   * const selector = ElementSelectors.conditionalSelector(() => true, ElementSelectors.byNameAndText);
   * const nodeMatcher = new DefaultNodeMatcher(selector);
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  conditionalSelector: (predicate: (control: Element) => boolean, selector: ElementSelector): ElementSelector =>
    conditionalBuilder([]).when(predicate).thenUse(selector).build(),
  /**
   * Elements that the selector accepts, provided that the control element has this local or qualified name.
   *
   * @example
   * const items = ElementSelectors.selectorForElementNamed('i', ElementSelectors.byNameAndText);
   * const nodeMatcher = new DefaultNodeMatcher(items, ElementSelectors.byName);
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  selectorForElementNamed: (name: string | QName, selector: ElementSelector): ElementSelector =>
    conditionalBuilder([]).whenElementIsNamed(name).thenUse(selector).build(),
  /**
   * Starts a selector that treats different elements differently.
   *
   * @example
   * const selector = ElementSelectors.conditionalBuilder()
   *   .whenElementIsNamed('i')
   *   .thenUse(ElementSelectors.byNameAndText)
   *   .elseUse(ElementSelectors.byName)
   *   .build();
   * const nodeMatcher = new DefaultNodeMatcher(selector);
   * expect('<l><i n="2">b</i><i n="1">a</i></l>').toBeSimilarXml('<l><i n="1">a</i><i n="2">b</i></l>', { nodeMatcher });
   */
  conditionalBuilder: (): ConditionalSelectorBuilder => conditionalBuilder([]),
} as const;

// The other members are selectors themselves, or take any number of arguments.
for (const name of [
  'xor',
  'not',
  'multiLevelByNameAndText',
  'conditionalSelector',
  'selectorForElementNamed',
  'conditionalBuilder',
] as const) {
  Object.assign(ElementSelectors, { [name]: refusingSurplus(name, ElementSelectors[name]) });
}
