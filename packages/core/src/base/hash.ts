/**
 * The 32-bit FNV-1a hash of a text. Hashes only suggest which nodes to compare, so a collision costs time but never
 * changes a verdict.
 */
export function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

/** Combines two hashes into one, in which their order counts. */
export function mix(first: number, second: number): number {
  let hash = (Math.imul(first, 0x9e3779b1) + second + 1) | 0;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
