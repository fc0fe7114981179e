import type { Tree, XmlNode } from '@xml-expect/core/internal';

/** An assert that failed, or a report that fired. */
export interface Finding {
  readonly message: string;
  /** The node in the user's document. */
  readonly node: XmlNode;
  /** The value of one of the assert's attributes, such as its `id`; '' if it has none. */
  attribute(name: string): string;
}

/** What running the rules on one document gave. */
export interface Findings {
  readonly findings: readonly Finding[];
  /** The contexts of the rules that fired. Undefined if the rules do not tell. */
  readonly fired: readonly string[] | undefined;
  /** The namespaces that the contexts of the rules name. */
  readonly namespaces: readonly string[];
  /** All the namespaces that the rules declare with `ns`. */
  readonly declared: readonly string[];
}

/** Rules in either form. `source` is the part of `tree` that they are to see. */
export interface Rules {
  run(source: Tree, tree: Tree): Findings;
}
