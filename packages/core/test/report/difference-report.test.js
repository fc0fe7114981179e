import { XPathEngine, xml } from '@xml-expect/core';
import { holds, trees, write } from '../arbitraries.js';
import { entriesOf, expected, minified, received } from '../poms.js';
import { changesOf, diffOf, reportOf } from '../support.js';

describe('indentation', () => {
  test('is one line beside a real change, which names its record', () => {
    expect(reportOf(expected, minified(received))).toMatchInlineSnapshot(`
      "1 difference:
      1) <version> in <dependency> "web": Expected text value '1' but was '2'
         → at //dependency[artifactId="web"]/version (expected 11:16, received 1:201)

      - Expected
      + Received
        <project>
          <dependencies>
            <dependency>
              <artifactId>web</artifactId>
      -       <version>1</version>
      +       <version>2</version>

      The indentation also differs, in 18 places (first at /project/text()[1], expected 1:10). To leave it out, pass { ignoreIndentation: true }, or make that a project default."
    `);
    expect(changesOf(expected, minified(received))).toHaveLength(19);
  });

  test('alone makes a short report', () => {
    expect(reportOf(expected, minified(expected))).toMatchInlineSnapshot(`
      "The indentation differs, in 18 places (first at /project/text()[1], expected 1:10).

      Hint: this would pass with { ignoreIndentation: true }. That stops checking indentation, and can be a project default."
    `);
  });

  test.each([
    ['<p><b>to</b> <i>day</i></p>', '<p><b>to</b><i>day</i></p>'],
    ['<p xml:space="preserve">\n<b/></p>', '<p xml:space="preserve"><b/></p>'],
  ])('is not what the option would keep in %j', (control, test) => {
    expect(entriesOf(control, test)).toEqual([expect.stringContaining('Missing whitespace')]);
  });
});

test('nodes after an entity reference have their own places', () => {
  const document = (text) => `<!DOCTYPE a [<!ENTITY e "<b/>"><!ENTITY f "<c>${text}</c>">]><a>&e;\n\n  &f;${text}</a>`;
  expect(diffOf(document('x'), document('y')).changes.map(({ received }) => received)).toEqual([
    { line: 3, column: 3 },
    { line: 3, column: 6 },
  ]);
});

test('an absent namespace is called that', () => {
  expect([entriesOf('<a/>', '<a xmlns="u"/>'), entriesOf('<a xmlns="u"/>', '<a/>')].flat()).toEqual([
    "1) Expected no namespace, but was 'u'",
    "1) Expected namespace 'u', but there is no namespace",
  ]);
});

test('the path of an attribute selects it alone, though its prefix is ambiguous', () => {
  const document = (id) => `<r xmlns:p="other"><a xmlns:p="u" id="1" p:id="${id}"/></r>`;
  const [{ path }] = diffOf(document(2), document(3)).changes;
  expect(new XPathEngine().selectNodes(path, document(3)).map(({ value }) => value)).toEqual(['3']);
});

test('each path in a report selects one node', () => {
  holds(200, trees(), trees(), (first, second) => {
    const [control, test] = [write(first), write(second)];
    for (const [, path, side] of reportOf(control, test).matchAll(
      /^ +(?:at|from|first at|last at) (.*) \((?:expected [\d:]+, )?(\w+) /gm,
    )) {
      expect(new XPathEngine().evaluate(`count(${path})`, side === 'expected' ? control : test)).toBe('1');
    }
  });
});

test('a matcher inside a template shows its own report', () => {
  const control = xml`<m>${expect.toBeSimilarXml('<a><b>1</b></a>')}</m>`;
  // Only Vitest puts a matcher's argument in quotes.
  expect(reportOf(control, '<m><![CDATA[<a><b>2</b></a>]]></m>').replaceAll('"', '')).toMatchInlineSnapshot(`
    "1 difference:
    1) <m>: Expected text value '\${toBeSimilarXml<<a><b>1</b></a>>}' but was '<a><b>2</b></a>'
       → at /m (expected 1:4, received 1:4)
         1 difference:
         1) <b>: Expected text value '1' but was '2', at //b (expected 1:7, received 1:7)
           <a>
         -   <b>1</b>
         +   <b>2</b>

    - Expected
    + Received
    - <m><![CDATA[\${toBeSimilarXml<<a><b>1</b></a>>}]]></m>
    + <m><![CDATA[<a><b>2</b></a>]]></m>"
  `);
});
