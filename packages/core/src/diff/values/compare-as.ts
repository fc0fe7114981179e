import { synchronousAnswer } from '../../base/answer';
import { cached } from '../../base/groups';
import { printable, quoted } from '../../base/printable';
import { UsageError } from '../../base/usage-error';
import { ATTRIBUTE, isElement, isText, type XmlNode } from '../../tree/node';
import type { ComparedDocument, ComparedDocuments } from '../compared-document';
import type { Settings } from '../options/settings';
import type { ResolvePrefix } from './attribute-value';
import { prefixesAt } from './attribute-value';
import { KINDS, type KindName, type Meaning, meanTheSame, type ValueComparer } from './kinds';
import { bucketOf } from './tolerance';

/** One entry of `compareAs`. If two apply to one value, the one with the higher rank wins. */
export interface Kind {
  readonly rank: number;
  readonly as: KindName | ValueComparer;
  readonly tolerance: number;
}

/** Compares documents that are carried as text, for the kind `xml`. */
export interface Embedding {
  /** A hash of the document; undefined for a text that is no XML. */
  fingerprintOf(value: string): number | undefined;
  /** Undefined if neither text is XML. */
  passes(control: XmlNode, expected: string, received: string): boolean | undefined;
}

/** Finds the kind that `compareAs` gives to each value, and compares values as their kind. */
export class CompareAs {
  /** Whether some kind looks beyond the two texts: at prefixes in scope, at the text before cleaning, or as a function. */
  readonly mayRefuseEqualTexts: boolean = false;
  private readonly bySide = new Map<ComparedDocument, Map<number, Kind>>();
  private readonly answers = new Map<Kind, Map<string, boolean>>();

  constructor(
    private readonly sides: ComparedDocuments,
    private readonly settings: Settings,
    private readonly embedding: Embedding,
    private readonly prefixesFor: (control: XmlNode, test: XmlNode) => ResolvePrefix,
  ) {
    for (const [rank, [path, given]] of Object.entries(settings.compareAs ?? {}).entries()) {
      const { as, tolerance } = { tolerance: undefined, ...(typeof given === 'object' ? given : { as: given }) };
      const kind = {
        rank,
        as,
        tolerance: tolerance ?? (as === 'numbers' && settings.numericTolerance ? settings.numericTolerance : 0),
      };
      this.mayRefuseEqualTexts ||= typeof as === 'function' || as === 'qname' || as === 'xml';
      for (const side of [sides.control, sides.test]) this.select(path, kind, side);
    }
  }

  private select(path: string, kind: Kind, side: ComparedDocument): void {
    const kinds = cached(this.bySide, side, () => new Map<number, Kind>());
    for (const node of side.select(path)) {
      if (!isElement(node) && !isText(node) && node.type !== ATTRIBUTE) {
        throw new UsageError(
          `The compareAs path ${quoted(path)} selects other nodes than attributes, texts and elements.`,
        );
      }
      kinds.set(node.order, kind);
    }
  }

  /** The kind of an attribute or a text; for an element, that of its own text. */
  kindIn(side: ComparedDocument, node: XmlNode): Kind | undefined {
    const kinds = this.bySide.get(side);
    return later(kinds?.get(node.order), isText(node) ? kinds?.get(node.parent?.order ?? -1) : undefined);
  }

  kindFor(control: XmlNode, test: XmlNode): Kind | undefined {
    return later(this.kindIn(this.sides.control, control), this.kindIn(this.sides.test, test));
  }

  private read({ as }: Kind, value: string, resolve: ResolvePrefix): Meaning | undefined {
    if (typeof as === 'function' || as === 'xml') return undefined;
    return KINDS[as].read(value, this.settings.ignoreNamespaces ? () => '' : resolve);
  }

  private readBoth(kind: Kind, control: XmlNode, test: XmlNode): (Meaning | undefined)[] {
    return [
      this.read(kind, control.value, this.prefixesFor(control, test)),
      this.read(kind, test.value, prefixesAt(test)),
    ];
  }

  /** Whether two values are equal as their kind. Undefined if they have no kind, or if neither value is of it. */
  verdictOn(control: XmlNode, test: XmlNode): boolean | undefined {
    const kind = this.kindFor(control, test);
    if (!kind) return undefined;
    const { as } = kind;
    const { sides } = this;
    if (as === 'xml')
      return this.embedding.passes(control, sides.control.uncleanedValueOf(control), sides.test.uncleanedValueOf(test));
    if (typeof as === 'function') {
      const answers = cached(this.answers, kind, () => new Map<string, boolean>());
      return cached(answers, `${control.value}\0${test.value}`, () =>
        synchronousAnswer(as(control.value, test.value), 'A function in compareAs'),
      );
    }
    // Only a name can mean two things when it is written alike.
    if (control.value === test.value && as !== 'qname') return undefined;
    const [expected, received] = this.readBoth(kind, control, test);
    if (!expected && !received) return undefined;
    return expected !== undefined && received !== undefined && meanTheSame(expected, received, kind.tolerance);
  }

  /** A text for hashing, which is the same for values that are equal as their kind. Undefined for any other value. */
  canonicalIn(side: ComparedDocument, node: XmlNode, value: string): string | undefined {
    const kind = this.kindIn(side, node);
    if (!kind) return undefined;
    if (typeof kind.as === 'function') return '';
    if (kind.as === 'xml') return this.embedding.fingerprintOf(side.uncleanedValueOf(node))?.toString();
    // What a prefix means can depend on the other side, so only the local part of a name is hashed.
    const meaning = this.read(kind, value, () => '');
    const buckets = meaning?.numbers?.map((number) => bucketOf(Number(number), kind.tolerance)) ?? [];
    return meaning && [meaning.exact, ...buckets].join('\0');
  }

  /** For a report: how two values that failed were compared. */
  explain(control: XmlNode, test: XmlNode): string[] {
    const kind = this.kindFor(control, test);
    if (!kind) return [];
    const { as, tolerance } = kind;
    if (typeof as === 'function') return ['They were compared by the function in compareAs.'];
    const meanings =
      as === 'xml'
        ? [control, test].map(({ value }) => this.embedding.fingerprintOf(value))
        : this.readBoth(kind, control, test);
    const strays = ['expected', 'received'].filter((_, index) => meanings[index] === undefined);
    const noun = as === 'xml' ? 'well-formed XML' : KINDS[as].noun;
    if (strays.length === 2) return [`Neither value is ${noun}, so they were compared as text, not as ${as}.`];
    if (strays.length === 1)
      return [`The ${strays[0]} value is not ${noun}, so they were compared as text, not as ${as}.`];
    const [first, second] = meanings.map((meaning) => (typeof meaning === 'object' ? printable(meaning.exact) : ''));
    if (as === 'qname') return [`As names, they are ${first} and ${second}.`];
    if (as === 'dateTime' && first !== second) return [`A ${first} cannot equal a ${second}.`];
    return [`They were compared as ${as}${tolerance ? `, within ${tolerance}${as === 'dateTime' ? ' ms' : ''}` : ''}.`];
  }
}

function later(first: Kind | undefined, second: Kind | undefined): Kind | undefined {
  return first && second && second.rank > first.rank ? second : (first ?? second);
}
