import { assertXml, DefaultNodeMatcher, ElementSelectors, XPathEngine, xml } from '@xml-expect/core';
import { copyOf, dice, elementsIn, fc, holds, trees, write } from '../arbitraries.js';
import { changesOf, diffOf, messageOf, repeat, reportOf } from '../support.js';

const dependency = (name, version = 1) => `
    <dependency>
      <groupId>org.shop</groupId>
      <artifactId>${name}</artifactId>
      <version>${version}</version>
    </dependency>`;
const pom = (...dependencies) => `<project>\n  <dependencies>${dependencies.join('')}\n  </dependencies>\n</project>`;
const expected = pom(dependency('core'), dependency('web'), dependency('cli'));
const received = pom(dependency('core'), dependency('web', 2), dependency('cli'));
const minified = (text) => text.replace(/>\s+</g, '><');
/** The first line of each entry, without its subject and its place. */
const entriesOf = (...pair) =>
  reportOf(...pair)
    .match(/^\d+\) .*/gm)
    .map((line) => line.replace(/(?<=\) ).*?: (?=Expected)|, at \/.*/g, ''));

describe('indentation', () => {
  test('is one line beside a real change, which names its record', () => {
    expect(reportOf(expected, minified(received))).toMatchInlineSnapshot(`
      "1 difference:
      1) <version> in <dependency> "web": Expected text value '1' but was '2'
         at //dependency[artifactId="web"]/version (expected 11:16, received 1:201)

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

describe('an element that came or went is described by what tells it apart', () => {
  test('a child', () => {
    const filter = (...patterns) =>
      `<f>${patterns.map((bug) => `<Match><Class name="A"/><Bug pattern="${bug}"/></Match>`).join('')}</f>`;
    expect(entriesOf(filter('A', 'C'), filter('A', 'B', 'C', 'D'))).toMatchInlineSnapshot(`
      [
        "1) Unexpected element <Match> with <Bug pattern="B"/> in <f>",
        "2) Unexpected element <Match> with <Bug pattern="D"/> in <f>",
      ]
    `);
  });

  test('a field rather than a comment', () => {
    const plugin = (name) => `<plugin><!--\n    For ${name}.\n    --><goal>${name}</goal></plugin>`;
    const build = (...names) => `<b>${names.map(plugin).join('')}<!--\n    The end.\n    --></b>`;
    const report = reportOf(build('jar'), build('jar', 'war'));
    expect(report).toContain('1) Unexpected element <plugin> with <goal>war</goal>');
  });

  test('the end of a long name', () => {
    const strings = (...ends) =>
      `<r>${ends.map((end) => `<string name="${'settings_'.repeat(12)}${end}">x</string>`).join('')}</r>`;
    expect(reportOf(strings('title', 'summary'), strings('title'))).toMatchInlineSnapshot(`
      "1 difference:
      1) Missing element <string name="settings_set…s_settings_settings_summary"> in <r>, at //string[2] (expected 1:143)

      - Expected
      + Received
        <r>
          <string name="settings_settings_settings_settings_settings_settings_settings_settin…">x</string>
      -   <string name="settings_set…s_settings_settings_summary">x</string>"
    `);
  });
});

describe('a long text', () => {
  const style = (...changed) =>
    `<svg>\n<style>\n${repeat(40, (n) => `  .c${n + 1} { fill: ${changed.includes(n + 1) ? 'red' : 'tan'} }\n`)}</style>\n</svg>`;

  test('is compared line by line, at the line of its first change', () => {
    expect(reportOf(style(), style(6, 34))).toMatchInlineSnapshot(`
      "1 difference:
      1) <style>: Expected text value '.c6 { fill: tan }' but was '.c6 { fill: red }', at //style (expected 8:15, received 8:15)
         The text differs in 2 places, the first in its line 6.

      - Expected
      + Received
        <svg>
          <style>
            ... 3 unchanged lines
            .c4 { fill: tan }
            .c5 { fill: tan }
      -     .c6 { fill: tan }
      +     .c6 { fill: red }
            .c7 { fill: tan }
            .c8 { fill: tan }
            ... 23 unchanged lines
            .c32 { fill: tan }
            .c33 { fill: tan }
      -     .c34 { fill: tan }
      +     .c34 { fill: red }
            .c35 { fill: tan }
            .c36 { fill: tan }
            ... 4 unchanged lines"
    `);
  });

  test('on one line shows each changed place', () => {
    const path = (...changed) => `<path d="${repeat(90, (n) => `L ${changed.includes(n) ? 777 : n} ${n} `)}"/>`;
    expect(reportOf(path(), path(10, 50, 80)).match(/^[-+] <.*/gm)).toMatchInlineSnapshot(`
      [
        "- <path d="…6 6 L 7 7 L 8 8 L 9 9 L 10 10 L 11 11 L 12 12 L 13…47 47 L 48 48 L 49 49 L 50 50 L 51 51 L 52 52 L 53…77 77 L 78 78 L 79 79 L 80 80 L 81 81 L 82 82 L 83…"/>",
        "+ <path d="…6 6 L 7 7 L 8 8 L 9 9 L 777 10 L 11 11 L 12 12 L 13…47 47 L 48 48 L 49 49 L 777 50 L 51 51 L 52 52 L 53…77 77 L 78 78 L 79 79 L 777 80 L 81 81 L 82 82 L 83…"/>",
      ]
    `);
  });
});

describe('prose', () => {
  test('is one entry, shown as it is written', () => {
    const pair = ['<p>Press <b>Save</b> and then wait.</p>', '<p>Press <b>Save</b> and then <i>wait</i>.</p>'];
    expect(reportOf(...pair)).toMatchInlineSnapshot(`
      "1 difference:
      1) <p>: expected the content 'Press <b>Save</b> and then wait.' but was 'Press <b>Save</b> and then <i>wait</i>.'
         at /p (expected 1:1, received 1:1)

      - Expected
      + Received
      - <p>Press <b>Save</b> and then wait.</p>
      + <p>Press <b>Save</b> and then <i>wait</i>.</p>"
    `);
    expect(changesOf(...pair)).toHaveLength(3);
  });

  test('is cut between words, and takes one line when it was added', () => {
    const words = 'The editor writes a copy of each open file to the recovery folder, so that a crash loses ';
    const para = (time) => `<p>${words}<b>at most</b> ${time} of work. ${words}<i>nothing</i>.</p>`;
    const signed = (...pair) => reportOf(...pair).match(/^[-+] +<.*/gm);
    expect(signed(para('a minute'), para('two minutes'))).toMatchInlineSnapshot(`
      [
        "- <p>…so that a crash loses <b>at most</b> a minute of work. The editor writes a copy of…</p>",
        "+ <p>…so that a crash loses <b>at most</b> two minutes of work. The editor writes a copy of…</p>",
      ]
    `);
    expect(signed('<d><h/></d>', `<d><h/>${para('a minute')}</d>`)).toMatchInlineSnapshot(`
      [
        "+   <p>The editor writes a copy of each open file to the recovery folder, so…<b>at most</b> a minute of work. The editor writes a copy of each open file to the …<i>nothing</i>.</p>",
      ]
    `);
  });

  test('does not show what the options accept', () => {
    const report = reportOf(xml`<p>No. <b>${/\d/}</b> is new.</p>`, '<p>No. <b>7</b> is old.</p>');
    expect(report).toContain('- <p>No. <b>7</b> is new.</p>\n+ <p>No. <b>7</b> is old.</p>');
  });
});

describe('one act is one entry', () => {
  const [flat, wrapped] = ['<o>\n <l/>\n <l/>\n <l/>\n</o>', '<o>\n <lines>\n  <l/>\n  <l/>\n  <l/>\n </lines>\n</o>'];
  const rows = (count, make) => `<t>${repeat(count, make)}</t>`;

  test('wrapping', () => {
    expect(reportOf(flat, wrapped)).toMatchInlineSnapshot(`
      "1 difference:
      1) Wrapped 3 <l> elements in an unexpected <lines>, at //lines (received 2:2)

      - Expected
      + Received
        <o>
      +   <lines>
            <l/>
            <l/>
            <l/>
      +   </lines>"
    `);
    expect(changesOf(minified(flat), minified(wrapped))).toHaveLength(4);
  });

  test('a run', () => {
    expect(
      reportOf(
        rows(2, (n) => `<r id="${n}"/>`),
        rows(12, (n) => `<r id="${n}"/>`),
      ),
    ).toMatchInlineSnapshot(`
      "1 difference:
      1) Unexpected 10 elements in a row in <t>, from <r id="2"> to <r id="11">, at //r[@id="2"] (received 1:26)

      - Expected
      + Received
        <t>
          <r id="1"/>
      +   <r id="2"/>
      +   <r id="3"/>
      +   <r id="4"/>
      +   <r id="5"/>
      +   <r id="6"/>
      +   <r id="7"/>
      +   ... 4 more nodes"
    `);
  });

  test('the same change at many places', () => {
    expect(
      reportOf(
        rows(30, (n) => `<r id="${n}" unit="kg"/>`),
        rows(30, (n) => `<r id="${n}"/>`),
      ),
    ).toMatchInlineSnapshot(`
      "1 difference:
      1) Missing attribute unit="kg" of <r>, in 30 places
         first at //r[@id="0"]/@unit (expected 1:14)
         last at //r[@id="29"]/@unit (expected 1:643)

      - Expected
      + Received
        <t>
      -   <r id="0" unit="kg"/>
      +   <r id="0"/>"
    `);
  });

  test.each([
    [wrapped, flat, 'Unwrapped 3 <l> elements: the <lines> around is missing'],
    [
      '<p>x<w><a k="1"><b k="2"/><c k="3"/></a></w></p>',
      '<p>x<a k="1"><b k="2"/><c k="3"/></a></p>',
      'Unwrapped 1 <a> element: the <w> around is missing',
    ],
    ['<a k="1"><b/></a>', '<w><a k="1"><b/></a></w>', 'Wrapped 1 <a> element in an unexpected <w>'],
    ['<r><a><x k="1"/></a><b/></r>', '<r><a/><b><x k="1"/></b></r>', 'Moved element <x k="1"> to another parent'],
    [
      '<a color="red"/>',
      '<a colour="red"/>',
      "Expected attribute name 'color' but was 'colour', with the same value 'red'",
    ],
    [
      rows(3, (n) => `<r id="${n}"><c>EUR</c></r>`),
      rows(3, (n) => `<r id="${n}"><c>USD</c></r>`),
      "Expected text value 'EUR' but was 'USD', in 3 places",
    ],
  ])('%j against %j', (control, test, sentence) => {
    expect(entriesOf(control, test)).toEqual([`1) ${sentence}`]);
  });

  test.each([
    ['<o><l>1</l><l>2</l></o>', '<o><w><l>3</l><l>4</l></w></o>'],
    ['<r><a><x id="1" k="1" n="1"/></a><b/></r>', '<r><a/><b><x id="2" k="1" n="1"/></b></r>'],
    ['<r><a><x k="1"/></a><b/></r>', '<r><a/><b><x k="2"/></b></r>'],
    ['<a color="red"/>', '<a colour="tan"/>'],
  ])('but nothing is claimed that hides a change in %s', (control, test) => {
    expect(entriesOf(control, test).join()).not.toMatch(/Wrapped|Moved|same value/);
  });
});

describe('an element that has another parent, and changed too', () => {
  test('shows that change inside its wrapper', () => {
    const managed = received.replace(/<dependencies>.*<\/dependencies>/s, '<managed>$&</managed>');
    expect(reportOf(expected, managed)).toMatchInlineSnapshot(`
      "2 differences:
      1) Wrapped 1 <dependencies> element in an unexpected <managed>, at //managed (received 2:3)
      2) <version> in <dependency> "web": Expected text value '1' but was '2'
         at //dependency[artifactId="web"]/version (expected 11:16, received 11:16)

      - Expected
      + Received
        <project>
      +   <managed>
            <dependencies>
              <dependency>
                <artifactId>web</artifactId>
      -         <version>1</version>
      +         <version>2</version>
      +   </managed>"
    `);
  });

  test('and where it arrived', () => {
    const item = (size) => `<item id="7"><name>Tea</name><size>${size}</size></item>`;
    expect(reportOf(`<r><a>${item(1)}</a><b/></r>`, `<r><a/><b>${item(2)}</b></r>`)).toMatchInlineSnapshot(`
      "2 differences:
      1) Moved element <item id="7"> to another parent, at //item (received 1:11)
         from //item (expected 1:7)
      2) <size> in <item id="7">: Expected text value '1' but was '2', at //size (expected 1:42, received 1:46)

      - Expected
      + Received
        <r>
          <a>
      -     <item id="7"><name>Tea</name><size>1</size></item>
          <b>
      -       <size>1</size>
      +     <item id="7">
      +       <size>2</size>
      +     </item>"
    `);
  });

  test.each([
    ['<o><w><l>1</l><l>3</l></w></o>', 'Wrapped 2 <l> elements in an unexpected <w>', "'2' but was '3'"],
    ['<o><w><l>1</l><l>2</l><m/></w></o>', 'Wrapped 2 <l> elements in an unexpected <w>', 'Unexpected element <m>'],
    ['<o><w><l>1</l></w></o>', 'Wrapped 1 <l> element in an unexpected <w>', 'Missing element <l>'],
  ])('is two entries in %s', (test, ...sentences) => {
    expect(entriesOf('<o><l>1</l><l>2</l></o>', test)).toEqual(sentences.map((each) => expect.stringContaining(each)));
  });

  test.each([{}, { ignoreChildNodesOrder: true }])('is found though paired with its wrapper, with %j', (options) => {
    const groups = (fill) => `<g id="1"><path d="M 0"/></g><g id="2"><path d="M 1" fill="${fill}"/></g>`;
    for (const name of ['g', 'a']) {
      const [flat, wrapped] = [`<svg>${groups('red')}</svg>`, `<svg><${name}>${groups('tan')}</${name}></svg>`];
      expect(entriesOf(flat, wrapped, options)).toEqual([
        `1) Wrapped 2 <g> elements in an unexpected <${name}>`,
        "2) Expected attribute value 'red' but was 'tan'",
      ]);
      expect(entriesOf(wrapped, flat.replace('red', 'tan'), options)).toEqual([
        `1) Unwrapped 2 <g> elements: the <${name}> around is missing`,
      ]);
    }
  });

  test('is shown, though the same wrapping was said once for all records', () => {
    const records = (make) => `<t>${repeat(5, (n) => `<r id="${n}">${make(n)}</r>`)}</t>`;
    const report = reportOf(
      records(() => '<a>1</a><b>1</b>'),
      records((n) => `<w><a>1</a><b>${n === 3 ? 9 : 1}</b></w>`),
    );
    expect(report).toContain('1) Wrapped 2 elements in an unexpected <w>, in 5 places');
    expect(report).toMatch(/^- +<b>1<\/b>\n\+ +<w>\n\+ +<b>9<\/b>$/m);
  });

  test('never loses that change, in either direction and under any pairing', () => {
    const options = [{}, { ignoreChildNodesOrder: true }, { rules: {} }, { ignoreNamespaces: true }];
    holds(120, trees({ depth: 3, width: 3 }), fc.constantFrom(...options), dice, (tree, option, roll) => {
      const control = { name: 'r', attributes: {}, children: [copyOf(tree), copyOf(tree)] };
      const test = copyOf(control);
      const inner = elementsIn(test).slice(1);
      inner[roll(inner.length)].attributes.news = 'z';
      test.children = [{ name: 'wrapper', attributes: {}, children: test.children }];
      for (const pair of [
        [control, test],
        [test, control],
      ]) {
        const report = reportOf(...pair.map((side) => write(side)), option);
        if (/rapped \d.*<wrapper>/.test(report)) expect(report).toContain('news="z"');
      }
    });
  });
});

describe('the two sides never look the same', () => {
  const signed = (report, sign) =>
    report
      .split('\n')
      .filter((line) => line.startsWith(`${sign} `) && !/^. (Expected|Received)$/.test(line))
      .map((line) => line.slice(2));
  const long = 'x'.repeat(90);

  test('whatever is shown as different differs', () => {
    const edits = [
      (element) => Object.assign(element.attributes, { e: `${long}2` }),
      (element) => Object.assign(element.attributes, { a: `${long}2${long}` }),
      (element) => Object.assign(element.attributes, { xmlns: 'other' }),
      (element) => Object.assign(element.attributes, { 'xmlns:t': 'other' }),
      (element) => Object.assign(element, { name: `n${long}2` }),
      (element) => element.children.push(`${long}2`),
      (element) => element.children.push(' '),
    ];
    const options = [
      {},
      { rules: {} },
      { ignoreChildNodesOrder: true },
      { nodeMatcher: new DefaultNodeMatcher(ElementSelectors.byNameAndAllAttributes) },
      { nodeMatcher: new DefaultNodeMatcher(ElementSelectors.byNameAndText) },
    ];
    holds(
      500,
      trees({ depth: 2, width: 3, names: ['a', `n${long}1`], values: ['1', `${long}1`] }),
      fc.constantFrom(...edits),
      fc.constantFrom(...options),
      dice,
      (tree, edit, option, roll) => {
        const control = copyOf(tree);
        for (const element of elementsIn(control)) {
          element.attributes = {
            a: `${long}1${long}`,
            b: '1',
            c: '1',
            d: '1',
            e: `${long}1`,
            'xmlns:t': 'u',
            't:id': '1',
          };
        }
        const test = copyOf(control);
        edit(elementsIn(test)[roll(elementsIn(test).length)]);
        const report = reportOf(`<r>${write(control)}</r>`, `<r>${write(test)}</r>`, option);
        fc.pre(report !== 'No differences.');
        expect(signed(report, '-')).not.toEqual(signed(report, '+'));
        expect(report).not.toMatch(/'(.+)' but was '\1'/);
      },
    );
  });

  test('nor in a list of long values', () => {
    const texts = assertXml(`<r><i>${long}a</i></r>`).nodesByXPath('//i').extractingText();
    expect(messageOf(() => texts.containsExactly(`${long}b`))).toMatch(/value 1 to be '…x+b', but there is '…x+a'/);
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
       at /m (expected 1:4, received 1:4)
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
