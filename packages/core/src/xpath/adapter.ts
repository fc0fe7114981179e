import type { XmlNode } from '../tree/node';
import { rememberConstants } from './constants';
import { BUILT_INS } from './functions/built-ins';
import { callExtension } from './functions/extension-call';
import { mendOrdering, speedUpEquality, speedUpInequality } from './joins';
import {
  type Context,
  type Expression,
  type FunctionCall,
  library,
  type NodeTest,
  type PathExpression,
  type Step,
  type VariableReference,
} from './library';
import { isComputed } from './scope';
import { applyPredicates, applySteps, axisNameOf } from './steps';
import { decodeName, parseExpression } from './syntax';
import { inDocumentOrder, isA, isNodeSet, type Result, toResult, toValue } from './values';
import { badXPath } from './xpath-error';

/** A parsed expression, and the names in it, which are checked even where evaluation never gets to them. */
export interface Adapted {
  expression: Expression;
  prefixes: Set<string>;
  variables: Set<string>;
  calls: FunctionCall[];
  /** A test for an `xmlns` attribute, which XPath does not have. */
  declaration?: NodeTest;
  /** The operands of `<`, `<=`, `>` and `>=`. */
  ordered: Expression[];
  /** Whether it can see anything outside the subtree of its context node. */
  looksOutside: boolean;
}

const INWARD_AXES = ['child', 'attribute', 'self', 'descendant', 'descendant-or-self', 'namespace'];

/**
 * Parses a path with the `xpath` package, which also supplies the operators, the conversions and half the functions.
 * Its evaluation of location paths is quadratic and has faults, so we replace `evaluate` on those nodes of the syntax
 * tree. The package itself is not changed.
 */
export function adapt(path: string): Adapted {
  const { PathExpr, BarOperation, EqualsOperation, NotEqualOperation, FunctionCall, VariableReference } = library();
  const expression = parseExpression(path);
  const adapted: Adapted = {
    expression,
    prefixes: new Set(),
    variables: new Set(),
    calls: [],
    ordered: [],
    looksOutside: false,
  };
  const pending: (Expression | undefined)[] = [expression];

  const predicates: Expression[] = [];

  const adaptStep = (step: Step) => {
    const { nodeTest } = step;
    if (axisNameOf(step) === '') throw badXPath(path, 'it names an axis that does not exist');
    adapted.looksOutside ||= !INWARD_AXES.includes(axisNameOf(step));
    if (nodeTest.localName) nodeTest.localName = decodeName(nodeTest.localName);
    if (nodeTest.prefix) {
      nodeTest.prefix = decodeName(nodeTest.prefix);
      adapted.prefixes.add(nodeTest.prefix);
    }
    if (axisNameOf(step) === 'attribute' && (nodeTest.prefix ?? nodeTest.localName) === 'xmlns') {
      adapted.declaration = nodeTest;
    }
    pending.push(...step.predicates);
    predicates.push(...step.predicates);
  };

  while (pending.length > 0) {
    const node = pending.pop();
    if (!node) continue;
    const evaluateBy = (evaluate: (context: Context) => Result) => {
      node.evaluate = (context) => toValue(evaluate(context));
    };
    pending.push(node.lhs, node.rhs);
    if (isA(node, PathExpr)) {
      const { filter, filterPredicates = [], locationPath } = node as PathExpression;
      pending.push(filter, ...filterPredicates);
      predicates.push(...filterPredicates);
      for (const step of locationPath?.steps ?? []) adaptStep(step);
      adapted.looksOutside ||= locationPath?.absolute === true;
      // The grammar wraps every literal and call in a path.
      if (filter && filterPredicates.length === 0 && !locationPath)
        node.evaluate = (context) => filter.evaluate(context);
      else evaluateBy((context) => evaluatePath(node, context));
    } else if (isA(node, BarOperation)) {
      evaluateBy((context) =>
        inDocumentOrder([node.lhs, node.rhs].flatMap((side) => nodesOf(side as Expression, context))),
      );
    } else if (isA(node, FunctionCall)) {
      const call = node as FunctionCall;
      call.functionName = decodeName(call.functionName);
      adapted.calls.push(call);
      adapted.looksOutside ||= ['id', 'lang'].includes(call.functionName);
      pending.push(...call.arguments);
      evaluateBy((context) => evaluateCall(call, context));
    } else if (isA(node, VariableReference)) {
      const name = decodeName((node as VariableReference).variable);
      adapted.variables.add(name);
      evaluateBy(({ scope }) => scope.options.variables?.[name] as Result);
    } else if (isOrdering(node)) {
      adapted.ordered.push(node.lhs as Expression, node.rhs as Expression);
      mendOrdering(node as Required<Expression>);
    } else if (isA(node, EqualsOperation)) speedUpEquality(node as Required<Expression>);
    else if (isA(node, NotEqualOperation)) speedUpInequality(node as Required<Expression>);
  }
  predicates.forEach(rememberConstants);
  return adapted;
}

function isOrdering(node: Expression): boolean {
  const names = ['LessThan', 'LessThanOrEqual', 'GreaterThan', 'GreaterThanOrEqual'] as const;
  return names.some((name) => isA(node, library()[`${name}Operation`]));
}

function nodesOf(expression: Expression, context: Context): readonly XmlNode[] {
  const result = toResult(expression.evaluate(context));
  if (isNodeSet(result)) return result;
  throw context.scope.error(`a ${typeof result} stands where nodes are needed`);
}

function evaluatePath(path: PathExpression, context: Context): Result {
  const { filter, filterPredicates = [], locationPath } = path;
  const { scope } = context;
  let nodes = filter
    ? applyPredicates(filterPredicates, nodesOf(filter, context), scope)
    : [locationPath?.absolute ? scope.tree.root : context.node];
  if (filter && locationPath && isComputed(nodes.at(-1))) throw scope.error('a string stands where nodes are needed');
  nodes = applySteps(locationPath?.steps ?? [], nodes, scope);
  if (scope.mayPassOver && !scope.paths.get(path)) scope.paths.set(path, nodes.length > 0);
  return nodes;
}

function evaluateCall({ functionName, arguments: parameters }: FunctionCall, context: Context): Result {
  const values = parameters.map((parameter) => toResult(parameter.evaluate(context)));
  const { functions = {} } = context.scope.options;
  const extension = Object.hasOwn(functions, functionName) ? functions[functionName] : undefined;
  if (extension) return callExtension(functionName, extension, values, context.scope);
  return BUILT_INS.get(functionName)?.call(context, ...values) as Result;
}
