import { Input } from '@xml-expect/core';
import { strToU8, zipSync } from 'fflate';
import { reportOf, similar, strictDiffOf } from '../support.js';

const hintOf = (...pair) => /^Hint: .*/m.exec(reportOf(...pair))?.[0];

const archive = (part) => Input.fromArchive(zipSync({ 'a.xml': strToU8(part) }));

describe('a hint', () => {
  test.each([
    ['<t>dog bites man</t>', '<t>man bites dog</t>'],
    ['<p class="a b"/>', '<p class="b a"/>'],
    ['<status>OK</status>', '<status>ok</status>'],
    ['<on>TRUE</on>', '<on>true</on>'],
    ['<c val="00e000"/>', '<c val="000000"/>'],
    ['<a xmlns="urn:v1"/>', '<a xmlns="urn:v2"/>'],
    ['<?xml-stylesheet href="a.xsl"?><a/>', '<?xml-stylesheet href="b.xsl"?><a/>'],
    ['<?xml-stylesheet href="a.xsl"?><a/>', '<a/>'],
    ['<a><?p x?></a>', '<a><?p x ?></a>'],
    ['<order id="7"/>', '<order id="8"/>'],
    ['<a id="c71" to="c71"/>', '<a id="c82" to="c93"/>'],
    [archive('<l><i>1</i><i>2</i></l>'), archive('<l><i>2</i><i>1</i></l>')],
    [archive('<t>to </t>'), archive('<t>to</t>')],
  ])('is not given for %s and %s', (expected, received) => {
    expect(reportOf(expected, received)).toMatch(/^\d difference(?!.*Hint)/s);
  });

  test.each([
    ['<r><a/><b/></r>', '<r><b/><a/></r>', 'the order of the children of <r>', "ignoreFieldOrder: ['//r']"],
    [
      '<r><l><i>1</i><i>2</i></l></r>',
      '<r><l><i>2</i><i>1</i></l></r>',
      'the order of the children of <l>',
      "ignoreChildNodesOrder: ['//l']",
    ],
    ['<v>3.1</v>', '<v>3.10</v>', 'the spelling of the numbers at //v', "compareAs: { '//v': 'numbers' }"],
    [
      '<a at="2026-03-01T08:00Z"/>',
      '<a at="2026-03-01T09:00+01:00"/>',
      'the format or the time zone of the dates at //@at',
      "compareAs: { '//@at': 'dateTime' }",
    ],
    [
      '<a xmlns:p="u">p:x</a>',
      '<a xmlns:q="u">q:x</a>',
      'the prefix of the names at //a',
      "compareAs: { '//a': 'qname' }",
    ],
    ['<a>&lt;b/></a>', '<a>&lt;b>&lt;/b></a>', 'the spelling of the XML at //a', "compareAs: { '//a': 'xml' }"],
    [
      '<p><r>to </r><r>day</r></p>',
      '<p><r>to</r><r>day</r></p>',
      'the whitespace around texts',
      'ignoreWhitespace: true',
    ],
    ['<a> <b/></a>', '<a><b/></a>', 'the whitespace between elements', 'ignoreElementContentWhitespace: true'],
    ['<a>x y</a>', '<a>x  y</a>', 'the whitespace around and inside texts', 'normalizeWhitespace: true'],
    [
      '<a id="c71"><b to="#c71"/></a>',
      '<a id="d82"><b to="#d82"/></a>',
      'the choice of ids, with the references to them,',
      "ids: '//@id'",
    ],
    [
      '<a ID="c71"><MessageId>m11</MessageId></a>',
      '<a ID="d82"><MessageId>m22</MessageId></a>',
      'the choice of ids, with the references to them,',
      "ids: ['//@ID', '//MessageId']",
    ],
  ])('states the fact and the condition for %s and %s, and can be followed', (expected, received, fact, options) => {
    expect(hintOf(expected, received)).toBe(
      `Hint: Only ${fact} differs. If it has no meaning there, pass { ${options} }.`,
    );
    expect(similar(expected, received, new Function(`return { ${options} }`)())).toBe(true);
  });

  test.each([
    [
      '<a><b/><c/></a>',
      '<a>\n<c/><b/></a>',
      "Apart from indentation, only the order of the children of <a> differs. If it has no meaning there, pass { ignoreIndentation: true, ignoreFieldOrder: ['//a'] }.",
    ],
    [
      '<a><b>x</b><c/></a>',
      '<a><c/><b> x</b></a>',
      "Only the whitespace around texts and the order of the children of <a> differ. If they have no meaning there, pass { ignoreWhitespace: true, ignoreFieldOrder: ['//a'] }.",
    ],
    [
      archive('<a><b/></a>'),
      archive('<a>\n<b/></a>'),
      'this would pass with { ignoreIndentation: true }. That stops checking indentation, and can be a project default.',
    ],
  ])('for %s and %s', (expected, received, hint) => {
    expect(hintOf(expected, received)).toBe(`Hint: ${hint}`);
  });
});

describe('hints', () => {
  const hintsFor = (control, test) =>
    strictDiffOf(control, test)
      .toString()
      .match(/^Hint.*?\.(?= |$)/gm) ?? [];

  test.each([
    ['ignoreIndentation: true', '<a>\n<b>x y</b></a>'],

    ['ignoreComments: true', '<a><!--c--><b>x y</b></a>'],
    ['ignoreProlog: true', '<?xml version="1.1"?><a><b>x y</b></a>'],
    ['ignoreNamespaces: true', '<a xmlns="u"><b>x y</b></a>'],
    ['ignoreIndentation: true, ignoreComments: true', '<a>\n<!--c--><b>x y</b></a>'],
  ])('the narrowest is given: %s', (options, test) => {
    expect(hintsFor('<a><b>x y</b></a>', test)).toEqual([`Hint: this would pass with { ${options} }.`]);
  });

  test('there is none when it would not be enough', () => {
    expect(hintsFor('<a><b>1</b></a>', '<a>\n<b>2</b></a>')).toEqual([]);
  });

  test('documents that are similar, though not identical, are called so', () => {
    expect(hintsFor('<a>x</a>', '<a><![CDATA[x]]></a>')).toEqual([
      expect.stringContaining('similar, though not identical'),
    ]);
  });
});

test.each([
  ['<h xmlns:s="urn:s" s:mustUnderstand="1"/>', '<h mustUnderstand="1"/>', {}],
  ['<a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>', '<a xmlns="urn:a" nil="true"/>', {}],
  ...['xsi:type', 'q'].map((name) => [
    ...['urn:a', 'urn:b'].map(
      (uri) => `<a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:p="${uri}" ${name}="p:T"/>`,
    ),
    { compareAs: { '//@q': 'qname' } },
  ]),
  ['<a>1.0</a>', '<a>1</a>', { compareAs: { '/a': 'ignoreCase' } }],
  ['<path d="M 0 0 L 5 5"/>', '<path d="M 0 0 l 5 5"/>', {}],
  ['<power>5 mW</power>', '<power>5 MW</power>', {}],
])('no hint hides the bug between %s and %s', (expected, received, options) => {
  expect(reportOf(expected, received, options)).toMatch(/^\d difference(?!.*Hint)/s);
});

test('a hint that would take far longer than the comparison is dropped', () => {
  // The ids of one ring cannot be those of two, and in any order only a long search can tell.
  const rings = (name, size) =>
    `<r>${Array.from({ length: 300 }, (_, n) => `<n id="${name(n)}" to="${name(n - (n % size) + ((n + 1) % size))}"/>`).join('')}</r>`;
  let comparisons = 0;
  const differenceEvaluator = (_, outcome) => {
    comparisons++;
    return outcome;
  };
  const expected = rings((n) => `\${xmlunit.same(${n})}`, 300);
  expect(reportOf(expected, rings(String, 150), { placeholders: true, differenceEvaluator })).not.toContain('Hint');
  expect(comparisons).toBeLessThan(300 * 2000);
});
