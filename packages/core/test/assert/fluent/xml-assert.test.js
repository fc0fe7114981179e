import { assertXml, ComparisonControllers, XmlAssertionError } from '@xml-expect/core';
import { messageOf, passes, thrownBy } from '../../support.js';

const shelf = `<shelf>
  <jar id="1" lid="tin" grams="340.5" sealed="True"><label>Plum jam</label></jar>
  <jar id="2" lid="tin" sealed="0" chipped=""><label> </label><cork/></jar>
  <card><![CDATA[<recipe serves="4"/>]]></card>
  <loose>&lt;a/>&lt;b/></loose>
</shelf>`;

/** Each row is a method, arguments with which it passes, and arguments with which it fails. */
function passesAndFails(start, rows) {
  test.each(rows)('%s passes for %j and fails for %j', (method, passing, failing) => {
    start()[method](...passing);
    expect(thrownBy(() => start()[method](...failing))).toBeInstanceOf(XmlAssertionError);
  });
}

describe('and(control)', () => {
  test.each([
    ['<a>x</a>', [true, true, false, false]],
    ['<a><![CDATA[x]]></a>', [false, true, true, false]],
    ['<a>y</a>', [false, false, true, true]],
  ])('the four verdicts on %s', (received, verdicts) => {
    const methods = ['areIdentical', 'areSimilar', 'areNotIdentical', 'areNotSimilar'];
    expect(methods.map((method) => passes(() => assertXml(received).and('<a>x</a>')[method]()))).toEqual(verdicts);
  });

  test.each([['ignoreComments'], ['ignoreCommentsUsingXSLTVersion', '1.0']])(
    '%s drops comments',
    (method, ...version) => {
      expect(
        passes(() =>
          assertXml('<a><!-- later --></a>')
            .and('<a/>')
            [method](...version)
            .areIdentical(),
        ),
      ).toBe(true);
    },
  );

  test('order, CDATA and a DOCTYPE can all differ', () => {
    const pair = assertXml('<!DOCTYPE r><r> <q><x/><y/></q> <p>t</p></r>').and(
      '<r> <p><![CDATA[t]]></p> <q><y/><x/></q></r>',
    );
    expect([pair, pair.ignoreChildNodesOrder()].map((comparison) => passes(() => comparison.areSimilar()))).toEqual([
      false,
      true,
    ]);
  });

  test('a listener counts the differences of a negated assertion', () => {
    let count = 0;
    assertXml('<e x="1" y="2"/>')
      .and('<e x="3" y="4"/>')
      .withDifferenceListeners(() => count++)
      .withComparisonController(ComparisonControllers.Default)
      .areNotIdentical();
    expect(count).toBe(2);
  });

  test('a negated failure shows the document', () => {
    expect(messageOf(() => assertXml('<e x="1"/>').and('<e x="1"/>').areNotIdentical())).toMatchInlineSnapshot(`
      "Expected the two documents to be not identical, but they are identical. The received XML is:

        <e x="1"/>"
    `);
  });

  test('the error has both sides for an IDE, and its stack starts at the caller', () => {
    const error = thrownBy(() => assertXml('<a>2</a>').and('<a>1</a>').areSimilar());
    expect([error.expected, error.actual]).toEqual(['<a>1</a>', '<a>2</a>']);
    expect(error.stack.match(/^ {4}at .*/m)[0]).toContain('xml-assert.test.js');
  });
});

describe('the document', () => {
  passesAndFails(
    () => assertXml(shelf),
    [
      ['hasXPath', ['//jar/@lid'], ['//box']],
      ['doesNotHaveXPath', ['//box'], ['//jar']],
    ],
  );

  test('withNamespaceContext binds prefixes for all that follows', () => {
    const feed = assertXml('<feed xmlns="u"><id>7</id></feed>').withNamespaceContext({ f: 'u' });
    expect([7, 8].map((id) => passes(() => feed.valueByXPath('/f:feed/f:id/text()').isEqualTo(id)))).toEqual([
      true,
      false,
    ]);
  });

  test('a value after the path is an error', () => {
    expect(() => assertXml(shelf).hasXPath('//label', 'Plum jam')).toThrow('use valueByXPath(path).isEqualTo(value)');
  });
});

describe('nodes', () => {
  const jars = () => assertXml(shelf).nodesByXPath('//jar');

  passesAndFails(jars, [
    ['hasSize', [2], [1]],
    ['haveAttribute', ['lid'], ['grams']],
    ['haveAttribute', ['lid', 'tin'], ['id', '1']],
    ['doNotHaveAttribute', ['price'], ['chipped']],
    ['doNotHaveAttribute', ['id', '3'], ['id', '2']],
    ['containsAnyNodeHavingXPath', ['cork'], ['card']],
    ['containsAllNodesHavingXPath', ['label'], ['cork']],
    ['element', [1], [2]],
  ]);
  passesAndFails(
    () => jars().first(),
    [
      ['hasAttribute', ['grams'], ['chipped']],
      ['hasAttribute', ['id', '1'], ['id', '2']],
      ['hasXPath', ['label'], ['cork']],
    ],
  );
  passesAndFails(
    () => jars().last(),
    [
      ['doesNotHaveAttribute', ['grams'], ['chipped']],
      ['doesNotHaveAttribute', ['id', '1'], ['id', '2']],
      ['doesNotHaveXPath', ['card'], ['cork']],
    ],
  );
  passesAndFails(
    () => jars().extractingAttribute('id'),
    [
      ['containsExactly', ['1', '2'], ['2', '1']],
      ['isEqualTo', [['1', '2']], [['1']]],
      ['containsExactlyInAnyOrder', ['2', '1'], ['2', '1', '1']],
      ['containsOnly', ['2', '1', '1'], ['1']],
      ['contains', ['2'], ['3']],
      ['doesNotContain', ['3'], ['3', '2']],
      ['hasSize', [2], [3]],
    ],
  );

  test('extracted values are there for other libraries', () => {
    expect(jars().extractingText().values).toEqual(['Plum jam', '']);
    expect(jars().extractingAttribute('grams').values).toEqual(['340.5', null]);
  });

  test.each([
    'exist',
    'haveAttribute',
    'doNotHaveAttribute',
    'containsAllNodesHavingXPath',
    'extractingText',
    'first',
    'last',
  ])('%s fails when there is no node', (method) => {
    const name = /Attribute|XPath/.test(method) ? ['id'] : [];
    expect(() =>
      assertXml(shelf)
        .nodesByXPath('//box')
        .doNotExist()
        [method](...name),
    ).toThrow('No node matches //box.');
  });

  test('a failure lists the nodes at fault', () => {
    expect(messageOf(() => jars().haveAttribute('grams'))).toMatchInlineSnapshot(`
      "Expected every node at //jar to have the attribute 'grams'. That fails for 1 of 2:
        <jar id="2" lid="tin" sealed="0" chipped="">…</jar> at /shelf/jar[@id="2"] (3:3)"
    `);
  });

  test('a value of undefined is an error, and not "any value"', () => {
    expect(() => jars().haveAttribute('id', undefined)).toThrow('but is undefined');
  });
});

describe('values', () => {
  const value = (path) => assertXml(shelf).valueByXPath(path);

  passesAndFails(
    () => value('//label'),
    [
      ['isEqualTo', ['Plum jam'], ['Plum']],
      ['isNotEqualTo', ['Plum'], ['Plum jam']],
      ['isEqualToIgnoringCase', ['PLUM JAM'], ['PLUM']],
      ['isEqualToIgnoringWhitespace', [' Plumjam'], ['plumjam']],
      ['contains', ['Plum', 'jam'], ['Plum', 'pie']],
      ['doesNotContain', ['pie'], ['pie', 'jam']],
      ['startsWith', ['Plum'], ['jam']],
      ['endsWith', ['jam'], ['Plum']],
      ['matches', ['P.*m'], ['Plum']],
      ['doesNotMatch', [/pie/], [/jam/]],
      ['hasSize', [8], [4]],
    ],
  );
  passesAndFails(
    () => value('count(//jar)'),
    [
      ['isEqualTo', ['2'], ['2.0']],
      ['isEqualTo', [2], [0]],
    ],
  );
  passesAndFails(
    () => value('count(//jar)').asInt(),
    [
      ['isEqualTo', [2], [3]],
      ['isNotEqualTo', [3], [2]],
      ['isGreaterThan', [1], [2]],
      ['isGreaterThanOrEqualTo', [2], [3]],
      ['isLessThan', [3], [2]],
      ['isLessThanOrEqualTo', [2], [1]],
      ['isBetween', [2, 2], [3, 4]],
    ],
  );
  passesAndFails(() => value('//@grams').asDouble(), [['isCloseTo', [340.4, 0.1], [340.3, 0.1]]]);
  passesAndFails(() => value('//@sealed'), [['isEqualTo', [true], [false]]]);

  test.each([
    ['isEmpty', '//@chipped', '//jar[2]/label'],
    ['isNotEmpty', '//jar[2]/label', '//@chipped'],
    ['isBlank', '//jar[2]/label', '//label'],
    ['isNotBlank', '//label', '//jar[2]/label'],
    ['asInt', '//@id', '//@grams'],
    ['asDouble', '//@grams', '//@chipped'],
    ['asBoolean', '//@sealed', '//@lid'],
    ['isEmpty', '//cork', '//nothing'],
  ])('%s passes at %s and fails at %s', (method, ...paths) => {
    expect(paths.map((path) => passes(() => value(path)[method]()))).toEqual([true, false]);
  });

  test.each([
    ['isPositive', [false, false, true]],
    ['isNegative', [true, false, false]],
    ['isNotPositive', [true, true, false]],
    ['isNotNegative', [false, true, true]],
    ['isZero', [false, true, false]],
    ['isNotZero', [true, false, true]],
  ])('%s on -1, 0 and 1', (method, verdicts) => {
    expect(['-1', '0', '1'].map((path) => passes(() => value(path).asDouble()[method]()))).toEqual(verdicts);
  });

  test('"True" and "0" are booleans', () => {
    const [first, second] = [1, 2].map((id) => value(`//jar[@id=${id}]/@sealed`).asBoolean());
    expect([first, second].flatMap((flag) => [passes(() => flag.isTrue()), passes(() => flag.isFalse())])).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });

  test('asXml goes on inside the value, with a wrapper if need be', () => {
    expect(value('//card/text()').asXml().hasXPath('/recipe').extractingAttribute('serves').values).toEqual(['4']);
    expect(passes(() => value('//loose').asXml('w').hasXPath('/w/b'))).toBe(true);
    expect(() => value('//loose').asXml()).toThrow('a second root element');
  });
});

test.each([
  () => assertXml('<a/>', { nope: 1 }),
  () => assertXml('<a/>').and('<a/>').ignoreWhitespace('x'),
  () => assertXml('<a/>').and('<a/>').withOptions({ nope: 1 }),
  () => assertXml('<a/>').and(undefined).areSimilar(),
  () => assertXml('<a/>').nodesByXPath('/a').hasSize(-1),
])("a usage error is a TypeError whose stack starts at the user's line (%#)", (call) => {
  const error = thrownBy(call);
  expect([error.name, /^ +at .*/m.exec(error.stack)[0]]).toEqual([
    'TypeError',
    expect.stringContaining('xml-assert.test.js'),
  ]);
});
