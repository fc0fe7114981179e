import { once } from '../base/groups';
import { loadXPath } from '../base/libraries';
import { loadOnDemand } from '../base/platform';
import type { XmlNode } from '../tree/node';
import type { Scope } from './scope';

// The parts of the `xpath` package that the adapter uses. Its own typings leave them out.

export interface Context {
  node: XmlNode;
  position: number;
  size: number;
  scope: Scope;
}

export interface Expression {
  evaluate(context: Context): Value;
  lhs?: Expression;
  rhs?: Expression;
}

export interface Value extends Expression {
  stringValue(): string;
  numberValue(): number;
  booleanValue(): boolean;
}

export interface NodeTest {
  type: number;
  prefix?: string | null;
  localName?: string;
  /** The target in `processing-instruction('target')`. */
  name?: string;
}

export interface Step {
  axis: number;
  nodeTest: NodeTest;
  predicates: Expression[];
}

export interface PathExpression extends Expression {
  filter?: Expression;
  filterPredicates?: Expression[];
  locationPath?: { absolute: boolean; steps: Step[] };
}

export interface FunctionCall extends Expression {
  functionName: string;
  arguments: Expression[];
}

export interface VariableReference extends Expression {
  variable: string;
}

type Class<Instance, Argument = never> = { new (argument?: Argument): Instance; prototype: Instance };

interface Library {
  parse(expression: string): { expression: { expression: Expression } };
  PathExpr: Class<PathExpression>;
  BarOperation: Class<Required<Expression>>;
  EqualsOperation: Class<Required<Expression>>;
  NotEqualOperation: Class<Required<Expression>>;
  LessThanOperation: Class<Required<Expression>>;
  LessThanOrEqualOperation: Class<Required<Expression>>;
  GreaterThanOperation: Class<Required<Expression>>;
  GreaterThanOrEqualOperation: Class<Required<Expression>>;
  FunctionCall: Class<FunctionCall>;
  VariableReference: Class<VariableReference>;
  XString: Class<Value, string>;
  XNumber: Class<Value, number>;
  XBoolean: Class<Value, boolean>;
  XNodeSet: Class<Value>;
  FunctionResolver: Class<{
    getFunction(name: string, namespace: ''): (context: Context, ...values: Value[]) => Value;
  }>;
  Step: { STEPNAMES: Record<number, string | undefined> };
}

export const library = once(() => loadOnDemand(loadXPath) as Library);

/** The values of `NodeTest.type`. */
export const NodeTestType = {
  anyName: 0,
  anyInPrefix: 1,
  name: 2,
  comment: 3,
  text: 4,
  instruction: 5,
  node: 6,
} as const;
