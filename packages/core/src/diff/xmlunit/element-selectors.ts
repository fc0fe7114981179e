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
  /** Any two elements, so that they pair in document order. */
  Default: selectorFor({ fits: () => true }),
  /** Elements with the same name. */
  byName: selectorByKey(nameKey),
  /** Elements with the same name and the same text of their own. */
  byNameAndText: selectorByKey(nameAndTextKey),
  /** Elements with the same name and attributes. `.where(filter)` looks only at the attributes that it keeps. */
  byNameAndAllAttributes: Object.assign(selectorByKey(attributesKey), {
    where: refusingSurplus('where', byNameAndFilteredAttributes),
  }),
  /** Elements with the same name and the same values, or none, for these attributes. */
  byNameAndAttributes,
  /** Like `byNameAndAttributes`, with each attribute in the namespace that it has on the control element. */
  byNameAndAttributesControlNS,
  /** Like `byNameAndText`, and their other children agree in order, at every depth. */
  byNameAndTextRec,
  /** Elements whose first children have the same names for this many levels, the last with the same text too. */
  multiLevelByNameAndText,
  /** Elements for which each node that the path selects from the control pairs with one selected from the test. */
  byXPath,

  /** Elements that all of the selectors accept. */
  and(...selectors: ElementSelector[]): ElementSelector {
    const all = selectors.map(treeSelectorOf);
    return selectorFor({
      key: (element) => all.map(({ key }) => key?.(element)).join('\0'),
      needs: (control, side) => all.flatMap(({ needs }) => needs?.(control, side) ?? []),
      fits: (control, test, sides) => all.every(({ fits }) => fits(control, test, sides)),
    });
  },
  /** Elements that any of the selectors accepts. */
  or(...selectors: ElementSelector[]): ElementSelector {
    const all = selectors.map(treeSelectorOf);
    return selectorFor({ fits: (control, test, sides) => all.some(({ fits }) => fits(control, test, sides)) });
  },
  /** Elements that exactly one of the two selectors accepts. */
  xor(first: ElementSelector, second: ElementSelector): ElementSelector {
    const [a, b] = [treeSelectorOf(first), treeSelectorOf(second)];
    return selectorFor({
      fits: (control, test, sides) => a.fits(control, test, sides) !== b.fits(control, test, sides),
    });
  },
  /** Elements that the selector refuses. */
  not(selector: ElementSelector): ElementSelector {
    const { fits } = treeSelectorOf(selector);
    return selectorFor({ fits: (control, test, sides) => !fits(control, test, sides) });
  },

  /** Elements that the selector accepts, provided that the predicate holds for the control element. */
  conditionalSelector: (predicate: (control: Element) => boolean, selector: ElementSelector): ElementSelector =>
    conditionalBuilder([]).when(predicate).thenUse(selector).build(),
  /** Elements that the selector accepts, provided that the control element has this local or qualified name. */
  selectorForElementNamed: (name: string | QName, selector: ElementSelector): ElementSelector =>
    conditionalBuilder([]).whenElementIsNamed(name).thenUse(selector).build(),
  /** Starts a selector that treats different elements differently. */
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
