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
    const { engine, probes } = found.validators[check.part] as Validator;
    const [ids, references] = [probes?.ids, probes?.references].map((probe) => probe && complaintsOf(probe, parsed));
    return { parts: [], problems: complaintsOf(engine, parsed), ids, references };
  } catch (error) {
    return { failure: (error as Error).message.trim() };
  } finally {
    document?.dispose();
  }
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
