import { NodeFilters, parseXml, XPathEngine, xmlOptions } from '@xml-expect/core';
import { DOMParser } from '@xmldom/xmldom';
import { check } from '../check.js';
import { contains, diffOf, identical, reportOf, similar } from '../support.js';

describe.each([
  ['namespaceDeclarations', '<a xmlns:p="urn:p"/>', '<a/>', 'Missing attribute xmlns:p="urn:p"'],
  ['namespaceDeclarations', '<a xmlns:p="u"/>', '<a xmlns:p="v"/>', "Expected attribute value 'u' but was 'v'"],
  [
    'namespaceDeclarations',
    '<a xmlns="u"><b/></a>',
    '<a xmlns="u"><b xmlns="u"/></a>',
    'Unexpected attribute xmlns="u"',
  ],
  ['attributeOrder', '<a x="1" y="2"/>', '<a y="2" x="1"/>', "Expected attribute order 'x y' but was 'y x'"],
  ['prolog', '<?xml version="1.0"?><a/>', '<a/>', 'but there is no XML declaration'],
  ['prolog', '<?xml version="1.0" standalone="no"?><a/>', '<?xml version="1.0"?><a/>', 'but there is no standalone'],
  ['prolog', '<a/>', '<!DOCTYPE a><a/>', 'Unexpected declaration <!DOCTYPE a>'],
  ['prolog', '<!DOCTYPE a SYSTEM "x"><a/>', '<!DOCTYPE a SYSTEM "y"><a/>', "doctype system id 'x' but was 'y'"],
  ['prolog', '<!DOCTYPE a [<!ENTITY e "1">]><a/>', '<!DOCTYPE a [<!ENTITY e "2">]><a/>', '<!ENTITY e "2">'],
])('with %s, %s against %s', (extra, control, test, message) => {
  const options = { alsoCompare: [extra] };

  it('differs only on request, in one change with its place', () => {
    expect([identical(control, test), similar(control, control, options)]).toEqual([true, true]);
    const [change, ...others] = diffOf(control, test, xmlOptions().alsoCompare(extra)).changes;
    expect([change.message, others]).toEqual([expect.stringContaining(message), []]);
    expect((change.received ?? change.expected).line).toBe(1);
    expect(new XPathEngine().evaluate(`count(${change.path})`, change.kind === 'removed' ? control : test)).toBe('1');
  });

  it.each([{ ignoreChildNodesOrder: true }, { rules: {} }, { nodeFilter: NodeFilters.Default }])(
    'differs with %o too',
    (more) => {
      expect(similar(control, test, { ...options, ...more })).toBe(false);
    },
  );
});

test('the encoding counts with the prolog', () => {
  const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?><a/>`;
  expect(similar(declaring('UTF-8'), declaring('UTF-16'), { alsoCompare: ['prolog'] })).toBe(false);
});

test('the excerpt shows the order', () => {
  expect(reportOf('<a x="1" y="2"/>', '<a y="2" x="1"/>', { alsoCompare: ['attributeOrder'] })).toContain(
    '- <a x="1" y="2"/>\n+ <a y="2" x="1"/>',
  );
});

test('a fragment is held to what it has', () => {
  const alsoCompare = ['attributeOrder', 'namespaceDeclarations', 'prolog'];
  const received = '<?xml version="1.0"?><!DOCTYPE r><r><a xmlns:p="u" x="1" y="2" z="3"/></r>';
  const fragments = [
    '<a x="1" z="3"/>',
    '<?xml version="1.0"?><a xmlns:p="u"/>',
    '<a z="3" x="1"/>',
    '<a xmlns:q="u"/>',
    '<!DOCTYPE other><a/>',
  ];
  expect(fragments.map((fragment) => contains(received, fragment, { alsoCompare }))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('a DOM is compared as far as it can tell', () => {
  const dom = new DOMParser().parseFromString('<?xml version="1.0"?><a y="2" x="1"/>', 'text/xml');
  expect(
    ['prolog', 'attributeOrder'].map((extra) =>
      similar('<?xml version="1.0"?><a x="1" y="2"/>', dom, { alsoCompare: [extra] }),
    ),
  ).toEqual([true, false]);
  for (const lossy of [dom.documentElement, parseXml('<a/>')]) {
    expect(() => similar('<a/>', lossy, { alsoCompare: ['prolog'] })).toThrow('cannot tell');
  }
});

test.each([
  [{ alsoCompare: ['prolog'], ignoreProlog: true }, 'what ignoreProlog leaves out'],
  [{ alsoCompare: ['prolog'], at: '/a' }, 'the option at leaves out'],
  [{ alsoCompare: ['namespaceDeclarations'], ignoreNamespaces: true }, 'what ignoreNamespaces leaves out'],
  [{ alsoCompare: ['prologue'] }, "Did you mean 'prolog'?"],
  [{ alsoCompare: true }, 'must be'],
])('%j is an error', (options, message) => {
  expect(() => similar('<a/>', '<a/>', options)).toThrow(message);
});

describe("alsoCompare: 'all'", () => {
  const all = { alsoCompare: 'all' };
  const declared = '<?xml version="1.0"?><a xmlns:p="urn:p"><b x="1" y="2"/></a>';

  test('asks for all three', () => {
    expect(similar(declared, declared, all)).toBe(true);
    for (const [from, to] of [
      [/<\?.*\?>/, ''],
      [' xmlns:p="urn:p"', ''],
      ['x="1" y="2"', 'y="2" x="1"'],
    ]) {
      expect(similar(declared, declared.replace(from, to), all)).toBe(false);
      expect(similar(declared, declared.replace(from, to), xmlOptions().alsoCompare('all'))).toBe(false);
    }
  });

  test.each([
    [all, {}],
    [{}, all],
    [{}, { alsoCompare: ['prolog', 'namespaceDeclarations', 'attributeOrder'] }],
  ])('gives way to what leaves an extra out, as a default does: %j, %j', (own, defaults) => {
    const passes = (expected, more) => check('toBeSimilarXml', defaults, declared, expected, { ...own, ...more }).pass;
    expect(passes('<a><b x="1" y="2"/></a>', { ignoreProlog: true, ignoreNamespaces: true })).toBe(true);
    expect(passes('<a><b x="1" y="2"/></a>', { ignoreProlog: true })).toBe(false);
    expect(passes('<b x="1" y="2"/>', { at: '//b' })).toBe(true);
    expect(passes('<b y="2" x="1"/>', { at: '//b' })).toBe(false);
  });

  test('an extra that the call names stays an error, whatever the defaults say', () => {
    const options = { alsoCompare: ['prolog'], at: '//b' };
    expect(() => check('toBeSimilarXml', options, declared, '<b/>', options)).toThrow('the option at leaves out');
  });
});

test('case does not count in the name of an encoding', () => {
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?><a/>`;
  expect(declared('utf-8')).toBeIdenticalXml(declared('UTF-8'), { alsoCompare: ['prolog'] });
  expect(declared('utf-8')).not.toBeSimilarXml(declared('UTF-16'), { alsoCompare: ['prolog'] });
});
