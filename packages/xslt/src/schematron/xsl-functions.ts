// Translates an xsl:function into an XPath function. Its instructions must be those that XPath has too.

import { isElement, isText, isVisibleText, stringValue } from '@xml-expect/core/internal';
import type { Evaluator, Scope } from './evaluator';
import type { Part } from './source';
import { asString } from './xpath-text';

const parametersOf = (definition: Part) => definition.children.filter(({ kind }) => kind === 'xsl:param');
const keyOf = (definition: Part) => `${definition.required('name')} ${parametersOf(definition).length}`;

/** Makes functions known by name, so that expressions which call them can be compiled. */
export function declareFunctions(definitions: readonly Part[], evaluator: Evaluator): void {
  for (const definition of definitions) evaluator.functionKeys.add(keyOf(definition));
}

export function defineFunction(definition: Part, globals: Scope, evaluator: Evaluator): void {
  const typeOf = (part: Part) => (part.attribute('as') ? ` as ${part.attribute('as')}` : '');
  const parameters = parametersOf(definition).map((part) => `$${part.required('name')}${typeOf(part)}`);
  const body = contentOf(definition);
  evaluator.define(
    keyOf(definition),
    evaluator.compileFunction(definition, parameters, definition.attribute('as') ?? '', body, globals),
  );
}

/** The value of a `let` or an xsl:variable. `select` is its expression, if it has one in place of content. */
export function variableValue(variable: Part, select: string | undefined): string {
  const type = variable.attribute('as');
  const value = select === undefined ? contentOf(variable) : `(${select}\n)`;
  if (type) return `(function($value as ${type}) { $value })(${value})`;
  if (select !== undefined) return value;
  // Without a type, content gives a document that holds its text.
  return `parse-xml-fragment(replace(replace(string-join(${value} ! string()), '&', '&amp;'), '<', '&lt;'))`;
}

/** An expression for what the instructions inside an element give. Each variable is in scope for those after it. */
function contentOf(parent: Part): string {
  return parent.node.children.reduceRight((rest, node) => {
    if (isText(node) && isVisibleText(node)) return `(xs:untypedAtomic(${asString(node.value)}), ${rest})`;
    const part = parent.inner(node);
    if (!isElement(node) || part.kind === 'xsl:param') return rest;
    if (part.kind !== 'xsl:variable') return `(${instruction(part)}, ${rest})`;
    return `(let $${part.required('name')} := ${variableValue(part, part.attribute('select'))} return ${rest})`;
  }, '()');
}

function instruction(part: Part): string {
  const selected = () => (part.attribute('select') === undefined ? contentOf(part) : `(${part.required('select')}\n)`);
  const conditional = (branch: Part, otherwise: string) =>
    `(if (${branch.required('test')}\n) then ${contentOf(branch)} else ${otherwise})`;
  switch (part.kind) {
    case 'xsl:sequence':
      return selected();
    case 'xsl:value-of': {
      const separator = part.attribute('separator') ?? (part.attribute('select') === undefined ? '' : ' ');
      return `xs:untypedAtomic(string-join(${selected()} ! string(), ${asString(separator)}))`;
    }
    case 'xsl:text':
      return `xs:untypedAtomic(${asString(stringValue(part.node))})`;
    case 'xsl:if':
      return conditional(part, '()');
    case 'xsl:choose':
      return part.children.reduceRight(
        (rest, branch) => (branch.kind === 'xsl:otherwise' ? contentOf(branch) : conditional(branch, rest)),
        '()',
      );
    case 'xsl:for-each':
      return `((${part.required('select')}\n) ! ${contentOf(part)})`;
    default:
      throw part.unsupported();
  }
}
