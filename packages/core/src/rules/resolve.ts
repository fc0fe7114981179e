import { cached } from '../base/groups';
import { printable, quoted } from '../base/printable';
import { originalOf, type XmlNode } from '../tree/node';
import { type Cleanup, compileReplacement } from './cleanup';
import type { Blame, CleanupSpec, ComparisonMode, DefaultRuleSpec, NodeRulesSpec, RuleSpec } from './spec';

/** A rule with all that it inherits. */
export interface Rule {
  readonly mode: ComparisonMode;
  readonly orderIsSignificant: boolean;
  readonly identification: readonly string[];
  readonly excludeAttributes: readonly string[];
  readonly descriptionAttributes: readonly string[];
  readonly descriptions: Cleanup;
  readonly excludeContent: boolean;
  readonly content: Cleanup;
}

const UNCHANGED: Cleanup = { removeNewLines: false, replacements: [], trimType: 'No' };

const BUILT_IN: Rule = {
  mode: 'AnyDiffOther',
  orderIsSignificant: true,
  identification: [],
  excludeAttributes: [],
  descriptionAttributes: [],
  descriptions: UNCHANGED,
  excludeContent: false,
  content: UNCHANGED,
};

export type RuleFor = (element: XmlNode) => Rule;

/**
 * Works out what each rule inherits. It returns two functions that give an element's rule: one that heeds namespaces,
 * and one for `ignoreNamespaces`.
 */
export function resolveRules(spec: NodeRulesSpec, blame: Blame): { exact: RuleFor; local: RuleFor } {
  const { defaultComparisonMode, defaultRule = {}, rules = [], ...common } = spec;
  const root = extend(BUILT_IN, { ...common, comparisonMode: defaultComparisonMode }, blame);
  const fallback = extend(root, defaultRule, blame);

  const byRuleName = new Map<string, RuleSpec>();
  for (const rule of rules) {
    if (rule.ruleName === undefined) continue;
    if (byRuleName.has(rule.ruleName))
      throw blame(rule, '', `two rules are named ${quoted(rule.ruleName)}; expected one.`);
    byRuleName.set(rule.ruleName, rule);
  }

  const resolve = (rule: RuleSpec, heirs: readonly RuleSpec[]): Rule => {
    if (rule.extendsRule === undefined) return extend(rule.extendsDefaultRule ? fallback : root, rule, blame);
    const fail = (problem: string) => blame(rule, 'extendsRule', problem);
    if (rule.extendsDefaultRule)
      throw fail('the rule has both extendsRule and extendsDefaultRule; expected one of them.');
    const parent = byRuleName.get(rule.extendsRule);
    if (!parent) {
      const known =
        byRuleName.size > 0 ? `one of ${printable([...byRuleName.keys()].join(', '))}` : 'a rule with that ruleName';
      throw fail(`extendsRule names the unknown rule ${quoted(rule.extendsRule)}; expected ${known}.`);
    }
    const line = [...heirs, rule];
    if (line.includes(parent)) {
      const cycle = [...line.slice(line.indexOf(parent)), parent].map(({ ruleName }) => ruleName).join(' -> ');
      throw fail(`the rules extend each other in a cycle, ${printable(cycle)}; expected the chain to end.`);
    }
    return extend(resolve(parent, line), rule, blame);
  };

  const byElementName = new Map<string, Rule>();
  for (const rule of rules) {
    const resolved = resolve(rule, []);
    if (!rule.appliesOn?.length && rule.ruleName === undefined) {
      throw blame(
        rule,
        '',
        'the rule applies on nothing; expected appliesOn, nodeName or a ruleName for others to extend.',
      );
    }
    for (const name of new Set(trimmed(rule.appliesOn))) {
      if (byElementName.has(name))
        throw blame(rule, `appliesOn ${name}`, `two rules apply on ${quoted(name)}; expected one.`);
      byElementName.set(name, resolved);
    }
  }
  const named = ({ name }: XmlNode) =>
    byElementName.get(name.qualified) ?? byElementName.get(name.key) ?? byElementName.get(name.local);
  const byLocalName = new Map([...byElementName].reverse().map(([name, rule]) => [localPart(name), rule]));
  const localRules = new Map<Rule, Rule>();
  return {
    exact: (element) => named(element) ?? fallback,
    local(element) {
      const rule = named(originalOf(element)) ?? byLocalName.get(element.name.local) ?? fallback;
      return cached(localRules, rule, () => ({
        ...rule,
        identification: rule.identification.map(localPart),
        excludeAttributes: rule.excludeAttributes.map(localPart),
        descriptionAttributes: rule.descriptionAttributes.map(localPart),
      }));
    },
  };
}

const trimmed = (names: readonly string[] | undefined) => names?.map((name) => name.trim());

const localPart = (name: string) => name.replace(/^\{.*\}/s, '');

function extend(parent: Rule, own: DefaultRuleSpec, blame: Blame): Rule {
  const extendCleanup = (inherited: Cleanup, cleanup: CleanupSpec | undefined, removeNewLines?: boolean): Cleanup => ({
    removeNewLines: cleanup?.removeNewLines ?? removeNewLines ?? inherited.removeNewLines,
    replacements: cleanup?.applyRegex?.map((regex) => compileReplacement(regex, blame)) ?? inherited.replacements,
    trimType: cleanup?.trimType ?? inherited.trimType,
  });
  const descriptionAttributes = trimmed(own.descriptions?.attributes) ?? parent.descriptionAttributes;
  if (own.descriptions && descriptionAttributes.length === 0) {
    throw blame(own.descriptions, '', 'descriptions names no attribute; expected at least one description.');
  }
  return {
    mode: own.comparisonMode ?? parent.mode,
    orderIsSignificant: own.orderIsSignificant ?? parent.orderIsSignificant,
    identification: trimmed(own.identification) ?? parent.identification,
    excludeAttributes: trimmed(own.excludeAttributes) ?? parent.excludeAttributes,
    descriptionAttributes,
    descriptions: extendCleanup(parent.descriptions, own.descriptions),
    excludeContent: own.CDATA?.excludeCDATA ?? own.excludeCDATA ?? parent.excludeContent,
    content: extendCleanup(parent.content, own.CDATA, own.removeCDATANewLines),
  };
}
