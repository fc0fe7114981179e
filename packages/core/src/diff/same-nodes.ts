import { isElement, type XmlNode } from '../tree/node';

// A subtree with a difference is looked at again by each of its ancestors. These limits bound that work, and larger
// subtrees are left to the engine.
const MAX_DEPTH = 12;
const MAX_WIDTH = 200;
// The children that are taken are the bits of one integer, so only this many may change places.
const MAX_FIELDS = 30;

/**
 * The subtree shortcut: a quick proof that two nodes are the same in every respect, as most parts of two documents are.
 * With `anyOrder`, child elements of different names may have changed places. False means only "not proven", and the engine then decides.
 */
export function areTheSame(control: XmlNode, test: XmlNode, anyOrder: boolean, depth = 0): boolean {
  if (control.type !== test.type || control.value !== test.value || control.segments || depth > MAX_DEPTH) return false;
  const { name } = control;
  return (
    name.key === test.name.key &&
    name.qualified === test.name.qualified &&
    name.role === test.name.role &&
    // What `xsi:type` or a list of prefixes means depends on declarations further up.
    name.role !== 'type' &&
    !name.listsPrefixes &&
    areAllTheSame(control.attributes, test.attributes, false, depth) &&
    areAllTheSame(control.children, test.children, anyOrder, depth)
  );
}

function areAllTheSame(controls: readonly XmlNode[], tests: readonly XmlNode[], anyOrder: boolean, depth: number) {
  if (controls.length !== tests.length || controls.length > MAX_WIDTH) return false;
  let taken = 0;
  for (let index = 0; index < controls.length; index++) {
    const control = controls[index] as XmlNode;
    const mayMove = anyOrder && controls.length <= MAX_FIELDS && isElement(control);
    const place = mayMove ? namesakeOf(control, tests, taken) : index;
    if (place < 0 || !areTheSame(control, tests[place] as XmlNode, anyOrder, depth + 1)) return false;
    taken |= 1 << place;
  }
  return true;
}

/** The place of the first element of this name that is not taken, or -1. */
function namesakeOf({ name }: XmlNode, nodes: readonly XmlNode[], taken: number): number {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as XmlNode;
    if (node.name.hash === name.hash && isElement(node) && (taken & (1 << index)) === 0) return index;
  }
  return -1;
}
