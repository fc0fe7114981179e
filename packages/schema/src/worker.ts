// libxml2-wasm loads asynchronously and only as an ES module. In a worker, it can serve synchronous callers and Jest.
import { ParseOption, XmlDocument, XmlValidateError } from 'libxml2-wasm';
import { runAsWorker } from 'synckit';
import { diagnosticsOf, validatorFor } from './compile';
import type { Request, Response } from './protocol';

function respond({ definition, xml }: Request): Response {
  const validator = validatorFor(definition);
  if (Array.isArray(validator)) return { brokenSchema: validator };
  if (xml === undefined) return { problems: [] };
  let document: XmlDocument | undefined;
  try {
    // The core has applied its own limits, and has left no DOCTYPE in the text.
    document = XmlDocument.fromString(xml, { option: ParseOption.XML_PARSE_HUGE | ParseOption.XML_PARSE_NO_XXE });
    validator.validate(document);
    return { problems: [] };
  } catch (error) {
    return error instanceof XmlValidateError
      ? { problems: diagnosticsOf(error) ?? [] }
      : { failure: (error as Error).message.trim() };
  } finally {
    document?.dispose();
  }
}

runAsWorker(async (request: Request) => respond(request));
