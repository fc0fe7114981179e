import type { ChangeSet, NodeChange } from '../../changes/change-set';
import { hasWords } from '../../tree/indentation';
import { ATTRIBUTE, isElement, isText, originalOf, stringValue, type XmlNode } from '../../tree/node';
import { collapse, trim } from '../../tree/whitespace';

// Differences that an option would hide, but that are more likely a bug than a matter of spelling. They get no hint.

/**
 * Whether the expected XML just leaves the namespaces of its elements out, for brevity. If it names a namespace, it means
 * that one, be it for an element, for an attribute such as `xsi:nil`, or in a value such as that of `xsi:type`.
 */
export function leavesNamespacesOut({ changes, comparator }: ChangeSet): boolean {
  const namesNamespace = ({ comparison: { type, control, controlValue, test } }: NodeChange) => {
    if (type === 'NAMESPACE_URI') return controlValue !== null;
    if (control.type === ATTRIBUTE && control.name.uri !== null) return true;
    return comparator.values.kinds?.kindFor(control, test)?.as === 'qname';
  };
  return changes.some(({ comparison }) => comparison.type === 'NAMESPACE_URI') && !changes.some(namesNamespace);
}

/** Whether a space between two words has come or gone beside an element, as in `Buy<b>tea</b>` for `Buy <b>tea</b>`. */
export function joinsOrSplitsWords({ changes, comparator }: ChangeSet): boolean {
  const countWords = (element: XmlNode) => collapse(trim(stringValue(element))).split(' ').length;
  const isProse = (element: XmlNode) => hasWords(element) && element.children.some(isElement);
  // A fragment leaves words out, so there we only see that a text among elements differs.
  const differ = (control: XmlNode, test: XmlNode) => comparator.isPartial || countWords(control) !== countWords(test);
  const seen = new Set<XmlNode>();
  return changes.some(({ comparison }) => {
    let [control, test] = [comparison.control, comparison.test].map((node) =>
      isText(node) ? node.parent : originalOf(node),
    );
    for (; control && test && !seen.has(control); [control, test] = [control.parent, test.parent]) {
      seen.add(control);
      if ((isProse(control) || isProse(test)) && differ(control, test)) return true;
    }
    return false;
  });
}
