import { type Recursion, run } from '../base/recursion';
import type { Job } from '../diff/job';
import { asPlainText } from '../diff/values/placeholders';
import { indentationIn, preservesSpace } from '../tree/indentation';
import { declarationName, declaredPrefix } from '../tree/name';
import {
  COMMENT,
  isCharacterData,
  isDeclaration,
  isElement,
  isText,
  NONE,
  prefixInValue,
  uriInScope,
  type XmlNode,
} from '../tree/node';
import { escapeAttribute, escapeText } from '../write/escape';
import { leafMarkup } from '../write/serialize';

export interface WriterOptions {
  quote?: string;
  /** One level of indentation. Without it, blanks stay as received. */
  step?: string | undefined;
  /** What the file has to say in place of a received value, or for an element, in place of its content. */
  valueFor?(node: XmlNode): string | undefined;
  /** Markup that the file has for an element already. */
  markupFor?(element: XmlNode, margin: string | undefined): string | undefined;
}

/** What each prefix is bound to at the place in the file where markup goes. */
export type InScope = (prefix: string) => string | undefined;

/** Writes received nodes into a golden file. */
export class Writer {
  constructor(
    private readonly job: Job,
    private readonly options: WriterOptions,
  ) {}

  /** A received value as the file must have it, so that it never turns into a placeholder. */
  valueOf(node: XmlNode, value = node.value): string {
    const { placeholders } = this.job.settings;
    const own = this.options.valueFor?.(node);
    if (own !== undefined || !placeholders) return own ?? value;
    const options = placeholders === true ? {} : placeholders;
    if (asPlainText(value, options) === undefined) return value;
    const { value: compared } = this.job.test.unfiltered(node);
    return asPlainText(compared, options) ?? compared;
  }

  attributeValue(attribute: XmlNode, quote: string): string {
    const escaped = (text: string) =>
      quote === '"' ? escapeAttribute(text) : escapeAttribute(text).replaceAll("'", '&apos;').replaceAll('&quot;', '"');
    const parts = attribute.children.map((part) => (isText(part) ? escaped(part.value) : part.value));
    return parts.length > 0 ? parts.join('') : escaped(this.valueOf(attribute));
  }

  attribute(attribute: XmlNode): string {
    const { quote = '"' } = this.options;
    return `${attribute.name.qualified}=${quote}${this.attributeValue(attribute, quote)}${quote}`;
  }

  declaration(prefix: string, uri: string): string {
    const { quote = '"' } = this.options;
    return `${declarationName(prefix)}=${quote}${escapeAttribute(uri).replaceAll("'", '&apos;')}${quote}`;
  }

  /** The bindings that a node relies on, in its name or as a name in its value, and that its new place lacks. */
  lacking(node: XmlNode, inScope: InScope): [prefix: string, uri: string][] {
    const element = (isElement(node) ? node : node.parent) as XmlNode;
    const inName = isElement(node) || (node.name.prefix && !isDeclaration(node)) ? (node.name.prefix ?? '') : undefined;
    const inValue = isDeclaration(node) ? undefined : prefixInValue(node.value);
    return [inName, inValue].flatMap((prefix) => {
      const uri = prefix === undefined ? undefined : (uriInScope(element, prefix) ?? (prefix === '' ? '' : undefined));
      return prefix === undefined || uri === undefined || uri === (inScope(prefix) ?? '') ? [] : [[prefix, uri]];
    });
  }

  /** `margin` is the line break and indentation before the node, if its children may be indented. */
  markup(node: XmlNode, inScope: InScope, margin: string | undefined): string {
    return run(this.write(node, inScope, this.options.step === undefined ? undefined : margin));
  }

  private *write(node: XmlNode, outer: InScope, margin: string | undefined): Recursion<string> {
    const { tree } = this.job.test;
    if (!isElement(node))
      return leafMarkup(isText(node) || node.type === COMMENT ? { ...node, value: this.valueOf(node) } : node, tree);
    const known = this.options.markupFor?.(node, margin);
    if (known !== undefined) return known;

    const bindings = new Map(
      node.attributes.filter(isDeclaration).map(({ name, value }) => [declaredPrefix(name.qualified), value]),
    );
    const inScope: InScope = (prefix) => bindings.get(prefix) ?? outer(prefix);
    const added = new Map(
      [node, ...node.attributes, ...node.children.filter(isText)].flatMap((member) => this.lacking(member, inScope)),
    );
    for (const binding of added) bindings.set(...binding);
    const declarations = [...added].map((binding) => this.declaration(...binding));
    const start = [
      `<${node.name.qualified}`,
      ...declarations,
      ...node.attributes.map((attribute) => this.attribute(attribute)),
    ].join(' ');

    const own = this.options.valueFor?.(node);
    const indents = margin !== undefined && own === undefined && mayIndent(node) && !preservesSpace(node, false);
    const inner = indents ? margin + this.options.step : undefined;
    let content = own === undefined ? '' : escapeText(own);
    for (const child of own === undefined ? node.children : NONE) {
      if (!indents || !isText(child))
        content += (inner ?? '') + (yield this.write(child, bindings.size > 0 ? inScope : outer, inner));
    }
    return content === '' ? `${start}/>` : `${start}>${content}${indents ? margin : ''}</${node.name.qualified}>`;
  }
}

/** Whether the children can have a line each without anything but their indentation changing. */
export function mayIndent(parent: XmlNode): boolean {
  const isIndentation = indentationIn(parent);
  return (
    !parent.children.every(isText) && parent.children.every((child) => !isCharacterData(child) || isIndentation(child))
  );
}
