import { cached } from '../base/groups';
import { BUILT_INS } from './functions/built-ins';
import type { Expression, FunctionCall, PathExpression, Value } from './library';

/** The operands of an expression. Its predicates are left out, since they are evaluated in another context. */
function operandsOf(node: Expression): Expression[] {
  const { lhs, rhs, filter, arguments: parameters = [] } = node as PathExpression & Partial<FunctionCall>;
  return [lhs, rhs, filter, ...parameters].filter((operand) => operand !== undefined);
}

export function callsLast(node: Expression): boolean {
  return (node as FunctionCall).functionName === 'last' || operandsOf(node).some(callsLast);
}

function isConstant(node: Expression): boolean {
  const { locationPath, filter, functionName, arguments: parameters } = node as PathExpression & Partial<FunctionCall>;
  if (locationPath && !filter) return locationPath.absolute;
  // Without arguments, most functions look at the context. A user's own may answer differently each time.
  const varies =
    functionName !== undefined && (parameters?.length === 0 || functionName === 'lang' || !BUILT_INS.has(functionName));
  return !varies && operandsOf(node).every(isConstant);
}

/** Memoizes the parts of a predicate that do not depend on its context, such as `//i/@id`. */
export function rememberConstants(node: Expression): void {
  if (!isConstant(node)) {
    operandsOf(node).forEach(rememberConstants);
    return;
  }
  const evaluate = node.evaluate.bind(node);
  node.evaluate = (context) => cached(context.scope.constants, node, () => evaluate(context)) as Value;
}
