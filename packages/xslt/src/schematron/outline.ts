// Picks from Schematron source what is to run: the patterns of one phase, with abstract patterns and rules filled in.

import { didYouMean, quoted, trim } from '@xml-expect/core/internal';
import type { Part, Source } from './source';

export interface Rule {
  readonly part: Part;
  /** Its variables, asserts and reports, with those of the abstract rules that it extends. */
  readonly content: readonly Part[];
}

export interface Pattern {
  readonly part: Part;
  /** For an instance of an abstract pattern, the text that stands for each `$name`. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly variables: readonly Part[];
  readonly rules: readonly Rule[];
}

export interface Outline {
  /** The variables of the schema, and those of the phase. */
  readonly variables: readonly [schema: readonly Part[], phase: readonly Part[]];
  /** XSLT's own declarations, such as `xsl:key` and `xsl:function`. */
  readonly declarations: readonly Part[];
  readonly patterns: readonly Pattern[];
  diagnosticsOf(check: Part): Part[];
}

const DOCUMENTATION = ['title', 'p', 'xsl:output'];
const DECLARATIONS = ['function', 'key', 'template', 'decimal-format', 'include', 'import', 'accumulator', 'mode'].map(
  (name) => `xsl:${name}`,
);
const VARIABLES = ['let', 'xsl:variable', 'xsl:param'];
const UNSUPPORTED_ATTRIBUTES = ['visit-each', 'from', 'when'];

/** The parts of each kind. Any other is refused, since skipping it could skip a check. */
function only(parts: readonly Part[], kinds: readonly string[]): Part[] {
  const names = new Set<string>();
  for (const part of parts) {
    if (!kinds.includes(part.kind) && !DOCUMENTATION.includes(part.kind)) throw part.unsupported();
    const attribute = UNSUPPORTED_ATTRIBUTES.find((name) => part.attribute(name) !== undefined);
    if (attribute) throw part.unsupported(`the attribute ${attribute}`);
    if (part.kind !== 'let') continue;
    const name = trim(part.required('name'));
    if (names.has(name)) throw part.error(`the variable ${quoted(name)} is defined twice`);
    names.add(name);
  }
  return parts.filter(({ kind }) => kinds.includes(kind));
}

const ofKind = (parts: readonly Part[], ...kinds: string[]) => parts.filter(({ kind }) => kinds.includes(kind));
const isAbstract = (part: Part) => part.attribute('abstract') === 'true';

export const isVariable = ({ kind }: Part): boolean => VARIABLES.includes(kind);

function byId(parts: readonly Part[], id: string, user: Part, noun: string): Part {
  const found = parts.find((part) => part.attribute('id') === id);
  if (found) return found;
  const ids = parts.flatMap((part) => part.attribute('id') ?? []);
  throw user.error(`there is no ${noun} ${quoted(id)}.${ids.length > 0 ? didYouMean(id, ids) : ''}`.replace(/\.$/, ''));
}

export function outlineOf({ top, parts: all }: Source, phaseId: string | undefined): Outline {
  const parts = only(all, ['ns', 'phase', 'pattern', 'diagnostics', 'properties', ...VARIABLES, ...DECLARATIONS]);
  const id = phaseId === undefined || phaseId === '#DEFAULT' ? (top.attribute('defaultPhase') ?? '#ALL') : phaseId;
  const phase =
    id === '#ALL' ? undefined : only(byId(ofKind(parts, 'phase'), id, top, 'phase').children, ['active', 'let']);
  const allPatterns = ofKind(parts, 'pattern');
  const concrete = allPatterns.filter((pattern) => !isAbstract(pattern));
  const active =
    phase && ofKind(phase, 'active').map((part) => byId(concrete, part.required('pattern'), part, 'pattern'));
  const declarations = ofKind(parts, ...DECLARATIONS);

  const contentOf = (rule: Part, neighbours: readonly Part[], extending: readonly string[]): Part[] =>
    only(rule.children, ['let', 'xsl:variable', 'assert', 'report', 'extends']).flatMap((part) => {
      if (part.kind !== 'extends') return part;
      const id = part.required('rule');
      if (extending.includes(id)) throw part.error(`the rule ${quoted(id)} extends itself`);
      const elsewhere = allPatterns.flatMap(({ children }) => ofKind(children, 'rule'));
      const base = byId([...neighbours, ...elsewhere].filter(isAbstract), id, part, 'abstract rule');
      return contentOf(base, neighbours, [...extending, id]);
    });

  const patternOf = (part: Part): Pattern => {
    const baseId = part.attribute('is-a');
    const base = baseId && byId(allPatterns.filter(isAbstract), baseId, part, 'abstract pattern');
    const given = base ? only(part.children, ['param']) : [];
    const content = only((base || part).children, ['rule', ...VARIABLES, ...DECLARATIONS]);
    const rules = ofKind(content, 'rule');
    declarations.push(...ofKind(content, ...DECLARATIONS));
    return {
      part: base && part.attribute('documents') === undefined ? base : part,
      parameters: new Map(given.map((param) => [trim(param.required('name')), param.required('value')])),
      variables: content.filter(isVariable),
      rules: rules
        .filter((rule) => !isAbstract(rule))
        .map((rule) => ({ part: rule, content: contentOf(rule, rules, []) })),
    };
  };

  const patterns = concrete.filter((pattern) => active?.includes(pattern) ?? true).map(patternOf);
  if (!patterns.some(({ rules }) => rules.length > 0))
    throw top.error(`they have no rule to run${phase ? ' in this phase' : ''}`);
  const diagnostics = ofKind(parts, 'diagnostics').flatMap(({ children }) => children);
  return {
    variables: [parts.filter(isVariable), ofKind(phase ?? [], 'let')],
    // XSLT wants the imports first.
    declarations: declarations.toSorted((a, b) => Number(b.kind === 'xsl:import') - Number(a.kind === 'xsl:import')),
    patterns,
    diagnosticsOf: (check) =>
      (check.attribute('diagnostics')?.match(/\S+/g) ?? []).map((id) => byId(diagnostics, id, check, 'diagnostic')),
  };
}
