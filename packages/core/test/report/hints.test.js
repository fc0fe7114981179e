import { reportOf, strictDiffOf } from '../support.js';

const hintOf = (...pair) => /^Hint: .*/m.exec(reportOf(...pair))?.[0];

describe('a hint', () => {
  const plist = (first, second) => `<dict><key>a</key>${first}<key>b</key>${second}</dict>`;

  test.each([
    ['<svg viewBox="0 0 10 20"/>', '<svg viewBox="0 0 20 10"/>'],
    ['<t>dog bites man</t>', '<t>man bites dog</t>'],
    ['<version>1.1</version>', '<version>1.10</version>'],
    ['<p name="lib.version" value="1.1"/>', '<p name="lib.version" value="1.10"/>'],
    ['<d><key>Version</key><string>1.1</string></d>', '<d><key>Version</key><string>1.10</string></d>'],
    ['<c rgb="000100"/>', '<c rgb="100"/>'],
    ['<c val="00e000"/>', '<c val="000000"/>'],
    ['<a href="/A"/>', '<a href="/a"/>'],
    [plist('<string>1</string>', '<string>2</string>'), plist('<string>2</string>', '<string>1</string>')],
    [plist('<true/>', '<false/>'), plist('<false/>', '<true/>')],
    ['<x><dt>a</dt><dd>1</dd><dt>b</dt><dd>2</dd></x>', '<x><dt>a</dt><dd>2</dd><dt>b</dt><dd>1</dd></x>'],
    ['<a xmlns="urn:v1"/>', '<a xmlns="urn:v2"/>'],
  ])('would hide a bug for %s and %s', (expected, received) => {
    expect(hintOf(expected, received)).toBeUndefined();
  });

  test.each([
    [
      '<r><a/><b/></r>',
      '<r><b/><a/></r>',
      "{ ignoreFieldOrder: ['//r'] }. That stops checking the order of children with different names there.",
    ],
    [
      '<r><l><i>1</i><i>2</i></l></r>',
      '<r><l><i>2</i><i>1</i></l></r>',
      "{ ignoreChildNodesOrder: ['//l'] }. That stops checking the order of the children there.",
    ],
    [
      '<price>1.1</price>',
      '<price>1.10</price>',
      "{ compareAs: { '//price': 'numbers' } }. That stops checking how those numbers are written.",
    ],
    [
      '<p class="a b"/>',
      '<p class="b a"/>',
      "{ compareAs: { '//@class': 'tokens' } }. That stops checking the order of the words in those values.",
    ],
  ])('is the weakest that serves for %s and %s', (expected, received, hint) => {
    expect(hintOf(expected, received)).toBe(`Hint: this would pass with ${hint}`);
  });
});

describe('hints', () => {
  const hintsFor = (control, test) =>
    strictDiffOf(control, test)
      .toString()
      .match(/^Hint.*?\.(?= |$)/gm) ?? [];

  test.each([
    ['ignoreIndentation: true', '<a>\n<b>x y</b></a>'],
    ['ignoreElementContentWhitespace: true', '<a> <b>x y</b></a>'],
    ['ignoreWhitespace: true', '<a><b>x y </b></a>'],
    ['normalizeWhitespace: true', '<a><b>x  y</b></a>'],
    ['ignoreComments: true', '<a><!--c--><b>x y</b></a>'],
    ['ignoreProlog: true', '<?p?><a><b>x y</b></a>'],
    ['ignoreNamespaces: true', '<a xmlns="u"><b>x y</b></a>'],
    ['ignoreElementContentWhitespace: true, ignoreComments: true', '<a> <!--c--><b>x y</b></a>'],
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
  ['<p>Buy <b>tea</b> now</p>', '<p>Buy<b>tea</b>now</p>', {}],
  ['<p>Buy<b> tea</b></p>', '<p>Buy<b>tea</b></p>', {}],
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
