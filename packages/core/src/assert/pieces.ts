import { xpathOptionsOf } from '../diff/compared-document';
import { inherit } from '../diff/edits/inheritance';
import { pathsOf } from '../diff/options/settings';
import { goesByNames } from '../diff/path-traits';
import { isElementSource, placeOfSource } from '../input/element-source';
import { bindingsOf, readExpected, readOptionsOf, readReceived } from '../input/read';
import { isUnderPreserve } from '../tree/indentation';
import { XSI_NAMESPACE } from '../tree/name';
import { namespacesInScope, type XmlNode } from '../tree/node';
import { withChildren } from '../tree/rewrite';
import type { Bindings, Tree } from '../tree/tree';
import { givenDefaultNamespace } from '../xpath/options';
import { Query } from '../xpath/query';
import { settingsFrom, type XmlOptions } from './options/xml-options';
import { XPathSubject } from './xpath/xpath-subject';

// Reads both sides of an assertion, with the option `at`, which narrows the received XML to one element.

/** The received XML, with the element that `at` selects. */
export function readFocused(received: unknown, options: XmlOptions, reading = readOptionsOf(options)): Tree {
  const place = placeOfSource(received);
  if (typeof options.at !== 'string')
    return place ? focusedOn(place.tree, place.element, options) : readReceived(received, reading);
  const query = new Query(options.at, xpathOptionsOf(options));
  const tree = readReceived(received, { ...reading, cache: true });
  const focus = new XPathSubject(query, tree).onlyElement();
  return place ? focusedOn(place.tree, place.originalOf(focus), options) : { ...tree, focus };
}

/**
 * A document in which one of many records is compared. The options rewrite the whole tree for each record, so we cut away
 * all but the record and its ancestors, unless a path or a callback might look at the rest.
 */
function focusedOn(tree: Tree, focus: XmlNode, options: XmlOptions): Tree {
  const { nodeMatcher, nodeFilter, attributeFilter, comparisonFormatter } = options;
  const settings = settingsFrom(options);
  const hasCallback = settings.effects.isWatched || nodeMatcher || nodeFilter || attributeFilter || comparisonFormatter;
  if (hasCallback || !pathsOf(settings).every(goesByNames)) return { ...tree, focus };
  let root = focus;
  while (root.parent) root = withChildren(root.parent, [root]);
  return { ...tree, root, focus };
}

/**
 * Reads the received XML. If that fails and the expected XML is malformed too, the second error is thrown, since it is
 * a mistake in the test itself.
 */
export function readReceivedFirst(expected: unknown, received: unknown, options: XmlOptions): Tree {
  try {
    return readFocused(received, options);
  } catch (error) {
    // The entities of the received XML are not known, so any may be used.
    const doctype = { name: '', publicId: null, systemId: '', internalSubset: null };
    readExpected(expected, { ...readOptionsOf(options), fragments: true, doctype });
    throw error;
  }
}

/**
 * The prefixes that a piece of the expected XML may use. The option `namespaces` wins over those in scope at the
 * element of `at`, and those over the rest of the document's.
 */
export function bindingsFor(test: Tree, { namespaces }: XmlOptions): Bindings {
  const inScope = test.focus ? bindingsOf(namespacesInScope(test.focus)) : [];
  const ofDocument = [...test.prefixes].filter(([prefix]) => prefix !== '');
  return new Map([...bindingsOf({ xsi: XSI_NAMESPACE }), ...ofDocument, ...inScope, ...bindingsOf(namespaces)]);
}

/** Both sides of a comparison. With `at`, the expected XML is read as if it stood in the place of that element. */
export function readSides(
  expected: unknown,
  received: unknown,
  options: XmlOptions,
  negated = false,
): [control: Tree, test: Tree] {
  if (typeof options.at !== 'string' && !isElementSource(received)) {
    const bindings = bindingsOf(options.namespaces);
    const control = readExpected(expected, { ...readOptionsOf(options), inherited: bindings, negated });
    return [control, readFocused(received, options)];
  }
  const test = readReceivedFirst(expected, received, options);
  const focus = test.focus as XmlNode;
  const bindings = bindingsFor(test, options);
  const piece = readExpected(expected, {
    ...readOptionsOf(options),
    inherited: bindings,
    doctype: test.doctype,
    negated,
  });
  const defaultNamespace = givenDefaultNamespace(options) ?? namespacesInScope(focus).get('');
  const control = inherit(piece, {
    bindings: defaultNamespace ? new Map(bindings).set('', new Set([defaultNamespace])) : bindings,
    namespace: defaultNamespace,
    isPreserved: isUnderPreserve(focus.parent),
  });
  return [control, test];
}
