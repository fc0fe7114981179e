import { counted, describeValue, printable } from '../base/printable';
import { hasMethod } from '../base/shape';
import { UsageError } from '../base/usage-error';
import { MAX_ENTRIES } from '../changes/change-set';
import type { NodePaths } from '../changes/node-path';
import type { XmlInput } from '../input/source';
import { oneLine } from '../report/markup';
import type { Limits } from '../tree/limits';
import { originalOf, type XmlNode } from '../tree/node';
import { formatLocation, locate } from '../tree/position';
import type { Tree } from '../tree/tree';
import type { Namespaces } from '../xpath/options';
import { mergeValidatorOptions } from './options/merge';
import { type Call, type Verdict, verdict } from './verdict';
import { failingWithoutElement } from './xpath/no-such-element';

/** One way in which a document breaks its schema. */
export interface ValidationProblem {
  readonly message: string;
  /** Selects the node at fault. */
  readonly path: string;
  /** The start of that node's markup. */
  readonly excerpt: string;
  /** Where it starts. These are absent when the document is a DOM. */
  readonly line?: number;
  readonly column?: number;
  readonly file?: string;
  /** From a Schematron rule that has them. */
  readonly id?: string;
  readonly flag?: string;
  readonly role?: string;
}

export interface ValidationResult {
  readonly valid: boolean;
  readonly problems: readonly ValidationProblem[];
  /** What Schematron rules only warn or inform of, and notes on rules that were not run. */
  readonly warnings?: readonly ValidationProblem[];
}

export interface ValidatorOptions {
  /**
   * Bounds on what is read.
   *
   * @defaultValue 32,000,000 characters, 5,000 levels and 8,000,000 nodes
   * @example
   * expect('<a/>').toBeValidXml('<!ELEMENT a EMPTY>', { limits: { depth: 100 } });
   */
  limits?: Limits | undefined;
  /**
   * The XPath of the one element to validate, as a document of its own.
   *
   * @example
   * expect('<mail><a/></mail>').toBeValidXml('<!ELEMENT a EMPTY>', { at: '/mail/a' });
   */
  at?: string | false | undefined;
  /**
   * XPaths of nodes to leave out first, such as the attributes of an extension that the schema does not know.
   *
   * @example
   * expect('<a extra="1"/>').toBeValidXml('<!ELEMENT a EMPTY>', { ignore: '//@extra' });
   */
  ignore?: string | readonly string[] | undefined;
  /**
   * Prefixes for those paths.
   *
   * @example
   * const options = { at: '/m:mail/a', namespaces: { m: 'urn:mail' } };
   * expect('<x:mail xmlns:x="urn:mail"><a/></x:mail>').toBeValidXml('<!ELEMENT a EMPTY>', options);
   */
  namespaces?: Namespaces | undefined;
}

/** A compiled schema, as the schema and XSLT packages make them. */
export interface XmlValidator {
  /**
   * Validates a document, synchronously.
   *
   * @example
   * expect(XmlSchema.from('<!ELEMENT a EMPTY>').validate('<a/>').valid).toBe(true);
   */
  validate(xml: XmlInput, options?: ValidatorOptions): ValidationResult;
}

/** Validates a document against each validator, and joins the results. */
export function validateWithAll(
  validators: readonly unknown[],
  xml: unknown,
  options: ValidatorOptions,
): ValidationResult {
  if (validators.length === 0) throw new UsageError('Give at least one schema.');
  const errors: Error[] = [];
  const results = validators.flatMap((validator) => {
    if (!hasMethod(validator, 'validate')) {
      throw new UsageError(
        `The schema must come from XmlSchema.from(...) in the schema package, but is ${describeValue(validator)}.`,
      );
    }
    let result: ValidationResult;
    try {
      result = (validator as XmlValidator).validate(xml as XmlInput, options);
    } catch (error) {
      if ((error as Error | undefined)?.name !== 'XsltError') throw error;
      errors.push(error as Error);
      return [];
    }
    if (typeof result?.valid === 'boolean') return result;
    throw new UsageError("The schema's validate() must return { valid, problems } synchronously.");
  });
  // Rules take the types of values for granted. If they fail on a document that breaks its XSD, those problems say why.
  const [cause] = results.flatMap(({ problems }) => problems);
  for (const error of errors) {
    if (!cause) throw error;
    results.push({
      valid: false,
      problems: [],
      warnings: [{ ...cause, message: `The rules could not be run. ${error.message}` }],
    });
  }
  const warnings = results.some((result) => result.warnings) && {
    warnings: results.flatMap((result) => result.warnings ?? []),
  };
  return {
    valid: results.every(({ valid }) => valid),
    problems: results.flatMap(({ problems }) => problems),
    ...warnings,
  };
}

/**
 * The key of a method by which a compiled XSD joins others into one set. The method takes all the validators, and
 * returns those to use.
 */
export const JOIN = Symbol.for('xml-expect.join-schemas');

/** The key of a flag on Schematron rules that were taken from inside an XSD or a RELAX NG schema. */
export const EMBEDDED_RULES = Symbol.for('xml-expect.embedded-rules');

/** The key of a hidden method of a problem, which gives its message with shorter names. */
export const FOR_REPORT = Symbol.for('xml-expect.message-for-report');

export function checkValid(received: unknown, { defaults, negated }: Call, schemas: unknown, given?: unknown): Verdict {
  const all: unknown[] = [schemas].flat();
  const validators = (all.find((schema) => hasMethod(schema, JOIN))?.[JOIN](all) as unknown[] | undefined) ?? all;
  // A default `ignore` names values that vary, and those must be valid all the same.
  return failingWithoutElement(negated, () => {
    const {
      valid,
      problems,
      warnings = [],
    } = validateWithAll(validators, received, mergeValidatorOptions({ ...defaults, ignore: undefined }, given));
    if (valid) return verdict(true, () => ['Expected the XML to break the schema, but it is valid.']);
    return verdict(false, () => ({
      summary: [`The XML is not valid. It has ${counted(problems.length, 'problem')}:`],
      list: { entries: problems.slice(0, MAX_ENTRIES).map(problemLines), total: problems.length, noun: 'problem' },
      notes:
        warnings.length > 0
          ? [`Note: it also has ${counted(warnings.length, 'warning')}, which validateXml gives.`]
          : [],
    }));
  });
}

function problemLines(problem: ValidationProblem): string[] {
  const { path, excerpt, line, column = 1, file, id, flag } = problem;
  const message = hasMethod(problem, FOR_REPORT) ? String(problem[FOR_REPORT]()) : problem.message;
  const place = line === undefined ? '' : ` (${formatLocation({ file, line, column })})`;
  const sentence = (id && !message.includes(id) ? `[${id}] ` : '') + message;
  return [
    printable(sentence, 400) + (flag ? ` (${printable(flag, 40)})` : ''),
    `at ${printable(path, 400)}${place}`,
    printable(excerpt),
  ];
}

/** The path, the excerpt and the position that a problem gives for its node. */
export function problemAt(tree: Tree, validated: XmlNode, paths: NodePaths): Omit<ValidationProblem, 'message'> {
  const node = originalOf(validated);
  return { path: paths.of(node), excerpt: oneLine(node, tree), ...locate(tree, node) };
}
