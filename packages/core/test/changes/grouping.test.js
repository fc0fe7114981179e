import { entriesOf, minified } from '../poms.js';
import { changesOf, repeat, reportOf } from '../support.js';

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
