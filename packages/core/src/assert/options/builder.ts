import { refuseSurplusIn, refusingSurplus } from '../../base/arguments';
import type { Declarations } from '../../diff/options/declaration';
import { mergeOptions, PLAIN } from './merge';
import type { OptionMethods } from './option-methods';
import { XML_OPTIONS, type XmlOptions } from './xml-options';

/**
 * What `xmlOptions()` returns, as a parameter takes it. This type lacks the builder's methods on purpose: in a union with
 * plain options, a method would hide the comment of the option that has its name.
 */
export type FluentOptions = {
  /** @hidden */
  readonly [Symbol.toStringTag]: 'XmlOptionsBuilder';
};

/** Options in either form: a plain object, or what `xmlOptions()` returns. */
export type AnyXmlOptions = XmlOptions | FluentOptions;

type Table = typeof XML_OPTIONS;

/** The methods that the table declares. */
type DeclaredMethods = {
  [Key in keyof Table as Table[Key]['method'] extends string ? Table[Key]['method'] : Key]: (
    ...values: Parameters<Table[Key]['fromCall']>[1]
  ) => unknown;
};

/** This does not compile if an option lacks its method in `OptionMethods`, or has other parameters there. */
type Complete<Methods extends DeclaredMethods> = Methods;
export type CheckedOptionMethods = Complete<OptionMethods>;

export interface XmlOptionsBuilder extends OptionMethods {}

/** The fluent form of the options. Each call returns a new value, so a shared base is safe. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block makes those methods, from the same table
export class XmlOptionsBuilder {
  /** @hidden */
  declare readonly [Symbol.toStringTag]: 'XmlOptionsBuilder';

  static {
    refuseSurplusIn(XmlOptionsBuilder.prototype);
    for (const [key, { method = key, fromCall, mostArguments }] of Object.entries(XML_OPTIONS as Declarations)) {
      const set = function (this: XmlOptionsBuilder, ...values: unknown[]) {
        return this.withOptions({ [key]: fromCall(this.options[key as keyof XmlOptions] as never, values as never) });
      };
      const value = refusingSurplus(method, set, mostArguments);
      Object.defineProperty(XmlOptionsBuilder.prototype, method, { value, writable: true, configurable: true });
    }
  }

  /** @internal */
  constructor(protected readonly options: XmlOptions) {}

  /** @internal */
  [PLAIN](): XmlOptions {
    return this.options;
  }

  /** A copy with some fields replaced. */
  protected with(fields: object): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, fields);
  }

  /**
   * Adds options in either form. They win over those set so far; namespaces and limits merge.
   *
   * @example
   * const options = xmlOptions().ignoreComments().withOptions({ ignoreWhitespace: true });
   * expect('<a> <!-- note --> </a>').toBeSimilarXml('<a/>', options);
   */
  withOptions(options: AnyXmlOptions): this {
    return this.with({ options: mergeOptions(this.options, options) });
  }

  /**
   * An alias of `ignoreComments`. No XSLT is involved, so the version makes no difference.
   *
   * @example
   * expect('<a><!-- note --></a>').toBeSimilarXml('<a/>', xmlOptions().ignoreCommentsUsingXSLTVersion('1.0'));
   */
  ignoreCommentsUsingXSLTVersion(_version?: string): this {
    return this.ignoreComments();
  }
}

/**
 * Starts options in fluent form. Any assertion takes the result in place of a plain object.
 *
 * @example
 * expect('<a> <!-- note --> </a>').toBeSimilarXml('<a/>', xmlOptions().ignoreComments().ignoreWhitespace());
 */
export const xmlOptions = refusingSurplus(
  'xmlOptions',
  (options?: AnyXmlOptions): XmlOptionsBuilder => new XmlOptionsBuilder(mergeOptions({}, options)),
);
