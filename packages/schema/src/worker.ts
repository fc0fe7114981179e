// libxml2-wasm loads asynchronously and only as an ES module. In a worker, it can serve synchronous callers and Jest.
import { type XmlDocument, XmlValidateError } from 'libxml2-wasm';
import type { Diagnostic, Request, Response } from './protocol';
import { diagnosticsOf, type Engine, parse, type Validator, validatorsFor } from './worker/compile';

export function respond({ definition, check }: Request): Response {
  const found = validatorsFor(definition);
  if ('brokenSchema' in found) return found;
  if (!check) return { parts: found.validators.map(({ part }) => part), problems: [] };

  let document: XmlDocument | undefined;
  try {
    // The core has applied its own limits, and has left no DOCTYPE in the text. Without a declared encoding,
    // libxml2 would escape what is not ASCII before it checks an attribute against a DTD.
    const parsed = parse(`<?xml version="1.0" encoding="UTF-8"?>${check.xml}`);
    document = parsed;
    const { engine, probes, namespacesOf } = found.validators[check.part] as Validator;
    const [ids, references] = [probes?.ids, probes?.references].map((probe) => probe && complaintsOf(probe, parsed));
    const problems = complaintsOf(engine, parsed).map((problem) => ({
      ...problem,
      message: withRightNamespace(problem.message, namespacesOf),
    }));
    return { parts: [], problems, ids, references };
  } catch (error) {
    return { failure: (error as Error).message.trim() };
  } finally {
    document?.dispose();
  }
}

/** A root that the schema does not know is most often in the wrong namespace, so we add the right one. */
function withRightNamespace(message: string, namespacesOf: Validator['namespacesOf']): string {
  const [, local = ''] =
    /^Element '(?:\{.*\})?(.*)': No matching global declaration available for the validation root/.exec(message) ?? [];
  const places = (local ? (namespacesOf?.(local) ?? []) : []).map((uri) =>
    uri ? `the namespace '${uri}'` : 'no namespace',
  );
  return places.length > 0 ? `${message} The schema has <${local}> in ${places.join(' and in ')}.` : message;
}

function complaintsOf(engine: Engine, document: XmlDocument): Diagnostic[] {
  // For RELAX NG, libxml2 prints a reference that leads nowhere, and does not return it.
  const printed: Diagnostic[] = [];
  const { write } = process.stderr;
  process.stderr.write = (text) =>
    printed.push({
      message: String(text)
        .replace(/^.*validity error : /, '')
        .trim(),
    }) > 0;
  try {
    engine.validate(document);
    return [];
  } catch (error) {
    if (!(error instanceof XmlValidateError)) throw error;
    return [...(error.details.length > 0 || printed.length === 0 ? (diagnosticsOf(error) ?? []) : []), ...printed];
  } finally {
    process.stderr.write = write;
  }
}
