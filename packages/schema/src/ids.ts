// Checks that each xs:ID is unique, and that each xs:IDREF leads to one. libxml2 does not do that for an XSD, and does not
// tell which values have those types. So the worker validates against copies of the schema in which no ID, or no IDREF, can
// be valid (the probes of `worker/id-probes.ts`), and libxml2's complaints show us where they are:
//
//   <a id="x"/><b ref="y"/>   complaints at @id and at @ref   "The IDREF 'y' leads nowhere: no element has that ID."

import { elementsUnder, isElement, ownText, quoted, type XmlNode } from '@xml-expect/core/internal';
import type { Fault } from './fault';
import { builtInType } from './names';
import type { Submission } from './problems';
import type { Answer, Diagnostic } from './protocol';

const namesIn = (node: XmlNode) => (isElement(node) ? ownText(node) : node.value).match(/[^ \t\r\n]+/g) ?? [];

/** The built-in type that an element gives itself with xsi:type, of which the schema knows nothing. */
function ownType(element: XmlNode): string | undefined {
  return builtInType(element.attributes.find(({ name }) => name.role === 'type')?.value ?? '', element);
}

/** Collects libxml2's answers on the payloads of one document, and gives all their faults. */
export class Faults {
  private readonly reported: (Fault & { value?: XmlNode | undefined })[] = [];
  private readonly ids = new Set<XmlNode>();
  private readonly references = new Set<XmlNode>();

  constructor(private readonly placeOf: (node: XmlNode) => string) {}

  add(submission: Submission, { problems, ids, references }: Answer): void {
    for (const problem of problems) {
      this.reported.push({
        node: submission.nodeOf(problem),
        message: problem.message,
        value: submission.invalidValueIn(problem),
      });
    }
    // A value that is invalid for another built-in type is so for a probe too, though it is no ID.
    const ofOtherType = problems.filter(({ message }) => /type 'xs:(?!ID')/.test(message));
    const invalid = new Set(ofOtherType.map((problem) => submission.invalidValueIn(problem)));
    const collect = (complaints: readonly Diagnostic[] = [], into: Set<XmlNode>) => {
      for (const node of complaints.map((complaint) => submission.invalidValueIn(complaint)))
        if (node && !invalid.has(node)) into.add(node);
    };
    collect(ids, this.ids);
    collect(references, this.references);
    for (const element of submission.xml.includes(':type=') ? elementsUnder(submission.top) : []) {
      const type = ownType(element);
      if (type === 'ID') this.ids.add(element);
      else if (/^IDREFS?$/.test(type ?? '') && !element.attributes.some(({ name }) => name.local === 'nil'))
        this.references.add(element);
    }
  }

  all(): Fault[] {
    const firsts = new Map<string, XmlNode>();
    const repeats = new Map<XmlNode, string>();
    const invalid = new Set(this.reported.map(({ value }) => value));
    for (const node of [...this.ids].sort((a, b) => a.order - b.order)) {
      for (const id of namesIn(node)) {
        const first = firsts.get(id);
        if (first) repeats.set(node, `The ID ${quoted(id)} is not unique. It is also at ${this.placeOf(first)}.`);
        else if (!invalid.has(node)) firsts.set(id, node);
      }
    }
    // libxml2 notices a repeated ID in an attribute, but calls it an invalid value.
    const others = this.reported.filter(({ value }) => !value || !repeats.has(value));
    const repeated = [...repeats].map(([node, message]) => ({ node, message }));
    // After a fault in the structure libxml2 skips elements, whose IDs would then seem to be missing.
    if (others.length > 0) return [...others, ...repeated];
    const dangling = [...this.references]
      .filter((node) => !repeats.has(node))
      .flatMap((node) =>
        namesIn(node).length === 0
          ? { node, message: 'A value of the type xs:IDREFS needs at least one reference.' }
          : namesIn(node)
              .filter((id) => !firsts.has(id))
              .map((id) => ({ node, message: `The IDREF ${quoted(id)} leads nowhere: no element has that ID.` })),
      );
    return [...repeated, ...dangling].sort((a, b) => a.node.order - b.node.order);
  }
}
