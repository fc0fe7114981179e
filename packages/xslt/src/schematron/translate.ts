// Translates Schematron into XSLT, in terms of which it is defined. Each pattern becomes a mode, and each rule a template
// whose priority is lower than that of the rule before it:
//
//   <rule context="line">               <xsl:template match="line" mode="p0" priority="2">
//     <assert test="@qty">…</assert>      <xsl:sequence select="-1"/>                         rule 1 has fired
//   </rule>                               <xsl:sequence select="if (@qty) then () else (0, .)"/>   check 0, at this node
//                                       </xsl:template>
//
// So the result is a flat list. After the number of a check come its node and, unless that is fixed, its message.

import { isElement, quoted, stringValue, trim } from '@xml-expect/core/internal';
import { filledIn, forSheet, type Names, withOperandsRooted, XPATH_1_FUNCTIONS } from './expressions';
import { isVariable, type Outline, outlineOf, type Pattern, type Rule } from './outline';
import { OWN_NAMESPACE, OWN_PREFIX, SheetWriter } from './sheet-writer';
import type { Part, Source } from './source';

/** An assert or a report. */
export interface Check {
  readonly part: Part;
  /** The index of its pattern. */
  readonly pattern: number;
  /** Undefined if the stylesheet computes it. */
  readonly message: string | undefined;
}

/** The name of the template that runs all patterns. */
export const START = `Q{${OWN_NAMESPACE}}start`;

const BINDINGS = ['xslt', 'xslt1', 'xslt2', 'xslt3'];
const EXPRESSIONS = /^(select|test|match|use|group-by|group-adjacent)$/;
const FORMATTING = /^(|emph|dir|span)$/;

export class Translation {
  readonly sheet: SheetWriter;
  readonly bindings: ReadonlyMap<string, string>;
  readonly checks: Check[] = [];
  readonly contexts: string[] = [];
  /** The variables and checks, by the numbers that they throw. */
  readonly tried: Part[] = [];
  private readonly outline: Outline;
  private readonly globalNames = new Set<string>();

  /**
   * For some errors, SaxonJS tells only the template. To find the check, we translate again with that rule as the
   * `suspect`. Only its checks are then written, each in an `xsl:try` that throws a number of its own.
   */
  constructor(
    source: Source,
    phase: string | undefined,
    private readonly suspect?: Part,
  ) {
    const { top, parts } = source;
    const binding = (top.attribute('queryBinding') ?? 'xslt').toLowerCase();
    if (!BINDINGS.includes(binding)) throw top.unsupported(`the query binding ${quoted(binding)}`);
    const isXPath1 = !/[23]$/.test(binding);
    this.bindings = new Map(
      parts
        .filter(({ kind }) => kind === 'ns')
        .map((ns) => [trim(ns.required('prefix')), ns.required('uri')] as const)
        .filter(([prefix]) => prefix),
    );
    this.outline = outlineOf(source, phase);
    this.sheet = new SheetWriter(this.bindings);
    this.sheet.instruction(top, 'stylesheet', { version: isXPath1 ? '1.0' : '3.0' }, () =>
      this.writeAll(top, { isXPath1, variables: new Map() }),
    );
  }

  private writeAll(top: Part, outermost: Names): void {
    const { sheet, outline } = this;
    for (const declaration of outline.declarations) this.copy(declaration, outermost);
    const ofPhase = outline.variables.reduce((around, variables) => this.globals(variables, around), outermost);
    const scopes = outline.patterns.map(({ variables, parameters }) =>
      this.globals(variables, { ...ofPhase, parameters }),
    );
    const patterns = outline.patterns
      .map((pattern, index) => ({ ...pattern, index, names: scopes[index] as Names }))
      .filter(({ rules }) => rules.length > 0);
    sheet.instruction(top, 'template', { name: `${OWN_PREFIX}:start` }, () => {
      for (const pattern of patterns) this.visit(pattern, pattern.index, pattern.names);
    });
    for (const { part, rules, index, names } of patterns) {
      sheet.instruction(part, 'template', { match: '/ | node() | @*', mode: modeOf(index), priority: '0' });
      for (const [place, rule] of rules.entries()) this.rule(rule, index, rules.length - place, names);
    }
    for (const [key, select] of outermost.isXPath1 ? Object.entries(XPATH_1_FUNCTIONS) : []) {
      const [name, ...parameters] = key.split(' ');
      if (!sheet.text.includes(`${OWN_PREFIX}:${name}`)) continue;
      sheet.instruction(top, 'function', { name: `${OWN_PREFIX}:${name}` }, () => {
        for (const parameter of parameters) sheet.instruction(top, 'param', { name: parameter });
        sheet.instruction(top, 'sequence', { select });
      });
    }
  }

  /** The variables of a schema, a phase or a pattern are all global. One whose name is taken already gets another. */
  private globals(parts: readonly Part[], around: Names): Names {
    const variables = new Map(around.variables);
    for (const part of parts) {
      const name = trim(part.required('name'));
      if (this.globalNames.has(name))
        variables.set(name, `${OWN_PREFIX}:${name.replace(':', '-')}-${this.globalNames.size}`);
      this.globalNames.add(variables.get(name) ?? name);
    }
    for (const part of parts) {
      // In its own value, a name still means the variable that it hides.
      const name = trim(part.required('name'));
      this.variable(part, variables.get(name) ?? name, {
        ...around,
        variables: new Map(variables).set(name, around.variables.get(name) ?? name),
      });
    }
    return { ...around, variables };
  }

  private variable(part: Part, name: string, names: Names): void {
    const value = part.attribute(part.kind === 'let' ? 'value' : 'select');
    const select = value === undefined ? undefined : this.expression(part, value, names);
    this.sheet.instruction(part, 'variable', { name, as: part.attribute('as'), select }, () => {
      if (select === undefined) this.sheet.contentOf(part, (child) => this.copy(child, names));
    });
  }

  /** Offers each node to a pattern's rules. We go by parents, so that `position()` counts an element among its siblings. */
  private visit({ part }: Pattern, index: number, names: Names): void {
    const { sheet } = this;
    const apply = (select: string) => sheet.instruction(part, 'apply-templates', { select, mode: modeOf(index) });
    const documents = part.attribute('documents');
    const select =
      documents === undefined
        ? '/'
        : `for $uri in (${this.expression(part, documents, names)}) return document(string($uri), /)`;
    sheet.instruction(part, 'for-each', { select }, () => {
      apply('., //@*, //text(), //comment(), //processing-instruction()');
      sheet.instruction(part, 'for-each', { select: '., //*[*]' }, () => apply('*'));
    });
  }

  private rule({ part, content }: Rule, pattern: number, priority: number, names: Names): void {
    const context = part.required('context');
    const number = this.contexts.push(filledIn(context, names));
    const attributes = {
      match: withOperandsRooted(this.expression(part, context, names)),
      mode: modeOf(pattern),
      priority: String(priority),
    };
    this.sheet.instruction(part, 'template', attributes, () => {
      this.sheet.instruction(part, 'sequence', { select: String(-number) });
      for (const each of !this.suspect || this.suspect.node.offset === part.node.offset ? content : []) {
        const name = isVariable(each) && trim(each.required('name'));
        const value = name && this.suspect && each.attribute('value');
        if (value)
          this.trying(each, () => this.sheet.instruction(each, 'sequence', { select: forSheet(value, names) }));
        if (name) this.variable(each, names.variables.get(name) ?? name, names);
        else this.trying(each, () => this.check(each, part, pattern, names));
      }
    });
  }

  private trying(part: Part, write: () => void): void {
    const { sheet } = this;
    const select = `error((), 'part ${this.tried.push(part) - 1}')`;
    if (!this.suspect) write();
    else
      sheet.instruction(part, 'try', {}, () => {
        write();
        sheet.instruction(part, 'catch', {}, () => sheet.instruction(part, 'sequence', { select }));
      });
  }

  private check(part: Part, rule: Part, pattern: number, names: Names): void {
    const { sheet } = this;
    const written = part.required('test');
    const test = `(${this.expression(part, written, names)})`;
    const subject = part.attribute('subject') ?? rule.attribute('subject');
    const node =
      subject === undefined ? '.' : `((${this.expression(part, subject, names)}), .)[. instance of node()][1]`;
    const texts = [part, ...this.outline.diagnosticsOf(part)];
    const fixed = texts.every(isFixed) ? trim(texts.map(({ node }) => stringValue(node)).join(' ')) : undefined;
    const message = fixed === '' ? `The rule's test is ${filledIn(written, names)}` : fixed;
    const found = `${this.checks.push({ part, pattern, message }) - 1}, ${node}`;
    const fires = part.kind === 'assert' ? `not(${test})` : test;
    if (message !== undefined) {
      // One instruction compiles much faster than two, and most checks are of this kind.
      sheet.instruction(part, 'sequence', { select: `if (${fires}) then (${found}) else ()` });
      return;
    }
    sheet.instruction(part, 'if', { test: fires }, () => {
      sheet.instruction(part, 'variable', { name: `${OWN_PREFIX}:message` }, () => {
        for (const text of texts) this.message(text, names, ' ');
      });
      sheet.instruction(part, 'sequence', { select: `${found}, string($${OWN_PREFIX}:message)` });
    });
  }

  private message(parent: Part, names: Names, ending = ''): void {
    const { sheet } = this;
    // XSLT drops a blank text, unless it stands in xsl:text.
    const writeText = (text: string) =>
      trim(text) ? sheet.characters(text) : text && sheet.instruction(parent, 'text', {}, () => sheet.characters(' '));
    sheet.contentOf(
      parent,
      (child) => (FORMATTING.test(child.kind) ? this.message(child, names) : this.copy(child, names)),
      writeText,
    );
    writeText(ending);
  }

  /** Writes XSLT or a literal element of the rules as it is, and Schematron's `value-of` and `name` as XSLT. */
  private copy(part: Part, names: Names): void {
    const { sheet } = this;
    if (part.kind === 'value-of')
      sheet.instruction(part, 'value-of', { select: this.expression(part, part.required('select'), names) });
    else if (part.kind === 'name') {
      // Some rules give a node as the path, and others its name.
      const path = this.expression(part, part.attribute('path') ?? '.', names);
      sheet.instruction(part, 'value-of', { select: `(${path})[1] ! (if (. instance of node()) then name() else .)` });
    } else if (part.kind === '' || part.kind.startsWith('xsl:')) {
      const convert = (name: string, value: string) => {
        if (isVariable(part) && name === 'name') return names.variables.get(value) ?? value;
        if (part.kind && EXPRESSIONS.test(name)) return forSheet(value, names);
        return value.replace(/\{[^{}]*\}/g, (expression) => forSheet(expression, names));
      };
      sheet.copy(part, convert, () => sheet.contentOf(part, (child) => this.copy(child, names)));
    } else throw part.unsupported();
  }

  private expression(part: Part, text: string, names: Names): string {
    if (trim(text) === '') throw part.error('an XPath is empty');
    return forSheet(text, names);
  }
}

const modeOf = (pattern: number) => `${OWN_PREFIX}:pattern-${pattern}`;

/** Whether a message is only text. */
const isFixed = (part: Part): boolean =>
  part.node.children
    .filter(isElement)
    .every((node) => FORMATTING.test(part.inner(node).kind) && isFixed(part.inner(node)));
