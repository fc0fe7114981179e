// Divides a text among the literal texts and the holes of an expected value. To avoid backtracking, we track every offset
// at which the segments so far can end.

import type { Hole, Segment } from '../../tree/node';
import { across, type Direction } from './cross-hole';

const ascending = (offsets: Iterable<number>) => [...offsets].sort((a, b) => a - b);

export class Division {
  /** For the border before each segment, and the one after the last: the offsets that the literal texts leave for it. */
  private readonly earliest = [0];
  private readonly latest: number[];

  constructor(
    private readonly segments: readonly Segment[],
    private readonly text: string,
  ) {
    const [count, none] = [segments.length, text.length + 1];
    for (const [index, segment] of segments.entries()) {
      const from = this.earliest[index] as number;
      const found = typeof segment === 'string' && from < none ? text.indexOf(segment, from) : from;
      this.earliest[index] = found < 0 ? none : found;
      this.earliest.push(found < 0 ? none : found + (typeof segment === 'string' ? segment.length : 0));
    }
    this.latest = Array.from({ length: count + 1 }, () => text.length);
    for (let index = count - 1; index >= 0; index--) {
      const [segment, to] = [segments[index], this.latest[index + 1] as number];
      if (typeof segment !== 'string') this.latest[index] = to;
      else {
        const found = to < segment.length ? -1 : text.lastIndexOf(segment, to - segment.length);
        this.latest[index] = found;
        this.latest[index + 1] = found < 0 ? -1 : found + segment.length;
      }
    }
  }

  /** The offsets at which a border could be, to judge by the literal texts alone. */
  private placesOf(border: number): number[] {
    const { segments, text } = this;
    const [before, after] = [segments[border - 1], segments[border]];
    const first = Math.max(this.earliest[border] as number, after === undefined ? text.length : 0);
    const last = Math.min(this.latest[border] as number, before === undefined ? 0 : text.length);
    const places: number[] = [];
    for (let place = first; place <= last; place++) {
      const fitsAfter = typeof after !== 'string' || text.startsWith(after, place);
      if (fitsAfter && (typeof before !== 'string' || text.endsWith(before, place))) places.push(place);
    }
    return places;
  }

  /** From offsets on one side of a segment, those on its other side. All lists are ascending. */
  cross(index: number, sources: readonly number[], direction: Direction, targets?: readonly number[]): number[] {
    const segment = this.segments[index] as Segment;
    if (typeof segment !== 'string') return ascending(this.crossHole(index, sources, direction, targets));
    const fits = (from: number) =>
      direction > 0 ? this.text.startsWith(segment, from) : this.text.endsWith(segment, from);
    return sources.filter(fits).map((from) => from + direction * segment.length);
  }

  private crossHole(
    index: number,
    sources: readonly number[],
    direction: Direction,
    targets: readonly number[] = this.placesOf(direction > 0 ? index + 1 : index),
  ): Generator<number> {
    const inOrder = (offsets: readonly number[]) => (direction > 0 ? offsets : offsets.toReversed());
    return across(this.segments[index] as Hole, this.text, inOrder(sources), inOrder(targets), direction);
  }

  /** Works inwards from both ends, always at the end with fewer offsets to try. */
  get isPossible(): boolean {
    const { segments } = this;
    let [first, last] = [0, segments.length - 1];
    let [starts, ends] = [[0], [this.text.length]];
    while (first <= last && starts.length > 0 && ends.length > 0) {
      const [isFirstText, isLastText] = [typeof segments[first] === 'string', typeof segments[last] === 'string'];
      if (first === last && !isFirstText) return !this.crossHole(first, starts, 1, ends).next().done;
      if (isFirstText || (!isLastText && starts.length <= ends.length)) starts = this.cross(first++, starts, 1);
      else ends = this.cross(last--, ends, -1);
    }
    return starts.some((start) => ends.includes(start));
  }

  /** For each border, the offsets from which the segments after it can take the rest of the text. */
  completable(): number[][] {
    const offsets = [[this.text.length]];
    for (let index = this.segments.length - 1; index >= 0; index--)
      offsets.push(this.cross(index, offsets.at(-1) as number[], -1));
    return offsets.reverse();
  }
}

/** Whether a text can be divided so that each segment accepts its part. */
export function matchesSegments(segments: readonly Segment[], text: string): boolean {
  const lone = loneHoleIn(segments, text);
  return lone ? lone.part !== undefined && lone.hole.matches(lone.part) : new Division(segments, text).isPossible;
}

/** Most values have one hole, as `url(#...)` does, and need no search. Its part is undefined if the texts around do not fit. */
export function loneHoleIn(
  segments: readonly Segment[],
  text: string,
): { hole: Hole; part: string | undefined } | undefined {
  const index = typeof segments[0] === 'string' ? 1 : 0;
  const [before = '', hole, after = ''] = [segments[index - 1], segments[index], segments[index + 1]];
  if (
    typeof hole !== 'object' ||
    typeof before !== 'string' ||
    typeof after !== 'string' ||
    segments.length > index + 2
  )
    return undefined;
  const fits = text.length >= before.length + after.length && text.startsWith(before) && text.endsWith(after);
  return { hole, part: fits ? text.slice(before.length, text.length - after.length) : undefined };
}
