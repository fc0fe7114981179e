import { quoted } from '../base/printable';

/** Thrown for an XPath that cannot be evaluated: bad syntax, or an unknown prefix, function or variable. */
export class XPathError extends Error {
  override readonly name = 'XPathError';
}

export function badXPath(path: string, cause: string): XPathError {
  return new XPathError(`The XPath ${quoted(path, 300)} is invalid: ${cause}.`);
}
