/** A schema as the worker gets it. */
export interface Definition {
  /** A digest of the rest, under which the compiled schema is kept. */
  key: string;
  text: string;
  /** What its includes are relative to. */
  url: string;
  /** The texts that the user passed for includes and imports, by URL. */
  sources: Record<string, string>;
}

export interface Request {
  definition: Definition;
  /** Absent when the schema is only to be compiled. */
  xml?: string;
}

/** A complaint from libxml2. */
export interface Diagnostic {
  message: string;
  file?: string | undefined;
  line?: number | undefined;
  xpath?: string | undefined;
}

export type Response = { brokenSchema: Diagnostic[] } | { problems: Diagnostic[] } | { failure: string };

/** The base for a schema that did not come from a file. */
export const NO_FILE = 'schema:/';
