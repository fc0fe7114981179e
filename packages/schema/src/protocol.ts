import { fileURLToPath } from 'node:url';
import { withoutSecrets } from '@xml-expect/core/internal';

// The messages between the main thread and the worker that runs libxml2.

/** A schema's text, and what its references are relative to. */
export interface SchemaText {
  text: string;
  url: string;
}

/** An entry of `sources`. */
export interface Source {
  /** A location or a namespace, as the user wrote it. */
  key: string;
  /** The key as a location, from the schema that it was given for. */
  location: string;
  text: string;
  /** Set if it came from a file, beside which its own parts are looked for. */
  file?: string | undefined;
}

/** One or more schemas as the worker gets them. */
export interface Definition {
  /** A digest of the rest, under which the compiled schemas are kept. */
  key: string;
  schemas: SchemaText[];
  sources: Source[];
}

/** One of the validators that a definition compiles to: all its XSDs together, or one schema of another kind. */
export interface ValidatorInfo {
  /** For a DTD: its entities and attribute lists, which apply to the document as it is read. */
  declarations?: string;
  /** Set for a set with a WSDL. It lists the SOAP namespaces that the set has a schema for. */
  envelopes?: string[];
  /** For a WSDL: the input and the output of each operation. */
  messages?: SoapMessage[];
  /** For a WSDL: by `{uri}local`, the wrapper elements of the operations that cannot be checked, and why. */
  refusals?: Record<string, string>;
  /** Whether the schema has Schematron rules inside. */
  hasEmbeddedRules?: boolean;
  /** `{uri}local` of the elements that only an otherwise unused source declares, and so cannot be the root. */
  notRoots?: string[];
}

export interface SoapMessage {
  /** The namespace of the version of SOAP that it is bound to. Undefined if the WSDL has no SOAP binding. */
  envelope?: string | undefined;
  /** `{uri}local` of each element in the Body. Undefined if a part has a type in place of an element, and so names none. */
  elements?: string[] | undefined;
}

export interface Request {
  definition: Definition;
  /** Absent when the schemas are only to be compiled. */
  check?: { part: number; xml: string };
}

/** A complaint from libxml2. */
export interface Diagnostic {
  message: string;
  file?: string | undefined;
  line?: number | undefined;
  xpath?: string | undefined;
}

export interface Answer {
  parts: ValidatorInfo[];
  problems: Diagnostic[];
  /** One complaint for each value whose type is xs:ID, and one for each whose type is xs:IDREF. See `id-probes.ts`. */
  ids?: Diagnostic[] | undefined;
  references?: Diagnostic[] | undefined;
}

export type Response = Answer | { brokenSchema: Diagnostic[] } | { failure: string };

/** A location as a URL reference. To the URL parser, the drive letter of a Windows path would be a scheme. */
export const asReference = (location: string): string =>
  /^[a-z]:[\\/]/i.test(location) ? `file:///${location.replaceAll('\\', '/')}` : location;

/** The base for a schema that did not come from a file. */
export const NO_FILE = 'schema:/';

export const SOAP_NAMESPACES = ['http://schemas.xmlsoap.org/soap/envelope/', 'http://www.w3.org/2003/05/soap-envelope'];

/** A URL as a person would write it. Two that name one file have the same form here, however each was escaped. */
export function plainUrl(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** A schema's name in a message; empty for one that was given as text. */
export function nameOfUrl(url: string): string {
  if (url.startsWith('file:')) return fileURLToPath(url).replace(/\.part-\d+$/, '');
  return /^schema:\/+(main(-\d+)?(\.part-\d+)?|set\/.*)$/.test(url)
    ? ''
    : plainUrl(withoutSecrets(url.replace(NO_FILE, '')));
}
