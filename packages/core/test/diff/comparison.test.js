import { ComparisonType, DiffBuilder, NodeFilters, xmlOptions } from '@xml-expect/core';
import { diffOf, identical, similar, strictDiffOf, typesOf } from '../support.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

describe('comparison types', () => {
  const cases = [
    ['XML_VERSION', 'DIFFERENT', '<?xml version="1.1"?><a/>', '<a/>'],
    ['XML_STANDALONE', 'DIFFERENT', '<?xml version="1.0" standalone="yes"?><a/>', '<a/>'],
    ['XML_ENCODING', 'SIMILAR', '<?xml version="1.0" encoding="UTF-8"?><a/>', '<a/>'],
    ['HAS_DOCTYPE_DECLARATION', 'SIMILAR', '<!DOCTYPE a><a/>', '<a/>'],
    ['DOCTYPE_NAME', 'DIFFERENT', '<!DOCTYPE a><a/>', '<!DOCTYPE b><a/>'],
    ['DOCTYPE_PUBLIC_ID', 'DIFFERENT', '<!DOCTYPE a PUBLIC "1" "s"><a/>', '<!DOCTYPE a PUBLIC "2" "s"><a/>'],
    ['DOCTYPE_SYSTEM_ID', 'SIMILAR', '<!DOCTYPE a SYSTEM "1"><a/>', '<!DOCTYPE a SYSTEM "2"><a/>'],
    ['SCHEMA_LOCATION', 'SIMILAR', `<a ${XSI} xsi:schemaLocation="u s"/>`, '<a/>'],
    ['NO_NAMESPACE_SCHEMA_LOCATION', 'SIMILAR', `<a ${XSI} xsi:noNamespaceSchemaLocation="s"/>`, '<a/>'],
    ['NODE_TYPE', 'SIMILAR', '<a>x</a>', '<a><![CDATA[x]]></a>'],
    ['NAMESPACE_PREFIX', 'SIMILAR', '<p:a xmlns:p="u"/>', '<a xmlns="u"/>'],
    ['NAMESPACE_URI', 'DIFFERENT', '<a xmlns="u"/>', '<a xmlns="v"/>'],
    ['TEXT_VALUE', 'DIFFERENT', '<a>x</a>', '<a>y</a>'],
    ['PROCESSING_INSTRUCTION_TARGET', 'DIFFERENT', '<a><?p?></a>', '<a><?q?></a>'],
    ['PROCESSING_INSTRUCTION_DATA', 'DIFFERENT', '<a><?p 1?></a>', '<a><?p 2?></a>'],
    ['ELEMENT_TAG_NAME', 'DIFFERENT', '<a/>', '<A/>'],
    ['ATTR_VALUE_EXPLICITLY_SPECIFIED', 'SIMILAR', '<!DOCTYPE a [<!ATTLIST a k CDATA "1">]><a/>', '<a k="1"/>'],
    ['ELEMENT_NUM_ATTRIBUTES', 'DIFFERENT', '<a k="1"/>', '<a/>'],
    ['ATTR_VALUE', 'DIFFERENT', '<a k="1"/>', '<a k="2"/>'],
    ['CHILD_NODELIST_LENGTH', 'DIFFERENT', '<a><b/></a>', '<a/>'],
    ['CHILD_NODELIST_SEQUENCE', 'SIMILAR', '<a><b/><!--c--></a>', '<a><!--c--><b/></a>'],
    ['CHILD_LOOKUP', 'DIFFERENT', '<a/>', '<a><b/></a>'],
    ['ATTR_NAME_LOOKUP', 'DIFFERENT', '<a k="1"/>', '<a j="1"/>'],
  ];

  test.each(cases)('%s is %s by default', (type, result, control, test) => {
    const { differences } = strictDiffOf(control, test, { nodeFilter: NodeFilters.AcceptAll });
    expect(differences.find(({ comparison }) => comparison.type === type)?.result).toBe(result);
  });

  test('those are all of them, and their values are their names', () => {
    expect(ComparisonType).toEqual(Object.fromEntries(cases.map(([type]) => [type, type])));
  });
});

describe('without options', () => {
  test.each([
    ['attribute order and quotes', '<a x="1" y="2"/>', "<a y='2' x='1'></a>"],
    ['references', '<a>&#65;&lt;</a>', '<a>A&#x3C;</a>'],
    ['unused declarations', '<a xmlns:p="u"/>', '<a/>'],
    ['the DOCTYPE', '<!DOCTYPE a><a/>', '<a/>'],
    ['the prefix in xsi:type', `<a ${XSI} xmlns:p="u" xsi:type="p:T"/>`, `<a ${XSI} xmlns:q="u" xsi:type="q:T"/>`],
  ])('%s: no difference at all', (_, control, test) => {
    expect(typesOf(control, test)).toEqual([]);
  });

  test.each([
    ['indentation', '<a><b/></a>', '<a> <b/></a>'],
    ['a comment', '<a/>', '<a><!--c--></a>'],
    ['element order', '<a><b/><c/></a>', '<a><c/><b/></a>'],
    ['the namespace of xsi:type', `<a ${XSI} xmlns:p="u" xsi:type="p:T"/>`, `<a ${XSI} xmlns:p="v" xsi:type="p:T"/>`],
  ])('%s counts', (_, control, test) => {
    expect(similar(control, test)).toBe(false);
  });

  test('adjacent text and CDATA are one text', () => {
    expect(similar('<a>ab</a>', '<a>a<![CDATA[b]]></a>')).toBe(true);
    expect(identical('<a>ab</a>', '<a>a<![CDATA[b]]></a>')).toBe(false);
  });
});

describe('whitespace and comments', () => {
  test.each([
    ['ignoreElementContentWhitespace', [true, false, false]],
    ['ignoreWhitespace', [true, true, false]],
    ['normalizeWhitespace', [true, true, true]],
  ])('%s forgives indentation, padding and inner runs: %j', (option, verdicts) => {
    const received = ['<a>\n <b>x y</b>\n</a>', '<a><b> x y </b></a>', '<a><b>x \n y</b></a>'];
    for (const options of [{ [option]: true }, xmlOptions()[option]()]) {
      expect(received.map((test) => identical('<a><b>x y</b></a>', test, options))).toEqual(verdicts);
    }
  });

  test.each([
    ['attribute values', '<a k="x"/>', '<a k=" x"/>'],
    ['no-break spaces', '<a>x</a>', '<a>x&#160;</a>'],
    ['xml:space="preserve"', '<a xml:space="preserve"><b>x</b></a>', '<a xml:space="preserve"><b> x</b></a>'],
  ])('no option touches %s', (_, control, test) => {
    expect(similar(control, test, { normalizeWhitespace: true })).toBe(false);
  });

  test('comments go before whitespace is handled', () => {
    const options = { ignoreComments: true, ignoreWhitespace: true };
    expect(identical('<a>x y</a>', '<a>x <!--c-->y</a>', options)).toBe(true);
    expect(similar('<a>xy</a>', '<a>x <!--c-->y</a>', options)).toBe(false);
  });

  test('the declaration and CDATA survive both', () => {
    const options = { ignoreComments: true, ignoreWhitespace: true };
    expect(typesOf('<?xml version="1.1"?><a>x</a>', '<a><![CDATA[ x ]]></a>', options)).toEqual([
      'XML_VERSION',
      'NODE_TYPE',
    ]);
  });
});

describe('DiffBuilder', () => {
  test('a difference has the value, the XPath and the DOM node of each side', () => {
    const [{ comparison, result }] = strictDiffOf('<a><b/><b k="1"/></a>', '<a><b/><b k="2"/></a>').differences;
    expect(result).toBe('DIFFERENT');
    expect(comparison.testDetails).toEqual({ value: '2', xpath: '/a[1]/b[2]/@k', parentXPath: '/a[1]/b[2]' });
    expect(comparison.controlDetails.target).toMatchObject({ name: 'k', value: '1', lineNumber: 1, columnNumber: 11 });
  });

  test('the namespace context gives the prefixes in those XPaths', () => {
    const diff = DiffBuilder.compare('<a xmlns="u">1</a>')
      .withTest('<a xmlns="u">2</a>')
      .withNamespaceContext(new Map([['n', 'u']]));
    expect(diff.build().differences[0].comparison.controlDetails.xpath).toBe('/n:a[1]/text()[1]');
  });

  test('it checks for identity unless told otherwise', () => {
    const base = DiffBuilder.compare('<a>x</a>').withTest('<a><![CDATA[x]]></a>');
    expect(base.checkForSimilar().build().hasDifferences()).toBe(false);
    expect(base.build().hasDifferences()).toBe(true);
  });

  test('it needs both sides', () => {
    expect(() => DiffBuilder.compare('<a/>').build()).toThrow('Call withTest(xml) before build().');
  });
});

describe('options', () => {
  test('a fluent call leaves its base alone', () => {
    const base = xmlOptions().ignore('//@x');
    const wider = base.ignore('//@y');
    expect([base, wider].map((options) => similar('<a/>', '<a x="1" y="2"/>', options))).toEqual([false, true]);
  });

  test.each([
    [{ ignoreWhiteSpace: true }, "Unknown option 'ignoreWhiteSpace'. Did you mean 'ignoreWhitespace'?"],
    [{ ignoreComments: 'yes' }, "The option 'ignoreComments' must be true or false, but is the string 'yes'."],
    [{ numericTolerance: -1 }, 'a finite number, 0 or more'],
    [{ limits: { dept: 1 } }, "Unknown limit 'dept'. Did you mean 'depth'?"],
    [{ placeholders: { handler: {} } }, "Did you mean 'handlers'?"],
    [{ ignore: ['//a['] }, 'its square brackets do not balance'],
    [true, 'The options must be a plain object, but is true.'],
  ])('%j is an error, even for equal documents', (options, message) => {
    expect(() => similar('<a/>', '<a/>', options)).toThrow(message);
  });

  test('all of them work at once', () => {
    const control = '<!--x--><r xmlns="u"><p id="${xmlunit.isNumber}" at="1">1.0</p><q> a  b </q></r>';
    const test = (value) => `<?xml version="1.1"?><r>\n<q>a b<!--c--></q><log/><p id="7">${value}</p></r>`;
    const options = xmlOptions()
      .ignoreProlog()
      .ignoreComments()
      .normalizeWhitespace()
      .ignoreNamespaces()
      .ignoreChildNodesOrder()
      .ignore('//log')
      .withPlaceholders()
      .withNumericTolerance(0.1)
      .withRules({ defaultRule: { excludeAttributes: ['at'] } })
      .withDifferenceEvaluator((_, outcome) => outcome);
    expect([1.05, 1.2].map((value) => similar(control, test(value), options))).toEqual([true, false]);
  });
});

test('a Difference and a Comparison print', () => {
  const sentence = "Expected text value 'x' but was 'y' - comparing /a[1]/text()[1] to /a[1]/text()[1]";
  const heard = [];
  const comparisonController = (difference) => heard.push(`${difference}`) === 0;
  const [difference] = diffOf('<a>x</a>', '<a>y</a>', { comparisonController }).differences;
  expect([`${difference.comparison}`, `${difference}`, ...heard]).toEqual([
    sentence,
    `${sentence} (DIFFERENT)`,
    `${sentence} (DIFFERENT)`,
  ]);
});
