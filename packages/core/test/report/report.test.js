import { assertXml, Input, XPathEngine } from '@xml-expect/core';
import { dice, fc, holds, longTest, trees, write } from '../arbitraries.js';
import { changesOf, diffOf, fixture, nested, readFixture, repeat, reportOf, thrownBy } from '../support.js';

describe('a report', () => {
  test('gives each change a sentence, a path and both places, and then one excerpt', () => {
    const received = readFixture('order.xml')
      .replace(/>\s+</g, '><')
      .replace('qty="1"', 'qty="2"')
      .replace(/<note>.*<\/note>/, '');
    expect(reportOf(Input.fromFile(fixture('order.xml')), received, { ignoreWhitespace: true })).toMatchInlineSnapshot(`
      "2 differences:
      1) qty of <line sku="B-2">: Expected attribute value '1' but was '2'
         → at //line[@sku="B-2"]/@qty (expected test-fixtures/order.xml:5:19, received 1:97)
      2) Missing element <note> in <order id="17">, at //note (expected test-fixtures/order.xml:6:3)

      - Expected
      + Received
        <order id="17">
      -   <line sku="B-2" qty="1"/>
      -   <note>Ring twice</note>
      +   <line sku="B-2" qty="2"/>"
    `);
  });

  test("uses XMLUnit's words for a value", () => {
    expect(reportOf('<a><b attr="abc"/></a>', '<a><b attr="xyz"/></a>')).toContain(
      "Expected attribute value 'abc' but was 'xyz'",
    );
  });

  test('calls a swap one move, and hints at the option', () => {
    expect(reportOf('<a><b/><c/></a>', '<a><c/><b/></a>')).toMatchInlineSnapshot(`
      "1 difference:
      1) Moved element <b> from position 1 to 2 in <a>, at //b (expected 1:4, received 1:8)
         At position 1: Expected element tag name 'b' but was 'c'

      - Expected
      + Received
        <a>
      -   <b/>
          <c/>
      +   <b/>

      Hint: Only the order of the children of <a> differs. If it has no meaning there, pass { ignoreFieldOrder: ['//a'] }."
    `);
  });

  test.each(['', '\n  '])('calls a missing first sibling one change, with the indentation %j', (margin) => {
    const list = (names) =>
      `<l>${[...names].map((name) => `${margin}<s n="${name}"/>`).join('')}${margin.slice(0, 1)}</l>`;
    const { changes } = diffOf(list('abcd'), list('bcd'));
    expect(changes).toMatchObject([{ kind: 'removed', message: 'Missing element <s n="a">', path: '/l/s[@n="a"]' }]);
  });

  test('has every change, not just the first', () => {
    expect(reportOf('<box w="1"><h>2</h><d>3</d></box>', '<box w="9"><h>8</h><d>7</d></box>')).toMatchInlineSnapshot(`
      "3 differences:
      1) w of <box>: Expected attribute value '1' but was '9', at /box/@w (expected 1:6, received 1:6)
      2) <h>: Expected text value '2' but was '8', at //h (expected 1:15, received 1:15)
      3) <d>: Expected text value '3' but was '7', at //d (expected 1:23, received 1:23)

      - Expected
      + Received
      - <box w="1">
      -   <h>2</h>
      -   <d>3</d>
      + <box w="9">
      +   <h>8</h>
      +   <d>7</d>"
    `);
  });

  test("lists one insertion before 5,000 records as one change, while the differences stay XMLUnit's", () => {
    const records = repeat(5000, (id) => `<i id="${id}"/>`);
    const diff = diffOf(`<r>${records}</r>`, `<r><i id="new"/>${records}</r>`);
    expect(diff.differences).toHaveLength(5002);
    expect(diff.toString()).toMatchInlineSnapshot(`
      "1 difference:
      1) Unexpected element <i id="new"> in <r>, at //i[@id="new"] (received 1:4)

      - Expected
      + Received
        <r>
      +   <i id="new"/>
          <i id="0"/>"
    `);
  });

  test('calls a namespace that all descendants inherit one change', () => {
    expect(changesOf('<a xmlns="u"><b><c/></b></a>', '<a xmlns="v"><b><c/></b></a>')).toEqual(['updated /*:a']);
  });

  test('never shows what the options ignore as a change', () => {
    const report = reportOf('<a id="1" n="1.0"><!--x--><b>1</b></a>', '<a id="2" n="1.00"><b>2</b></a>', {
      ignore: '//@id',
      ignoreComments: true,
      numericTolerance: 0,
    });
    expect(report.match(/^[-+] .*/gm).slice(2)).toEqual(['-   <b>1</b>', '+   <b>2</b>']);
  });

  test('is not empty when an evaluator fails only a count', () => {
    const differenceEvaluator = ({ type }, outcome) => (type === 'CHILD_LOOKUP' ? 'EQUAL' : outcome);
    expect(reportOf('<a/>', '<a><b/></a>', { differenceEvaluator })).toContain(
      "1) <a>: Expected child nodelist length '0' but was '1'",
    );
  });
});

describe('values', () => {
  test.each([
    ['5 kg', '5&#160;kg', "'5 kg' but was '5\\u00A0kg'"],
    ['a\nb', 'a&#13;\nb', "'a\\nb' but was 'a\\r\\nb'"],
    ['ab', 'a\u200Bb', "'ab' but was 'a\\u200Bb'"],
    ['\u00E9', 'e\u0301', "'\\u00E9' but was 'e\\u0301'"],
    ['x', 'x  ', '+ <w>x··</w>'],
  ])('the difference between %j and %j can be seen', (expected, received, shown) => {
    expect(reportOf(`<w>${expected}</w>`, `<w>${received}</w>`)).toContain(shown);
  });

  test('a long one is cut around the difference', () => {
    const xml = (middle) => `<a>${'x'.repeat(9000)}${middle}${'y'.repeat(9000)}</a>`;
    expect(reportOf(xml('OLD'), xml('NEW'))).toMatch(/'…x{14}OLDy{23}…' but was '…x{14}NEWy{23}…'/);
  });

  test('control characters cannot reach the terminal', () => {
    const hostile = '&#27;[2J&#155;&#8238;';
    const report = reportOf(
      '<a id="1"/>',
      `<?xml version="1.1"?><a id="${hostile}">${hostile}<b id="${hostile}"/></a>`,
    );
    expect(report).toContain('\\u001B[2J\\u009B\\u202E');
    expect(report.replaceAll('\n', '')).not.toMatch(/\p{C}/u);
  });
});

describe('bounds', () => {
  const wide = (mark, length) =>
    `<r>${repeat(300, (id) => `<i id="${id}" k="${mark.repeat(length)}">${mark.repeat(length)}</i>`)}</r>`;
  const named = (mark) =>
    `<r>${repeat(50, (id) => `<${'名'.repeat(900)}${id} ${repeat(40, (n) => ` a${n}="${mark}"`)}/>`)}</r>`;

  longTest('among more than a million siblings, it gives the first differences without aligning', () => {
    const report = reportOf(`<r>${'<a/>'.repeat(1_000_001)}</r>`, '<r><b/></r>');
    expect(report).toMatch(/^The first differences \(there are too many nodes to align\):/);
    expect(report).toContain("2) <b>: Expected element tag name 'a' but was 'b'");
  });

  test('the first 20 changes are listed, and the rest counted', () => {
    const numbered = (start) => `<r>${repeat(300, (id) => `<i id="${id}" k="${start + id}">${start + id}</i>`)}</r>`;
    const report = reportOf(numbered(0), numbered(1000));
    expect(report.match(/^\d+\) /gm)).toHaveLength(20);
    expect(report).toContain('... and 580 more differences');
  });

  test.each([
    ['long invisible values', wide('\u{E0001}', 500), wide('\u{E0002}', 500)],
    ['long names', named('1'), named('2')],
    ['deep nesting', nested(2000, '1'), nested(2000, '2')],
    ['a change at each level', nested(500).replaceAll('<a>', '<a k="1">'), nested(500)],
    ['large additions', '<r/>', `<r>${wide('a', 99).repeat(30)}</r>`],
  ])('with %s it stays under 200 lines and 20 KB', (_, control, test) => {
    const { message, actual, expected } = thrownBy(() => assertXml(test).and(control).areSimilar());
    expect(message.split('\n').length).toBeLessThan(200);
    for (const text of [message, actual, expected]) expect(Buffer.byteLength(text)).toBeLessThan(20_000);
  });
});

describe('properties', () => {
  test('k separate edits to distinct records give k changes', () => {
    const record = (id, { attribute = 'open', text = `Name ${id}`, tail = `<n>${id * 7}</n>` } = {}) =>
      `<item id="${id}" state="${attribute}"><name>${text}</name>${tail}</item>`;
    const edits = {
      keep: (id) => [record(id)],
      remove: () => [],
      insert: (id) => [record(id + 1000), record(id)],
      attribute: (id) => [record(id, { attribute: 'paid' })],
      text: (id) => [record(id, { text: 'Changed' })],
      child: (id) => [record(id, { tail: '' })],
      move: (id) => [record(id + 1), record(id + 2), record(id)],
    };
    holds(
      300,
      fc.array(fc.constantFrom(...Object.keys(edits)), { minLength: 1 }),
      fc.constantFrom('', '\n  '),
      (chosen, margin) => {
        // Each edit has a group of four records to itself.
        const documentFor = (names) => {
          const groups = names.map((name, group) => {
            const others = name === 'move' ? [3] : [1, 2, 3];
            return [...edits[name](group * 4), ...others.map((offset) => record(group * 4 + offset))];
          });
          return `<r>${groups
            .flat()
            .map((item) => margin + item)
            .join('')}${margin}</r>`;
        };
        const changes = changesOf(documentFor(chosen.map(() => 'keep')), documentFor(chosen));
        expect(changes).toHaveLength(chosen.filter((name) => name !== 'keep').length);
      },
    );
  });

  test('the path of a change selects one node, at the place that the change gives', () => {
    const anyTree = trees({ names: ['a', 'b', 'p:a'], values: ['1', 'it\'s "x"', '2', ' '] });
    holds(300, anyTree, anyTree, dice, (first, second, roll) => {
      const wrap = (tree) => `<r xmlns:p="u"${roll(2) ? ' xmlns="v"' : ''}>${write(tree)}</r>`;
      const [control, test] = [wrap(first), wrap(second)];
      for (const { kind, path, expected, received } of diffOf(control, test).changes) {
        const nodes = new XPathEngine().selectNodes(path, kind === 'removed' ? control : test);
        expect(nodes.map(({ columnNumber }) => columnNumber)).toEqual([(received ?? expected).column]);
      }
    });
  });
});
