// Generated ids, written as ${xmlunit.same(name)}. Each name stands for one value, and no two names for the same.

import type { Hole, Segment, XmlNode } from '../../tree/node';
import { isHole } from '../../tree/segments';
import { trim } from '../../tree/whitespace';
import { matchesSegments } from '../values/match-segments';
import type { Pattern } from '../values/placeholders';

const trims = ({ segments }: XmlNode) => segments?.length === 1 && isHole(segments[0]) && segments[0].trims;

/** The value of one id, and the received node in which it was found. */
export interface IdValue {
  readonly name: string;
  readonly value: string;
  readonly source: XmlNode;
}

/** Values for some of the ids. */
export class IdValues {
  readonly byName = new Map<string, IdValue>();
  readonly byValue = new Map<string, IdValue>();
  /** Whether an id that has no value yet accepts any that is free. If not, it accepts none. */
  isOpen = true;

  add(id: IdValue): void {
    this.byName.set(id.name, id);
    this.byValue.set(id.value, id);
  }

  remove({ name, value }: IdValue): void {
    this.byName.delete(name);
    this.byValue.delete(value);
  }

  /** The id that keeps a name from having this value: the name's own, or another that has the value. */
  clashWith(name: string, value: string): IdValue | undefined {
    const known = this.byName.get(name) ?? this.byValue.get(value);
    return known?.name === name && known.value === value ? undefined : known;
  }

  /** The text of a value with holes, if they are all ids that have values. */
  textOf(segments: readonly Segment[]): string | undefined {
    const texts = segments.map((part) => (isHole(part) ? this.byName.get(part.id ?? '')?.value : part));
    return texts.includes(undefined) ? undefined : texts.join('');
  }
}

/** The ids of one comparison. Until they are given values, each accepts any text but the empty one. */
export class Ids {
  /** The `order` of each expected node that has an id in its value. */
  readonly nodes = new Set<number>();
  values = new IdValues();

  patternFor(node: XmlNode, segments: readonly Segment[]): Pattern {
    this.nodes.add(node.order);
    const accepts = (name: string, value: string) =>
      value !== '' && (this.values.isOpen || this.values.byName.has(name)) && !this.values.clashWith(name, value);
    const live = segments.map((part) =>
      isHole(part) && part.id ? { ...part, matches: (value: string) => accepts(part.id as string, value) } : part,
    );
    const onlyMatch = () => this.values.textOf(segments);
    const matches = (text: string) => (onlyMatch() ?? text) === text && matchesSegments(live, text);
    return trims(node) ? { matches: (text) => matches(trim(text)) } : { onlyMatch, matches };
  }

  /** For a report: the ids in a received value that disagree with the chosen values, each with the one that it clashes with. */
  clashesIn(control: XmlNode, test: XmlNode, text = test.value): [found: IdValue, known: IdValue][] {
    if (!this.nodes.has(control.order)) return [];
    const [reading = []] = readingsOf(control, test, text, new IdValues(), () => {});
    return reading.flatMap((found) => {
      const known = this.values.clashWith(found.name, found.value);
      return known ? [[found, known] as [IdValue, IdValue]] : [];
    });
  }
}

/**
 * Each way to read the ids that have no value yet out of a received text. There can be several: `${same(a)}-${same(b)}`
 * reads "1-2-3" in two ways. `spend` is told of each way that leads nowhere.
 */
export function readingsOf(
  control: XmlNode,
  source: XmlNode,
  text: string,
  known: IdValues,
  spend: (steps: number) => void,
): Generator<IdValue[]> {
  const segments = (control.segments ?? []).map(
    (part) => (isHole(part) && known.byName.get(part.id ?? '')?.value) || part,
  );

  function* read(parts: readonly Segment[], rest: string, found: IdValue[]): Generator<IdValue[]> {
    const index = parts.findIndex((part) => isHole(part) && part.id);
    const fits = parts.some(isHole) ? matchesSegments(parts, rest) : parts.join('') === rest;
    if (!fits) spend(1);
    else if (index < 0) yield found;
    if (!fits || index < 0) return;

    const [before, after, name] = [parts.slice(0, index), parts.slice(index + 1), (parts[index] as Hole).id as string];
    for (const start of endsOf(before, rest)) {
      for (let end = after.length === 0 ? rest.length : start + 1; end <= rest.length; end++) {
        if (typeof after[0] === 'string' && !rest.startsWith(after[0], end)) continue;
        const value = rest.slice(start, end);
        if (value === '' || known.byValue.has(value) || found.some((id) => id.value === value)) spend(1);
        else {
          const filled = after.map((part) => (isHole(part) && part.id === name ? value : part));
          yield* read(filled, rest.slice(end), [...found, { name, value, source }]);
        }
      }
    }
  }
  return read(segments, trims(control) ? trim(text) : text, []);
}

/** The offsets at which these segments can end, when they start the text. */
function endsOf(segments: readonly Segment[], text: string): number[] {
  if (!segments.some(isHole)) return [segments.join('').length];
  const offsets = Array.from({ length: text.length }, (_, offset) => offset);
  return offsets.filter((end) => matchesSegments(segments, text.slice(0, end)));
}
