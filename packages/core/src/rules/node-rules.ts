import { refuseSurplusIn } from '../base/arguments';
import { hasMethod, isPlainObject } from '../base/shape';
import type { RulesPlugin } from '../diff/options/settings';
import { isDomNode } from '../dom/dom-node';
import { readLabelled } from '../input/read';
import { READ, type XmlInput } from '../input/source';
import { withoutIndentation } from '../tree/cleanups';
import { isElement, type XmlNode } from '../tree/node';
import { applyRule, identityOf } from './apply-rule';
import { byRules } from './pair-by-rules';
import { type RuleFor, resolveRules } from './resolve';
import { readRuleFile } from './rule-file';
import { checkSpec, type NodeRulesSpec } from './spec';

const PLUGIN = Symbol.for('xml-expect.rules');

/** Per-element comparison rules, for the `rules` option. */
export class NodeRules {
  /** Makes the type nominal, so that TypeScript takes no other object for rules. */
  readonly [Symbol.toStringTag] = 'NodeRules';

  private constructor({ exact, local }: ReturnType<typeof resolveRules>) {
    Object.defineProperty(this, PLUGIN, { value: (byLocalNames: boolean) => pluginFor(byLocalNames ? local : exact) });
  }

  /**
   * Reads and checks a nodeRules document, from any input, or the same rules as a plain object.
   *
   * @throws An error that gives the file and the line, for a mistake in the rules.
   * @example
   * const rules = NodeRules.from('<nodeRules orderIsSignificant="false"/>');
   * expect('<a><c/><b/></a>').toBeSimilarXml('<a><b/><c/></a>', { rules });
   */
  static from(source: XmlInput | NodeRulesSpec | NodeRules): NodeRules {
    if (hasMethod(source, PLUGIN)) return source as NodeRules;
    const { spec, blame } = isSpec(source)
      ? { spec: source, blame: checkSpec(source) }
      : readRuleFile(readLabelled(source, 'The rule file', {}, true));
    return new NodeRules(resolveRules(spec, blame));
  }
}

refuseSurplusIn(NodeRules);

function pluginFor(ruleFor: RuleFor): RulesPlugin {
  const identity = (element: XmlNode) => identityOf(element, ruleFor(element));
  return {
    edit: (parent, isPreserved) =>
      isElement(parent)
        ? applyRule(parent, ruleFor(parent), isPreserved)
        : withoutIndentation.edit(parent, isPreserved),
    strategyFor: (context) => byRules(context, identity),
    keepsOrder: (element) => ruleFor(element).orderIsSignificant,
    identifyingAttributes: (element) => (ruleFor(element).identification.length > 0 ? identity(element) : []),
  };
}

export const isNodeRules = (value: unknown): boolean => hasMethod(value, PLUGIN);

export function pluginOf(rules: NodeRules | NodeRulesSpec, byLocalNames: boolean): RulesPlugin {
  const holder = NodeRules.from(rules) as unknown as Record<typeof PLUGIN, (byLocalNames: boolean) => RulesPlugin>;
  return holder[PLUGIN](byLocalNames);
}

function isSpec(source: unknown): source is NodeRulesSpec {
  const inputMethods = [READ, 'toXml', 'toXML', 'then', 'pipe'] as const;
  return isPlainObject(source) && !isDomNode(source) && !inputMethods.some((method) => hasMethod(source, method));
}
