import { refuseSurplus } from '../base/arguments';
import { quoted } from '../base/printable';
import { aBoolean, hasMethod, requireKeys } from '../base/shape';
import { COMPARISON_OPTIONS } from '../diff/options/comparison-options';
import { pathsIn } from '../diff/options/settings';
import { couldSelectIn } from '../diff/path-traits';
import { isDomNode, type ReadableDomNode } from '../dom/dom-node';
import { scrubbed } from '../golden/ignored';
import { readLabelled } from '../input/read';
import { READ, type XmlInput } from '../input/source';
import { XmlParseError } from '../parse/xml-parse-error';
import { aLimitsObject, type Limits } from '../tree/limits';
import { DOCUMENT, ELEMENT, isDeclaration, type XmlNode } from '../tree/node';
import { type Edit, rewrite, withAttributes } from '../tree/rewrite';
import type { Tree } from '../tree/tree';
import { serialize } from '../write/serialize';
import { type Namespaces, OWN_NAMESPACES, XPATH_OPTION_SHAPES } from '../xpath/options';
import { Query } from '../xpath/query';

/** The options of `formatXml` and `createXmlSerializer`. */
export interface FormatOptions {
  /**
   * XPaths of values that vary or are secret. Each is written as `${xmlunit.ignore}`.
   *
   * @throws `TypeError` for a path that selects nothing only because it overlooks a namespace.
   * @example
   * expect(formatXml('<a id="7"/>', { ignore: '//@id' })).toBe('<a id="${xmlunit.ignore}"/>');
   */
  ignore?: string | readonly string[] | undefined;
  /**
   * Prefixes for those paths.
   *
   * @example
   * expect(formatXml('<a xmlns="u">7</a>', { ignore: '/p:a/text()', namespaces: { p: 'u' } })).not.toContain('7');
   */
  namespaces?: Namespaces | undefined;
  /**
   * Writes the namespace declarations first, and then the attributes, each in the order of their names.
   *
   * @defaultValue false
   * @example
   * expect(formatXml('<a y="2" x="1"/>', { sortAttributes: true })).toBe('<a x="1" y="2"/>');
   */
  sortAttributes?: boolean | undefined;
  /**
   * Bounds on what is read.
   *
   * @defaultValue 32,000,000 characters, 5,000 levels and 8,000,000 nodes
   * @example
   * expect(formatXml('<a/>', { limits: { depth: 10_000 } })).toBe('<a/>');
   */
  limits?: Limits | undefined;
}

function checked(options: FormatOptions): FormatOptions {
  const shapes = { ignore: COMPARISON_OPTIONS.ignore.shape, namespaces: XPATH_OPTION_SHAPES.namespaces };
  requireKeys(options, { ...shapes, sortAttributes: aBoolean, limits: aLimitsObject }, 'option');
  for (const path of pathsIn(options.ignore)) new Query(path, {}).refuseDeclarations();
  return { ...options, ignore: [...pathsIn(options.ignore)] };
}

/** A text such as "<3" or "<ann@example.org>" has none, and is no markup. */
const START_TAG = /<[\p{L}_][\p{L}\p{N}_.:-]*[\s/>]/u;

/** By UTF-16 code units, since the order of a locale would differ from one machine to the next. */
const byName = (a: XmlNode, b: XmlNode) =>
  Number(isDeclaration(b)) - Number(isDeclaration(a)) || (a.name.qualified < b.name.qualified ? -1 : 1);

const withSortedAttributes: Edit = (element) => withAttributes(element, element.attributes.toSorted(byName));

function format(given: Tree, { ignore, namespaces, sortAttributes }: FormatOptions): string {
  const paths = pathsIn(ignore);
  const tree = paths.length > 0 ? scrubbed(given, paths, { namespaces, [OWN_NAMESPACES]: namespaces }) : given;
  return serialize(sortAttributes ? { ...tree, root: rewrite(tree.root, [withSortedAttributes]) } : tree, '  ');
}

/**
 * The XML indented by two spaces. Mixed content and `xml:space="preserve"` are left as they are.
 *
 * @throws `XmlParseError` for XML that is malformed.
 * @example
 * expect(formatXml('<a><b/></a>')).toBe('<a>\n  <b/>\n</a>');
 */
export function formatXml(input: XmlInput, options: FormatOptions = {}, ...surplus: []): string {
  refuseSurplus('formatXml', [input, options, ...surplus], 2);
  const settings = checked(options);
  return format(readLabelled(input, 'The XML', { limits: settings.limits }), settings);
}

/**
 * Makes a serializer for `expect.addSnapshotSerializer` that prints XML as `formatXml` does with these options.
 *
 * @example
 * const serializer = createXmlSerializer({ ignore: '//@at', sortAttributes: true });
 * expect(serializer.serialize('<a id="1" at="9:30"/>')).toBe('<a at="${xmlunit.ignore}" id="1"/>');
 */
export function createXmlSerializer(
  options: FormatOptions = {},
  ...surplus: []
): { test(value: unknown): boolean; serialize: (value: unknown) => string } {
  refuseSurplus('createXmlSerializer', [options, ...surplus], 1);
  const settings = checked(options);
  const read = (value: unknown) => readLabelled(value, 'The XML', { limits: settings.limits, cache: true });
  return {
    test(value) {
      if (isDomNode(value)) return (value.nodeType === ELEMENT || value.nodeType === DOCUMENT) && !isHtml(value);
      if (typeof value !== 'string') return hasMethod(value, READ);
      if (!/^\s*</.test(value)) return false;
      try {
        read(value);
        return true;
      } catch (error) {
        if (!(error instanceof XmlParseError)) throw error;
        // The runner would print such a text as it is, with the values that are to be kept out.
        const wouldLeak = (path: string) =>
          /^\s*<\?xml\s/.test(value) || (START_TAG.test(value) && couldSelectIn(path, value));
        const path = pathsIn(settings.ignore).find(wouldLeak);
        if (path === undefined) return false;
        error.message += `\nIt cannot go into a snapshot, since the ignore path ${quoted(path)} may select something in it.`;
        throw error;
      }
    },
    serialize: (value) => format(read(value), settings),
  };
}

/**
 * For `expect.addSnapshotSerializer`: prints well-formed XML strings, `Input` sources and XML DOMs with `formatXml`.
 *
 * @example
 * expect(xmlSerializer.serialize('<a><b/></a>')).toBe('<a>\n  <b/>\n</a>');
 */
export const xmlSerializer = createXmlSerializer();

/** The runners print HTML nodes well already. */
function isHtml(node: ReadableDomNode): boolean {
  return (node.ownerDocument ?? node).contentType === 'text/html';
}
