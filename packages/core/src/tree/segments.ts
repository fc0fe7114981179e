import { CDATA, CDATA_NAME, copyNode, type Hole, type MutableNode, type Segment, type XmlNode } from './node';

// A value with holes is a list of segments, each a literal text or a hole. These helpers keep them in step with the
// value.

/** Cleans a text, or one stretch of it. The flags say whether the stretch has the text's start, and its end. */
export type Clean = (text: string, hasStart: boolean, hasEnd: boolean) => string;

export const isHole = (segment: Segment | undefined): segment is Hole => typeof segment === 'object';

/** Whether a node marks a place where a template has `${''}`. See `Tree.emptyTexts`. */
export const isEmptyText = (node: XmlNode): boolean => node.segments?.length === 0;

const segmentsOf = (node: XmlNode): readonly Segment[] => node.segments ?? [node.value];

/** The segments without empty texts, and with neighbouring texts as one. */
export function joinedTexts(segments: readonly Segment[]): Segment[] {
  const joined: Segment[] = [];
  for (const segment of segments) {
    if (typeof segment === 'string' && typeof joined.at(-1) === 'string') joined[joined.length - 1] += segment;
    else if (segment !== '') joined.push(segment);
  }
  return joined;
}

/** Sets the segments of a node, and the value that shows them. */
export function setSegments(node: MutableNode, segments: readonly Segment[]): MutableNode {
  const joined = joinedTexts(segments);
  node.segments = joined;
  node.value = joined.reduce<string>((text, segment) => text + (isHole(segment) ? segment.shown : segment), '');
  return node;
}

/** A node with its value cleaned. Every change of a value goes through here, so that holes are left alone. */
export function withCleanValue(node: XmlNode, clean: Clean): XmlNode {
  const { segments } = node;
  if (segments) {
    const cleaned = segments.map((segment, index) =>
      isHole(segment) ? segment : clean(segment, index === 0, index === segments.length - 1),
    );
    return setSegments(copyNode(node), cleaned);
  }
  const value = clean(node.value, true, true);
  if (value === node.value) return node;
  const copy = copyNode(node);
  copy.value = value;
  return copy;
}

export function joinTexts(first: XmlNode, second: XmlNode): XmlNode {
  const text = copyNode(first);
  if (second.type === CDATA) Object.assign(text, { type: CDATA, name: CDATA_NAME });
  if (first.segments || second.segments) return setSegments(text, [...segmentsOf(first), ...segmentsOf(second)]);
  text.value += second.value;
  return text;
}
