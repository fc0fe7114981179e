import type { XmlNode } from '@xml-expect/core/internal';

/** A problem, before it gets the path and the position of its node. */
export interface Fault {
  node: XmlNode;
  message: string;
}
