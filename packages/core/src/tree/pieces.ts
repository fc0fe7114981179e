import { CDATA, CDATA_NAME, copyNode, type Hole, type MutableNode, type Piece, type XmlNode } from './node';

/** Cleans a text, or one stretch of it. The flags say whether the stretch has the text's start, and its end. */
export type Clean = (text: string, hasStart: boolean, hasEnd: boolean) => string;

export const isHole = (piece: Piece | undefined): piece is Hole => typeof piece === 'object';

/** Whether a node marks a place where a template has `${''}`. See `Tree.emptyTexts`. */
export const isEmptyText = (node: XmlNode): boolean => node.pieces?.length === 0;

export const piecesOf = (node: XmlNode): readonly Piece[] => node.pieces ?? [node.value];

/** Sets the pieces of a node, and the value that shows them. */
export function setPieces(node: MutableNode, pieces: readonly Piece[]): MutableNode {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string' && typeof joined.at(-1) === 'string') joined[joined.length - 1] += piece;
    else if (piece !== '') joined.push(piece);
  }
  node.pieces = joined;
  node.value = joined.map((piece) => (isHole(piece) ? piece.shown : piece)).join('');
  return node;
}

/** The one way to change a value. It leaves holes alone. */
export function withCleanValue(node: XmlNode, clean: Clean): XmlNode {
  const { pieces } = node;
  if (pieces) {
    const cleaned = pieces.map((piece, index) =>
      isHole(piece) ? piece : clean(piece, index === 0, index === pieces.length - 1),
    );
    return setPieces(copyNode(node), cleaned);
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
  if (first.pieces || second.pieces) return setPieces(text, [...piecesOf(first), ...piecesOf(second)]);
  text.value += second.value;
  return text;
}
