import type { Element } from '@xmldom/xmldom';
import { synchronousAnswer } from '../../base/answer';
import { refuseSurplusIn } from '../../base/arguments';
import { aFunction, requireShape } from '../../base/shape';
import { UsageError } from '../../base/usage-error';
import type { XmlNode } from '../../tree/node';
import type { ComparedDocument } from '../compared-document';
import type { ElementSelector } from '../plugins';
import { keyOfName, type QName } from './qualified-name';
import { needsOf, selectorFor, type TreeSelector, treeSelectorOf } from './tree-selector';

type Condition = (control: XmlNode, side: ComparedDocument) => boolean;

/** Builds a selector in which the first condition that holds for the control element picks the selector to use. */
export interface ConditionalSelectorBuilder {
  /**
   * Adds a condition on the control element.
   *
   * @example
   * ElementSelectors.conditionalBuilder()
   *   .when((control) => control.hasAttribute('id'))
   *   .thenUse(ElementSelectors.byNameAndText)
   *   .elseUse(ElementSelectors.byName)
   *   .build();
   */
  when(predicate: (control: Element) => boolean): ConditionalSelectorBuilderThen;
  /**
   * Adds the condition that the control element has this local name, or this qualified name.
   *
   * @example
   * ElementSelectors.conditionalBuilder()
   *   .whenElementIsNamed('row')
   *   .thenUse(ElementSelectors.byNameAndText)
   *   .elseUse(ElementSelectors.byName)
   *   .build();
   */
  whenElementIsNamed(name: string | QName): ConditionalSelectorBuilderThen;
  /**
   * The selector for elements that meet no condition. Without one, they stay unpaired.
   *
   * @example
   * ElementSelectors.conditionalBuilder()
   *   .whenElementIsNamed('row')
   *   .thenUse(ElementSelectors.byNameAndText)
   *   .elseUse(ElementSelectors.byName)
   *   .build();
   */
  elseUse(selector: ElementSelector): ConditionalSelectorBuilder;
  /**
   * The selector.
   *
   * @example
   * ElementSelectors.conditionalBuilder()
   *   .whenElementIsNamed('row')
   *   .thenUse(ElementSelectors.byNameAndText)
   *   .elseUse(ElementSelectors.byName)
   *   .build();
   */
  build(): ElementSelector;
}

export interface ConditionalSelectorBuilderThen {
  /**
   * The selector for elements that meet the condition just added.
   *
   * @example
   * ElementSelectors.conditionalBuilder()
   *   .whenElementIsNamed('row')
   *   .thenUse(ElementSelectors.byNameAndText)
   *   .elseUse(ElementSelectors.byName)
   *   .build();
   */
  thenUse(selector: ElementSelector): ConditionalSelectorBuilder;
}

export function conditionalBuilder(
  cases: readonly (readonly [Condition, TreeSelector])[],
  otherwise?: TreeSelector,
): ConditionalSelectorBuilder {
  const adding = (condition: Condition): ConditionalSelectorBuilderThen =>
    refuseSurplusIn({
      thenUse: (selector) => conditionalBuilder([...cases, [condition, treeSelectorOf(selector)]], otherwise),
    });
  const treeSelectorFor = (control: XmlNode, side: ComparedDocument) =>
    cases.find(([holds]) => holds(control, side))?.[1] ?? otherwise;
  return refuseSurplusIn<ConditionalSelectorBuilder>({
    when(predicate) {
      requireShape(predicate, aFunction, 'A condition');
      return adding((control, side) => synchronousAnswer(predicate(side.domOf(control) as Element), 'The condition'));
    },
    whenElementIsNamed(name) {
      const key = keyOfName(name);
      const isLocal = typeof name === 'string' && !name.startsWith('{');
      return adding((control) => key === (isLocal ? control.name.local : control.name.key));
    },
    elseUse(selector) {
      if (otherwise) throw new UsageError('A conditional selector can have only one elseUse.');
      return conditionalBuilder(cases, treeSelectorOf(selector));
    },
    build: () =>
      selectorFor({
        fits: (control, test, sides) => treeSelectorFor(control, sides.control)?.fits(control, test, sides) ?? false,
        needs(control, side) {
          const treeSelector = treeSelectorFor(control, side);
          return treeSelector ? needsOf(treeSelector, control, side) : [];
        },
      }),
  });
}
