import { assertXml, XPathEngine } from '@xml-expect/core';
import { dice, holds, trees, write } from '../arbitraries.js';
import { diffOf, messageOf, reportOf } from '../support.js';

const hintOf = (...pair) => /^Hint: .*/m.exec(reportOf(...pair))?.[0];

describe('a comparison', () => {
  test('names the thing and its record, by the shortest path', () => {
    const pom = (version) => `<project xmlns="urn:pom"><version>9</version><dependencies>
      <dependency><artifactId>db</artifactId><version>2</version></dependency>
      <dependency><groupId>shop</groupId><artifactId>web</artifactId><scope>test</scope><version>${version}</version></dependency>
    </dependencies></project>`;
    expect(reportOf(pom(1), pom(5))).toMatchInlineSnapshot(`
      "1 difference:
      1) <version> in <dependency> "web": Expected text value '1' but was '5'
         at //*:dependency[*:artifactId="web"]/*:version (expected 3:98, received 3:98)

      - Expected
      + Received
        <project>
          <dependencies>
            <dependency>
              <artifactId>web</artifactId>
      -       <version>1</version>
      +       <version>5</version>"
    `);
    expect(diffOf(pom(1), pom(5)).changes).toMatchObject([
      {
        message: "Expected text value '1' but was '5'",
        path: '/*:project/*:dependencies/*:dependency[2]/*:version/text()',
      },
    ]);
  });

  test('has one entry for the attributes of one element, and a block of each sign', () => {
    const svg = (n) => `<svg><rect id="a" x="${n}" y="${n}" width="${n}"/><text>${n}</text></svg>`;
    expect(reportOf(svg(1), svg(2))).toMatchInlineSnapshot(`
      "2 differences:
      1) <rect id="a">: expected x '1' but was '2'; expected y '1' but was '2'; expected width '1' but was '2'
         at //rect (expected 1:6, received 1:6)
      2) <text>: Expected text value '1' but was '2', at //text (expected 1:48, received 1:48)

      - Expected
      + Received
        <svg>
      -   <rect id="a" x="1" y="1" width="1"/>
      -   <text>1</text>
      +   <rect id="a" x="2" y="2" width="2"/>
      +   <text>2</text>"
    `);
  });

  test('names ignoreIndentation once', () => {
    expect(reportOf('<a>\n  <b/>\n</a>', '<a><b/></a>')).toMatchInlineSnapshot(`
      "The indentation differs, in 2 places (first at /a/text()[1], expected 1:4).

      Hint: this would pass with { ignoreIndentation: true }. That stops checking indentation, and can be a project default."
    `);
    expect(
      reportOf('<a>\n  <b>1</b>\n</a>', '<a><b>2</b></a>').match(/ignoreIndentation.*project default/g),
    ).toHaveLength(1);
  });

  test('each path selects one node', () => {
    const engine = new XPathEngine();
    holds(300, trees(), trees(), dice, (first, second) => {
      const [expected, received] = [write(first), write(second)];
      for (const [, path, place] of reportOf(expected, received).matchAll(/\b(?:at|from) (\/\S*) \((.*?)\)/g)) {
        const found = engine.selectNodes(path, place.includes('received') ? received : expected);
        expect([path, found.length]).toEqual([path, 1]);
      }
    });
  });
});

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

describe('an XPath failure', () => {
  const document =
    '<r><b p="0.1"/><b p="0.2"/><t>0.3</t><d>thank  yuo</d><d>bye</d><e a="2" b="4"/><e a="1" b="2"/></r>';
  const failure = (path) => messageOf(() => assertXml(document).hasXPath(path));

  test('shows what each side of the deciding comparisons came to', () => {
    expect(failure('count(//b) = 3')).toMatchInlineSnapshot(`
      "Expected count(//b) = 3 to be true, but it is false.
        count(//b) is 2"
    `);
    expect(failure('count(//b) = 2 and (//t > 1 or not(//e/@a = "2") or //or)')).toMatchInlineSnapshot(`
      "Expected count(//b) = 2 and (//t > 1 or not(//e/@a = "2") or //or) to be true, but it is false.
        //t is '0.3'
        //e/@a is '2', '1'
        //or selects nothing"
    `);
    expect(messageOf(() => assertXml(document).doesNotHaveXPath('count(//d) < 3 or false()'))).toContain(
      'count(//d) is 2',
    );
  });

  test('tells a rounding error, and its advice passes', () => {
    const message = failure('sum(//b/@p) = //t');
    expect(message).toContain('0.30000000000000004 and 0.3 differ by a rounding error');
    assertXml(document).hasXPath(/Write (.*)\.$/.exec(message)[1]);
    expect(messageOf(() => assertXml(document).valueByXPath('sum(//b/@p)').isEqualTo(0.3))).toContain(
      'expect.closeTo(0.3, 6)',
    );
  });

  test.each(['contains(., "you")', 'starts-with(., "you")', 'matches(., "y.u$")'])(
    'shows the text that %s looked at',
    (test) => {
      expect(failure(`//d[${test}]`)).toContain("the text is 'thank  yuo', at /r/d[1]");
    },
  );

  test('shows the nearest candidate first, with the part that failed', () => {
    expect(failure('//d[normalize-space() = "thank you"]')).toContain(
      "The nearest:\n  normalize-space() is 'thank yuo'",
    );
    expect(failure('//e[@a="1" and @b="3"]')).toMatchInlineSnapshot(`
      "No node matches //e[@a="1" and @b="3"].
      It matches as far as //e (2 nodes), but nothing there meets [@a="1" and @b="3"].
      The nearest:
        @b is '2', at /r/e[@a="1"] (1:81)
        @a is '2', and @b is '4', at /r/e[@a="2"] (1:65)"
    `);
  });
});
