import { heapLimit } from '../base/platform';
import { counted } from '../base/printable';
import { isElement, walk } from '../tree/node';
import type { Tree } from '../tree/tree';

// The bytes that an xmldom node and its node in our tree take together, as measured on Node 20.
const ELEMENT_BYTES = 950;
const OTHER_BYTES = 380;
const ALWAYS_FITS = 50_000;
const USABLE_PART_OF_HEAP = 0.9;

/**
 * Throws if DOMs of these trees would not fit into the heap. Running out of heap would end the whole test run, and
 * cannot be caught.
 */
export function requireRoomForDom(trees: readonly Tree[]): void {
  const nodes = trees.reduce((sum, { size }) => sum + size, 0);
  if (nodes <= ALWAYS_FITS) return;
  let elements = 0;
  for (const { root } of trees) {
    walk(root, (node) => {
      if (isElement(node)) elements++;
    });
  }
  const needed = (elements * ELEMENT_BYTES + (nodes - elements) * OTHER_BYTES) / USABLE_PART_OF_HEAP;
  if (needed <= heapLimit()) return;
  throw new RangeError(
    `A DOM of ${counted(nodes, 'node')} does not fit into Node's heap. Callbacks, XPathEngine.selectNodes and parseXml ` +
      `need one; other options do not. To make room, run Node with --max-old-space-size=${Math.ceil(needed / 1e8) * 100}.`,
  );
}
