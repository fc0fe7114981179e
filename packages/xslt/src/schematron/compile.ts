// Turns Schematron source into patterns that are ready to run. Abstract patterns and rules are expanded here, and every
// expression is compiled, so that a mistake shows when the rules are loaded.

import { didYouMean, isElement, isText, quoted, trim } from '@xml-expect/core/internal';
import type { Evaluator, Expression, Scope } from './evaluator';
import type { Part, Source } from './source';
import { selecting, VARIABLE, variablesIn, withCallsReplaced } from './xpath-text';
import { declareFunctions, defineFunction, variableValue } from './xsl-functions';

export interface Variable {
  readonly key: number;
  readonly value: Expression;
}

/** An assert or a report. */
export interface Check {
  readonly part: Part;
  /** True if the check has something to say: the assert fails, or the report fires. */
  readonly fires: Expression;
  readonly message: readonly (string | Expression)[];
  readonly subject: Expression | undefined;
}

export interface Rule {
  readonly context: string;
  readonly nodes: Expression;
  readonly variables: readonly Variable[];
  readonly checks: readonly Check[];
}

export interface Pattern {
  readonly variables: readonly Variable[];
  readonly rules: readonly Rule[];
}

const DOCUMENTATION = ['title', 'p'];
const TOP_LEVEL = ['ns', 'let', 'phase', 'pattern', 'diagnostics', 'properties', 'xsl:function'];
const UNSUPPORTED_ATTRIBUTES = ['documents', 'visit-each', 'from', 'when'];

/** The parts of each kind. Any other is refused, since skipping it could skip a check. */
function only(parts: readonly Part[], kinds: readonly string[]): Part[] {
  for (const part of parts) {
    if (!kinds.includes(part.kind) && !DOCUMENTATION.includes(part.kind)) throw part.unsupported();
    const attribute = UNSUPPORTED_ATTRIBUTES.find((name) => part.attribute(name) !== undefined);
    if (attribute) throw part.unsupported(`the attribute ${attribute}`);
  }
  return parts.filter(({ kind }) => kinds.includes(kind));
}

const ofKind = (parts: readonly Part[], wanted: string) => parts.filter(({ kind }) => kind === wanted);
const isAbstract = (part: Part) => part.attribute('abstract') === 'true';

function byId(parts: readonly Part[], id: string, user: Part, noun: string): Part {
  const found = parts.find((part) => part.attribute('id') === id);
  if (found) return found;
  const ids = parts.flatMap((part) => part.attribute('id') ?? []);
  throw user.error(`there is no ${noun} ${quoted(id)}.${ids.length > 0 ? didYouMean(id, ids) : ''}`.replace(/\.$/, ''));
}

/** What an expression is compiled with: the variables in scope, and the parameters of an abstract pattern. */
interface Surroundings {
  readonly scope: Scope;
  readonly parameters?: ReadonlyMap<string, string>;
}

export class Compiler {
  readonly globals: readonly Variable[];
  readonly patterns: readonly Pattern[];
  private readonly parts: readonly Part[];
  private variableCount = 0;

  constructor(
    { top, parts }: Source,
    phaseId: string | undefined,
    private readonly evaluator: Evaluator,
  ) {
    this.parts = only(parts, TOP_LEVEL);
    const id = phaseId === undefined || phaseId === '#DEFAULT' ? (top.attribute('defaultPhase') ?? '#ALL') : phaseId;
    const phase =
      id === '#ALL' ? undefined : only(byId(ofKind(parts, 'phase'), id, top, 'phase').children, ['active', 'let']);
    const patterns = ofKind(parts, 'pattern').filter((pattern) => !isAbstract(pattern));
    const active =
      phase && ofKind(phase, 'active').map((part) => byId(patterns, part.required('pattern'), part, 'pattern'));

    const functions = ofKind(parts, 'xsl:function');
    declareFunctions(functions, evaluator);
    const [globals, { scope }] = this.variables(inOrderOfUse(ofKind([...parts, ...(phase ?? [])], 'let')), {
      scope: new Map(),
    });
    for (const definition of functions) defineFunction(definition, scope, evaluator);
    this.globals = globals;
    this.patterns = patterns
      .filter((pattern) => active?.includes(pattern) ?? true)
      .map((pattern) => this.pattern(pattern, scope));
    if (!this.patterns.some(({ rules }) => rules.length > 0))
      throw top.error(`they have no rule to run${phase ? ' in this phase' : ''}`);
  }

  private compile(part: Part, text: string, around: Surroundings, wrap?: (inner: string) => string): Expression {
    return this.evaluator.compile(part, filledIn(text, around), around.scope, wrap);
  }

  private variables(lets: readonly Part[], around: Surroundings): [Variable[], Surroundings] {
    const scope = new Map(around.scope);
    const variables = lets.map((part) => {
      const value = this.compile(part, variableValue(part, part.attribute('value')), { ...around, scope });
      scope.set(part.required('name'), ++this.variableCount);
      return { key: this.variableCount, value };
    });
    return [variables, { ...around, scope }];
  }

  private pattern(part: Part, scope: Scope): Pattern {
    const baseId = part.attribute('is-a');
    const base = baseId && byId(ofKind(this.parts, 'pattern').filter(isAbstract), baseId, part, 'abstract pattern');
    const given = base ? only(part.children, ['param']) : [];
    const parameters = new Map(given.map((param) => [trim(param.required('name')), param.required('value')]));
    const content = only((base || part).children, ['let', 'rule']);
    const [variables, around] = this.variables(inOrderOfUse(ofKind(content, 'let')), { scope, parameters });
    const rules = ofKind(content, 'rule');
    return {
      variables,
      rules: rules.filter((rule) => !isAbstract(rule)).map((rule) => this.rule(rule, rules, around)),
    };
  }

  private rule(part: Part, neighbours: readonly Part[], outer: Surroundings): Rule {
    const context = filledIn(part.required('context'), outer);
    withCallsReplaced(context, (name) => {
      if (name === 'current') throw part.unsupported('current() in a context');
      return undefined;
    });
    const content = this.contentOf(part, neighbours, []);
    const [variables, around] = this.variables(ofKind(content, 'let'), outer);
    const checks = content.filter(({ kind }) => kind !== 'let').map((check) => this.check(check, part, around));
    return { context, nodes: this.evaluator.compile(part, selecting(context), outer.scope), variables, checks };
  }

  /** The variables and checks of a rule, with those of the abstract rules that it extends. */
  private contentOf(rule: Part, neighbours: readonly Part[], extending: readonly string[]): Part[] {
    return only(rule.children, ['let', 'assert', 'report', 'extends']).flatMap((part) => {
      if (part.kind !== 'extends') return part;
      const id = part.required('rule');
      if (extending.includes(id)) throw part.error(`the rule ${quoted(id)} extends itself`);
      const elsewhere = ofKind(this.parts, 'pattern').flatMap(({ children }) => ofKind(children, 'rule'));
      const base = byId([...neighbours, ...elsewhere].filter(isAbstract), id, part, 'abstract rule');
      return this.contentOf(base, neighbours, [...extending, id]);
    });
  }

  private check(part: Part, rule: Part, around: Surroundings): Check {
    const test = part.required('test');
    const all = () => ofKind(this.parts, 'diagnostics').flatMap(({ children }) => children);
    const diagnostics = (part.attribute('diagnostics')?.match(/\S+/g) ?? []).map((id) =>
      byId(all(), id, part, 'diagnostic'),
    );
    const message = [part, ...diagnostics].flatMap((each) => [...this.message(each, around), ' ']);
    const subject = part.attribute('subject') ?? rule.attribute('subject');
    return {
      part,
      fires: this.compile(part, test, around, (inner) => `${part.kind === 'assert' ? 'not' : 'boolean'}(${inner})`),
      message: message.some((piece) => typeof piece !== 'string' || trim(piece))
        ? message
        : [`The rule's test is ${filledIn(test, around)}`],
      subject:
        subject === undefined
          ? undefined
          : this.compile(part, subject, around, (inner) => `(${inner}, .)[. instance of node()][1]`),
    };
  }

  private message(parent: Part, around: Surroundings): (string | Expression)[] {
    const asText = (inner: string) =>
      this.evaluator.isXPath1 ? `string(${inner})` : `string-join(data(${inner}) ! string(), ' ')`;
    return parent.node.children.flatMap((node) => {
      if (!isElement(node)) return isText(node) ? node.value : [];
      const part = parent.inner(node);
      if (/^(xsl:)?value-of$/.test(part.kind)) return this.compile(part, part.required('select'), around, asText);
      if (part.kind === 'name') {
        // Some rules give a node as the path, and others its name.
        const asName = (inner: string) => `string(${inner}[1] ! (if (. instance of node()) then name() else .))`;
        return this.compile(part, part.attribute('path') ?? '.', around, asName);
      }
      if (!/^(|emph|dir|span|xsl:text)$/.test(part.kind)) throw part.unsupported();
      return this.message(part, around);
    });
  }
}

/** An expression of an abstract pattern, with the text of each parameter in place of its name. */
const filledIn = (text: string, { parameters }: Surroundings) =>
  text.replace(VARIABLE, (written, name) => parameters?.get(name) ?? written);

/** Outside a rule, a variable may use one that is declared after it. */
function inOrderOfUse(lets: readonly Part[]): Part[] {
  const [started, ordered] = [new Set<Part>(), [] as Part[]];
  const add = (part: Part) => {
    if (started.has(part)) return;
    started.add(part);
    const used = variablesIn(part.attribute('value') ?? '');
    for (const other of lets) if (used.includes(other.required('name'))) add(other);
    ordered.push(part);
  };
  lets.forEach(add);
  return ordered;
}
