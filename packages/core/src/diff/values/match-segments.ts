import type { Hole, Segment } from '../../tree/node';

/**
 * Whether a text can be divided so that each segment accepts its part. To avoid backtracking, it tracks every offset at
 * which the segments so far can end. It works inwards from both ends, always at the end with fewer offsets to try.
 */
export function matchesSegments(all: readonly Segment[], text: string): boolean {
  const segments = [...all];
  let [starts, ends] = [[0], [text.length]];
  const placesOf = (neighbour: Segment | undefined, isBefore: boolean) => {
    const places: number[] = [];
    for (let place = starts[0] as number; place <= (ends.at(-1) as number); place++) {
      if (typeof neighbour !== 'string' || text.startsWith(neighbour, isBefore ? place - neighbour.length : place))
        places.push(place);
    }
    return places;
  };
  const accepts = (hole: Hole, start: number, end: number) => start <= end && hole.matches(text.slice(start, end));
  const mayStart = (hole: Hole) => (start: number) => hole.mayMatchStartOf?.(text.slice(start)) ?? true;

  while (starts.length > 0 && ends.length > 0) {
    const [first, last] = [segments[0] as Segment, segments.at(-1) as Segment];
    if (typeof first === 'string') {
      starts = starts.filter((start) => text.startsWith(first, start)).map((start) => start + first.length);
      segments.shift();
    } else if (typeof last === 'string') {
      ends = ends.filter((end) => text.endsWith(last, end)).map((end) => end - last.length);
      segments.pop();
    } else if (segments.length === 1) {
      return starts.filter(mayStart(first)).some((start) => ends.some((end) => accepts(first, start, end)));
    } else if (starts.length <= ends.length) {
      const likely = starts.filter(mayStart(first));
      starts = placesOf(segments[1], false).filter((end) => likely.some((start) => accepts(first, start, end)));
      segments.shift();
    } else {
      const likely = placesOf(segments.at(-2), true).filter(mayStart(last));
      ends = likely.filter((start) => ends.some((end) => accepts(last, start, end)));
      segments.pop();
    }
  }
  return false;
}
