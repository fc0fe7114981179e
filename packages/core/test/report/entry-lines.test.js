import { XPathEngine } from '@xml-expect/core';
import { dice, holds, trees, write } from '../arbitraries.js';
import { diffOf, reportOf } from '../support.js';

describe('a comparison', () => {
  test('names the thing and its record, by the shortest path', () => {
    const pom = (version) => `<project xmlns="urn:pom"><version>9</version><dependencies>
      <dependency><artifactId>db</artifactId><version>2</version></dependency>
      <dependency><groupId>shop</groupId><artifactId>web</artifactId><scope>test</scope><version>${version}</version></dependency>
    </dependencies></project>`;
    expect(reportOf(pom(1), pom(5))).toMatchInlineSnapshot(`
      "1 difference:
      1) <version> in <dependency> "web": Expected text value '1' but was '5'
         → at //*:dependency[*:artifactId="web"]/*:version (expected 3:98, received 3:98)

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
         → at //rect (expected 1:6, received 1:6)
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
