// Tells the expressions that have no meaning in XPath 1.0. That is the default of Schematron, and the only binding that rules
// inside an XSD can have, though many are written in 2.0. Under 1.0, `xs:date(@a) > xs:date(@b)` would compare two NaNs.
import { parseExpression } from '@xml-expect/core/internal';
import { namesIn } from './expressions';

/** The functions and the node tests of XPath 1.0 and XSLT 1.0, and the operators that a bracket may follow. */
const OF_XPATH_1 = new Set(
  `last position count id local-name namespace-uri name string concat starts-with contains substring-before substring-after
  substring string-length normalize-space translate boolean not true false lang number sum floor ceiling round document key
  format-number current unparsed-entity-uri generate-id system-property element-available function-available
  node text comment processing-instruction and or div mod`.split(/\s+/),
);

/** `newerVariables` are those whose own values need XPath 2.0. */
export function needsXPath2(expression: string, newerVariables: ReadonlySet<string>): boolean {
  const { variables, functions, hasAnyPrefix } = namesIn(expression);
  if (hasAnyPrefix || variables.some((name) => newerVariables.has(name))) return true;
  if (functions.some((name) => !OF_XPATH_1.has(name) && !name.endsWith(':node-set'))) return true;
  try {
    parseExpression(expression);
    return false;
  } catch {
    return true;
  }
}
