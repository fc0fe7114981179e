import { groupBy } from '../base/groups';
import { ATTRIBUTE, COMMENT, ELEMENT, INSTRUCTION, isText, NAMESPACE, type XmlNode } from '../tree/node';
import { AXES, type Axis, BELOW } from './axes';
import { callsLast } from './constants';
import { type Context, type Expression, library, NodeTestType, type PathExpression, type Step } from './library';
import type { Scope } from './scope';
import { ANY_PREFIX } from './syntax';
import { inDocumentOrder, isA, toResult } from './values';

// Evaluates the steps and predicates of a location path.

export const axisNameOf = (step: Step): string => library().Step.STEPNAMES[step.axis] ?? '';

export function applySteps(steps: readonly Step[], start: readonly XmlNode[], scope: Scope): readonly XmlNode[] {
  let nodes = start;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index] as Step;
    const next = steps[index + 1];
    const isShortened = next !== undefined && isDoubleSlash(step) && axisNameOf(next) in BELOW;
    nodes = isShortened ? applyBelow(next, nodes, scope) : applyStep(step, nodes, scope);
    if (isShortened) index++;
  }
  return nodes;
}

const isDoubleSlash = (step: Step) =>
  axisNameOf(step) === 'descendant-or-self' && step.nodeTest.type === NodeTestType.node && step.predicates.length === 0;

/** Evaluates `//a` or `//@a` in one walk, without first listing all the nodes that it passes. */
function applyBelow(step: Step, contexts: readonly XmlNode[], scope: Scope): readonly XmlNode[] {
  const name = axisNameOf(step);
  const found = collect(BELOW[name] as Axis, name, contexts, matcherFor(step, name, scope), contexts.length > 1);
  if (step.predicates.length === 0) return found;
  // Positions count among the children of one parent.
  const families = [...groupBy(found, ({ parent }) => parent).values()];
  return inDocumentOrder(families.flatMap((family) => applyPredicates(step.predicates, family, scope)));
}

function collect(
  axis: Axis,
  name: string,
  contexts: readonly XmlNode[],
  matches: (node: XmlNode) => boolean,
  mayRepeat: boolean,
): readonly XmlNode[] {
  const selected: XmlNode[] = [];
  const seen = mayRepeat ? new Set<XmlNode>() : undefined;
  const visit = (node: XmlNode) => {
    // The walk can stop at a node that an earlier context reached, since the rest of the axis was reached too. Only
    // `preceding` must go on, as it skips each context's ancestors.
    if (seen?.has(node)) return name === 'preceding';
    seen?.add(node);
    if (matches(node)) selected.push(node);
    return true;
  };
  for (const context of contexts) axis(context, visit);
  return inDocumentOrder(selected);
}

function applyStep(step: Step, contexts: readonly XmlNode[], scope: Scope): readonly XmlNode[] {
  const name = axisNameOf(step);
  const axis = AXES[name] as Axis;
  const matches = matcherFor(step, name, scope);
  // On the long axes, many contexts reach the same nodes.
  const mayRepeat = contexts.length > 1 && /^(ancestor|descendant|following|preceding)/.test(name);
  if (step.predicates.length === 0) return collect(axis, name, contexts, matches, mayRepeat);

  const selected: XmlNode[] = [];
  const seen = mayRepeat ? new Set<XmlNode>() : undefined;
  // With `[1]` the axis need not be walked to its end. The predicates before it are then applied on the way.
  const stop = step.predicates.findIndex(
    (predicate) => literalPosition(predicate) !== undefined || callsLast(predicate),
  );
  const enough = literalPosition(step.predicates[stop]);
  const early = enough === undefined ? [] : step.predicates.slice(0, stop);
  const late = step.predicates.slice(early.length);
  const positions = early.map(() => 0);
  const passesEarly = (node: XmlNode) =>
    early.every((predicate, index) =>
      holds(predicate, { node, position: ++(positions[index] as number), size: 0, scope }),
    );
  let candidates: XmlNode[] = [];
  const visit = (node: XmlNode) => !matches(node) || !passesEarly(node) || candidates.push(node) !== enough;
  for (const context of contexts) {
    if (early.length > 0) positions.fill(0);
    axis(context, visit);
    if (candidates.length === 0) continue;
    for (const node of applyPredicates(late, candidates, scope)) {
      if (!seen?.has(node)) selected.push(node);
      seen?.add(node);
    }
    candidates = [];
  }
  return inDocumentOrder(selected);
}

export function applyPredicates(predicates: readonly Expression[], nodes: readonly XmlNode[], scope: Scope) {
  let kept = nodes;
  for (const predicate of predicates) {
    const size = kept.length;
    kept = kept.filter((node, index) => holds(predicate, { node, position: index + 1, size, scope }));
  }
  return kept;
}

function holds(predicate: Expression, context: Context): boolean {
  const value = predicate.evaluate(context);
  return isA(value, library().XNumber) ? toResult(value) === context.position : value.booleanValue();
}

function literalPosition(predicate: PathExpression | undefined): number | undefined {
  const literal = predicate?.filter as { num?: number } | undefined;
  return literal?.num;
}

function matcherFor({ nodeTest }: Step, axis: string, scope: Scope): (node: XmlNode) => boolean {
  const { type, prefix, localName, name } = nodeTest;
  if (type === NodeTestType.node) return () => true;
  if (type === NodeTestType.text) return isText;
  if (type === NodeTestType.comment) return (node) => node.type === COMMENT;
  if (type === NodeTestType.instruction) {
    return (node) => node.type === INSTRUCTION && (name === undefined || node.name.qualified === name);
  }

  const principal = axis === 'attribute' ? ATTRIBUTE : axis === 'namespace' ? NAMESPACE : ELEMENT;
  const isNamed = (node: XmlNode) =>
    node.type === principal && (localName === undefined || node.name.local === localName);
  if (type === NodeTestType.anyName || prefix === ANY_PREFIX || scope.options.ignoreNamespaces) return isNamed;

  const uri = prefix || principal === ELEMENT ? scope.uriOf(prefix ?? '') : null;
  if (prefix || principal !== ELEMENT || !scope.mayPassOver) return (node) => isNamed(node) && node.name.uri === uri;
  return (node) => {
    if (!isNamed(node)) return false;
    if (node.name.uri === uri || scope.start.loosely?.(node.name)) return true;
    scope.passedOver.add(node.name);
    return false;
  };
}
