// What people guess that an option is called, and the real way to get each.

const STRICTER =
  "To check prefixes and CDATA sections too, use toBeIdenticalXml. For still more, add { alsoCompare: 'all' }.";
const ANY_ORDER =
  'Use { ignoreFieldOrder: true } to let children of different names change places, ' +
  'or { ignoreChildNodesOrder: true } for any order at all. The order of attributes never counts.';

const GUESSES = new Map(
  Object.entries({
    strict: STRICTER,
    identical: `It is for toContainXml and toMatchXmlFile. ${STRICTER}`,
    exact: `It is for toContainXml, since a comparison allows nothing extra anyway. ${STRICTER}`,
    ignoreOrder: ANY_ORDER,
    anyOrder: ANY_ORDER,
    unordered: ANY_ORDER,
    ignoreElementOrder: ANY_ORDER,
    ignoreAttributeOrder: 'The order of attributes does not count, unless alsoCompare asks for it.',
    ignoreAttributes: "Use { ignore: '//@id' } for the attributes of one name, or { ignore: '//@*' } for all.",
    ignoreElements: "Use { ignore: '//stamp' }, with the XPaths of the elements to leave out.",
    ignoreDeclaration: 'Use { ignoreProlog: true }.',
    ignoreCase: "Use { compareAs: { '//status': 'ignoreCase' } }, with the XPath of the values.",
    trim: 'Use { ignoreWhitespace: true } to trim texts, or { ignoreIndentation: true } for indentation alone.',
    tolerance: "Use { numericTolerance: 0.01 }, or for some values only, compareAs with { as: 'numbers', tolerance }.",
  }),
);

/** The sentences that lead from a guessed name of a comparison option to the real one. */
export const adviceOnGuess = (name: string): string | undefined => GUESSES.get(name);
