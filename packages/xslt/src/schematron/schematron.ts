import type {
  Limits,
  ValidationProblem,
  ValidationResult,
  ValidatorOptions,
  XmlInput,
  XmlValidator,
} from '@xml-expect/core';
import {
  anObject,
  aString,
  EMBEDDED_RULES,
  elementsUnder,
  isElement,
  mergeValidatorOptions,
  NodePaths,
  printable,
  problemAt,
  readToValidate,
  refuseSurplusIn,
  requireKeys,
  standingAlone,
  type Tree,
  type XmlNode,
} from '@xml-expect/core/internal';
import { Stylesheet } from '../stylesheet';
import type { StylesheetInput } from '../transformation';
import { XsltError } from '../xslt-error';
import { stepsOf } from './expressions';
import type { Finding, Findings, Rules } from './finding';
import { readSource } from './source';
import { SourceRules } from './source-rules';
import { compiledRules } from './svrl';

const HARMLESS = /^(warn(ing)?|info(rmation(al)?)?)$/i;
const GRAVE = /^(fatal|error)$/i;

/**
 * Schematron rules. They are a schema like any other.
 *
 * @example
 * const rules = Schematron.from(Input.fromFile('test-fixtures/schemas/invoice-rules.sch'));
 * expect('<invoice xmlns="urn:example:invoice"><line amount="5"/><total>5</total></invoice>').toBeValidXml(rules);
 */
export class Schematron implements XmlValidator {
  private constructor(
    private readonly rules: Rules,
    private readonly isEmbedded: boolean,
  ) {
    Object.defineProperty(this, EMBEDDED_RULES, { value: isEmbedded });
  }

  /**
   * Loads rules: a `.sch` file, an XSD or a RELAX NG schema with rules inside, or rules compiled to XSLT or `.sef.json`.
   * `phase` chooses a phase of rules that are not compiled yet.
   *
   * @throws `XsltError` for a mistake in the rules, or for a feature that is not supported.
   * @example
   * const rules = Schematron.from(Input.fromFile('test-fixtures/schemas/invoice-rules.sch'), { phase: 'sums' });
   */
  static from(
    rules: StylesheetInput,
    options: { phase?: string | undefined; limits?: Limits | undefined } = {},
  ): Schematron {
    requireKeys(options, { phase: aString, limits: anObject }, 'option');
    const stylesheet = new Stylesheet(rules, options.limits);
    const { tree, url } = stylesheet;
    const source = tree && readSource(tree, url, options.limits);
    if (source) return new Schematron(new SourceRules(source, options), source.isEmbedded);
    if (options.phase === undefined) return new Schematron(compiledRules(stylesheet), false);
    throw new TypeError(
      'The phase of compiled rules was chosen when they were compiled. To choose one, pass their .sch source.',
    );
  }

  /**
   * Runs the rules. What they only warn or inform of is in `warnings`, and leaves the document valid.
   *
   * @throws `XsltError` if a rule cannot be evaluated, or if the rules are for another kind of document.
   * @example
   * const rules = Schematron.from(Input.fromFile('test-fixtures/schemas/invoice-rules.sch'));
   * const { problems } = rules.validate('<invoice xmlns="urn:example:invoice"><total>6</total></invoice>');
   * expect(problems.map(({ id }) => id)).toEqual(['SUM']);
   */
  validate(xml: XmlInput, given?: ValidatorOptions): ValidationResult {
    const options = mergeValidatorOptions({}, given);
    const tree = readToValidate(xml, options);
    const source = tree.focus ? standingAlone(tree, tree.focus) : tree;
    const result = this.rules.run(source, tree);

    const paths = new NodePaths(tree);
    const asProblem = ({ message, node, attribute }: Finding): ValidationProblem => {
      const labels = ['id', 'flag', 'role'].map((name) => [name, attribute(name)]).filter(([, value]) => value);
      return { message, ...Object.fromEntries(labels), ...problemAt(tree, node, paths) };
    };
    const problems = result.findings.filter((finding) => !isHarmless(finding)).map(asProblem);
    // Embedded rules are often about optional elements, and their schema tells what kind of document they are for.
    if (problems.length === 0 && !this.isEmbedded) refuseOtherKind(result, source);
    return { valid: problems.length === 0, problems, warnings: result.findings.filter(isHarmless).map(asProblem) };
  }
}

refuseSurplusIn(Schematron, { from: 2 });
refuseSurplusIn(Schematron.prototype);

/** Rules give the gravity of a finding in any of three attributes. If those disagree, the graver wins. */
function isHarmless({ attribute }: Finding): boolean {
  const labels = ['flag', 'role', 'severity'].map(attribute);
  return labels.some((label) => HARMLESS.test(label)) && !labels.some((label) => GRAVE.test(label));
}

/**
 * A document of another kind breaks no rule, and so would be valid. The sign is that its root is in none of the rules'
 * namespaces, and that no rule fired, or only ones such as `//*`.
 */
function refuseOtherKind({ findings, fired, namespaces, declared }: Findings, source: Tree): void {
  if (!fired) return;
  const isOfRules = ({ name }: XmlNode) => namespaces.includes(name.uri ?? '');
  const root = source.root.children.find(isElement) as XmlNode;
  if (isOfRules(root) || declared.includes(root.name.uri ?? '')) return;
  const isForeign =
    namespaces.length > 0 &&
    !elementsUnder(source.root).some((element) => [element, ...element.attributes].some(isOfRules));
  const namesAnElement = (context: string) => /[\p{L}_][\p{L}\d_.:-]*(?![\p{L}\d_.:(-])/u.test(stepsOf(context));
  const applies = fired.length + findings.length > 0 && (!isForeign || fired.some(namesAnElement));
  if (applies) return;
  const but = fired.length > 0 ? ', but for some that apply to any' : '';
  throw new XsltError(
    `None of the Schematron rules applies to this document, whose root is ${printable(root.name.key)}${but}. Are they for another kind?`,
    undefined,
  );
}
