import { NodeRules, xmlOptions } from '@xml-expect/core';
import { changesOf, diffOf, identical, repeat, similar } from '../support.js';

const from = (body, attributes = '') => ({ rules: NodeRules.from(`<nodeRules ${attributes}>${body}</nodeRules>`) });
const rule = (body, attributes = '') => `<rule ${attributes}><appliesOn><nodeName name="p"/></appliesOn>${body}</rule>`;
const listing = (element, ...names) =>
  `<${element}>${names.map((name) => `<attribute name="${name}"/>`).join('')}</${element}>`;
const r = (...children) => `<r>${children.join('')}</r>`;
const kinds = (...pair) =>
  diffOf(...pair)
    .changes.map(({ kind }) => kind)
    .sort();

describe('modes', () => {
  const control = r('<p id="1" v="a"/>');
  const REPLACED = ['added', 'removed'];

  test.each([
    ['AnyDiffOther, by default', from(''), REPLACED, REPLACED],
    [
      'AnyDiffOther',
      from(rule('', 'comparisonMode="AnyDiffOther"'), 'defaultComparisonMode="SameNodeName"'),
      REPLACED,
      REPLACED,
    ],
    ['SameNodeName, on the root', from('', 'defaultComparisonMode="SameNodeName"'), ['updated'], ['updated']],
    [
      'SameNodeName, on the default rule',
      from('<defaultRule comparisonMode="SameNodeName"/>'),
      ['updated'],
      ['updated'],
    ],
    [
      'OnAttributes',
      from(rule(listing('identification', 'id'), 'comparisonMode="OnAttributes"')),
      ['updated'],
      REPLACED,
    ],
    [
      'identification, whatever the mode',
      from(rule(listing('identification', 'id'), 'comparisonMode="SameNodeName"')),
      ['updated'],
      REPLACED,
    ],
    [
      'two identifying attributes',
      from(`<defaultRule>${listing('identification', 'id', 'v')}</defaultRule>`),
      REPLACED,
      REPLACED,
    ],
  ])('%s', (_, options, otherValue, otherId) => {
    expect(identical(control, '<r>\n  <p v="a" id="1"/>\n</r>', options)).toBe(true);
    expect(kinds(control, r('<p id="1" v="b"/>'), options)).toEqual(otherValue);
    expect(kinds(control, r('<p id="2" v="a"/>'), options)).toEqual(otherId);
    expect(kinds(control, r('<q id="1" v="a"/>'), options)).toEqual(REPLACED);
  });

  test('equal elements pair first, and then the others in document order', () => {
    const options = from('', 'defaultComparisonMode="SameNodeName" orderIsSignificant="false"');
    const { changes } = diffOf(r('<p>1</p><p>2</p><p>3</p>'), r('<p>3</p><p>8</p><p>9</p>'), options);
    expect(changes.map(({ message }) => message.match(/\d/g).join(''))).toEqual(['18', '29']);
  });

  test('the report names an element by its identifying attributes', () => {
    const options = from(rule(listing('identification', 'host', 'port')));
    const p = (port, rest) => `<p up="1" host="db" port="${port}" ${rest}/>`;
    expect(diffOf(r(p(1, 'v="a"'), p(2, '')), r(p(1, 'v="b"')), options).toString()).toMatchInlineSnapshot(`
      "2 differences:
      1) v of <p host="db" port="1">: Expected attribute value 'a' but was 'b'
         → at //p[@host="db"][@port="1"]/@v (expected 1:33, received 1:33)
      2) Missing element <p host="db" port="2"> in <r>, at //p[@host="db"][@port="2"] (expected 1:40)

      - Expected
      + Received
        <r>
      -   <p up="1" host="db" port="1" v="a"/>
      -   <p up="1" host="db" port="2"/>
      +   <p up="1" host="db" port="1" v="b"/>"
    `);
  });

  test('each of many siblings is paired by a look-up', () => {
    let comparisons = 0;
    const differenceEvaluator = (_, outcome) => {
      comparisons++;
      return outcome;
    };
    const count = (size) => {
      comparisons = 0;
      const list = (value, idAt) => r(repeat(size, (index) => `<p id="${idAt(index)}" v="${value}"/>`));
      const options = {
        ...from(rule(listing('identification', 'id'), 'orderIsSignificant="false"')),
        differenceEvaluator,
      };
      expect(
        changesOf(
          list('a', Number),
          list('b', (index) => size - 1 - index),
          options,
        ),
      ).toHaveLength(size);
      return comparisons;
    };
    expect(count(2000) / count(200)).toBeLessThan(11);
  });
});

describe('order', () => {
  const [a, b, p] = ['<a/>', '<b/>', '<p/>'];

  test('a move fails similar, unless order is not significant', () => {
    expect(changesOf(r(p, a, b), r(a, b, p), from(''))).toEqual(['moved /r/p']);
    expect(identical(r(p, a, b), r(a, b, p), from('', 'orderIsSignificant="false"'))).toBe(true);
  });

  test('it belongs to the rule of the element that moved', () => {
    const options = from(rule('', 'orderIsSignificant="false"'));
    expect([r(a, b, p), r(a, p, b), r(p, b, a)].map((test) => identical(r(p, a, b), test, options))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('a shift by an insertion is no move', () => {
    expect(changesOf(r(a, b), r(p, a, b), from(''))).toEqual(['added /r/p']);
  });

  test('repeated elements in the same order have not moved', () => {
    expect(changesOf(r(p, a, p, b, p), r(a, p, b, p), from(''))).toEqual(['removed /r/p[1]']);
  });
});

describe('attributes', () => {
  const described = (attributes, body = '') =>
    from(rule(`<descriptions ${attributes}>${body}<description name="d"/></descriptions>`));

  test('excludeAttributes leaves them out, for that element alone', () => {
    const options = from(rule(listing('excludeAttributes', 'at')));
    expect(identical(r('<p at="1"/>'), r('<p/>'), options)).toBe(true);
    expect(similar(r('<q at="1"/>'), r('<q/>'), options)).toBe(false);
  });

  test.each([
    ['trimType="Trim"', '', ' x ', 'x y'],
    ['trimType="TrimLeft"', '', ' x', 'x '],
    ['trimType="TrimRight"', '', 'x ', ' x'],
    ['trimType="No"', '', 'x', 'x '],
    ['removeNewLines="true"', '', '&#13;&#10;x', ' x'],
    ['', '<applyRegex replaceFrom="\\[(\\w*)\\]" replaceTo="$1"/>', '[][x][]', '[y]'],
    [
      'removeNewLines="true" trimType="Trim"',
      '<applyRegex replaceFrom="ab" replaceTo="c"/><applyRegex replaceFrom="c" replaceTo=" "/>',
      'xa&#10;b',
      'xa b',
    ],
  ])('descriptions %s %s, and CDATA likewise', (attributes, body, accepted, refused) => {
    const verdicts = (xml, options) => [accepted, refused].map((value) => identical(xml('x'), xml(value), options));
    expect(verdicts((value) => `<p d="${value}"/>`, described(attributes, body))).toEqual([true, false]);
    expect(verdicts((value) => `<p>${value}</p>`, from(rule(`<CDATA ${attributes}>${body}</CDATA>`)))).toEqual([
      true,
      false,
    ]);
  });

  test('other attributes are not cleaned', () => {
    expect(similar('<p e="x"/>', '<p e=" x"/>', described('trimType="Trim"'))).toBe(false);
  });
});

describe('content', () => {
  test.each([
    ['the root', from('', 'excludeCDATA="true"')],
    ['the default rule', from('<defaultRule excludeCDATA="true"/>')],
    ['a rule', from(rule('', 'excludeCDATA="true"'))],
    ['CDATA', from(rule('<CDATA excludeCDATA="true"/>'))],
    ['a rule, as compareCDATA', from(rule('', 'compareCDATA="false"'))],
  ])('excludeCDATA on %s leaves out text, but not children', (_, options) => {
    expect(['<p><![CDATA[y]]><c/></p>', '<p>x</p>'].map((test) => identical('<p>x<c/></p>', test, options))).toEqual([
      true,
      false,
    ]);
  });

  test('removeCDATANewLines removes only line breaks', () => {
    const options = from('', 'removeCDATANewLines="true"');
    expect(['<p>x\ny</p>', '<p>x y</p>'].map((test) => identical('<p>xy</p>', test, options))).toEqual([true, false]);
  });

  test('text and CDATA are alike, and a changed text is an update', () => {
    expect(identical('<p>x</p>', '<p><![CDATA[x]]></p>', from(''))).toBe(true);
    expect(['<p>y</p>', '<p/>'].map((test) => kinds('<p>x</p>', test, from('')))).toEqual([['updated'], ['updated']]);
  });
});

describe('inheritance', () => {
  const ignores = (options) => ['x', 'y'].filter((name) => similar('<p/>', `<p ${name}="1"/>`, options));
  const [withoutX, withoutY] = ['x', 'y'].map((name) => listing('excludeAttributes', name));
  const base = `<rule ruleName="base">${withoutX}</rule>`;

  test.each([
    ['the default rule serves elements without a rule', `<defaultRule>${withoutX}</defaultRule>`, ['x']],
    ['a rule does not inherit it unasked', `<defaultRule>${withoutX}</defaultRule>${rule('')}`, []],
    ['extendsDefaultRule does', `<defaultRule>${withoutX}</defaultRule>${rule('<extendsDefaultRule/>')}`, ['x']],
    ['extendsRule by ruleName', base + rule('<extendsRule ruleName="base"/>'), ['x']],
    [
      'extendsRule by name, further down and through another',
      `${rule('<extendsRule name="mid"/>')}<rule ruleName="mid"><extendsRule name="base"/></rule>${base}`,
      ['x'],
    ],
    ["a rule's own list replaces the inherited one", base + rule(`<extendsRule name="base"/>${withoutY}`), ['y']],
    ['nodeName stands for appliesOn', `<rule nodeName="p">${withoutY}</rule>`, ['y']],
    [
      'appliesOn takes several names',
      `<rule><appliesOn><nodeName name="o"/><nodeName name="p"/></appliesOn>${withoutY}</rule>`,
      ['y'],
    ],
  ])('%s', (_, body, ignored) => {
    expect(ignores(from(body))).toEqual(ignored);
  });
});

test('a plain object says the same, and rules compose with other options', () => {
  const rules = {
    rules: [
      {
        appliesOn: ['p'],
        identification: ['id'],
        orderIsSignificant: false,
        CDATA: { applyRegex: [{ replaceFrom: /€/, replaceTo: '' }] },
      },
    ],
  };
  const control = r('<p id="1">1.0</p><p id="${xmlunit.isNumber}">2</p>');
  for (const given of [rules, NodeRules.from(rules)]) {
    const options = xmlOptions().withRules(given).withPlaceholders().withNumericTolerance(0).ignoreComments();
    expect(identical(control, r('<p id="7">2€</p><!--c--><p id="1">1</p>'), options)).toBe(true);
    expect(kinds(control, r('<p id="7">3€</p><p id="1">1</p>'), options)).toEqual(['updated']);
  }
});
