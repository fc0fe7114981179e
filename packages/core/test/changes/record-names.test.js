import { assertXml } from '@xml-expect/core';
import { diffOf, repeat, reportOf, similar } from '../support.js';

/** The report on one replacement, having checked that its path selects one node. */
function reportOn(document, from, to) {
  const received = document.replace(from, to);
  const report = reportOf(document, received);
  const [, path, side] = /at (\/.*) \((?:expected [\d:]+, )?(expected|received)/.exec(report);
  assertXml(side === 'expected' ? document : received)
    .nodesByXPath(path)
    .hasSize(1);
  return report;
}

describe('an element with no key is called by its first words', () => {
  const run = (text, style = '') => `<w:r><w:rPr>${style}<w:i/></w:rPr><w:t>${text}</w:t></w:r>`;
  const word = (...paragraphs) =>
    `<w:body xmlns:w="urn:w">${paragraphs.map((each) => `<w:p${each}</w:p>`).join('')}</w:body>`;
  const due = run('Payment is due within thirty days of the invoice', '<w:b/>');

  test('as a paragraph is', () => {
    expect(reportOn(word(`>${run('Dear Ann')}`, `>${due}`), '<w:b/>', '')).toContain(
      '1) Missing element <w:b> in <w:rPr> in <w:p> "Payment is due within thirty…"',
    );
  });

  test('also where it has a generated id, and a word runs through several elements', () => {
    const document = word(
      ` w:rsidR="00A1B2C3">${run('Dear')}`,
      ` w:rsidR="00192B62"><w:pPr><w:jc/></w:pPr>${run('To') + run('tal')}`,
    );
    expect(reportOn(document, '<w:jc/>', '')).toContain('in <w:p> "Total"');
    expect(reportOn(document, /<w:p w:rsidR="00192B62">.*<\/w:p>/, '')).toMatch(/Missing element <w:p [^>]*> "Total"/);
  });

  test('with its number, if another starts with them too', () => {
    const document = word(`>${run('Yes')}`, `>${run('No')}`, `>${run('Yes', '<w:b/>')}`, `>${run('Maybe')}`);
    expect(reportOn(document, '<w:b/>', '')).toContain('<w:p> no. 3 "Yes"');
  });

  test('but not by numbers, nor by the short text that changed', () => {
    expect(reportOn('<t><r><c><v>1</v></c></r><r><c><v>2</v></c></r></t>', '2', '3')).toContain('<v> in <r> no. 2');
    expect(reportOn('<l><i>tea</i><i>rum</i></l>', 'rum', 'gin')).toContain('<i> no. 2');
  });
});

describe('a long key is shown by its end', () => {
  const base = `http://example.org/${'ontologies/'.repeat(6)}pizza.owl#`;

  test('in an attribute', () => {
    const classes = ['Topping', 'HotTopping', 'ToppingBase'].map(
      (name) => `<Class r:about="${base}${name}"><of/></Class>`,
    );
    const document = `<RDF xmlns:r="urn:r">${classes.join('')}</RDF>`;
    const report = reportOn(document, '<of/>', '');
    expect(report).toMatch(/in <Class r:about="http:\/\/examp…\S*#Topping">/);
    expect(report).toContain('//Class[ends-with(@r:about, "#Topping")]/of');
    expect(diffOf(document, document.replace('<of/>', '')).changes[0].path).toBe('/RDF/Class[1]/of');
  });

  test('in a child', () => {
    const document = `<set>${repeat(3, (n) => `<url><loc>${base}page-no-${n}</loc><n>1</n></url>`)}</set>`;
    expect(reportOn(document, '<n>1', '<n>2')).toContain('<n> in <url> "…#page-no-0"');
  });
});

describe('a value is called by the label before it', () => {
  test.each([
    ['<dict><key>a</key><string>1</string><key>Version</key><string>2</string></dict>', '<string> after "Version"'],
    ['<dl>\n<dt>Tea</dt>\n<dd>1</dd>\n<dt>Rum</dt>\n<dd>2</dd>\n</dl>', '<dd> after "Rum"'],
    ['<dict><key>Ports</key><array><integer>2</integer></array></dict>', '<integer> in <array> after "Ports"'],
    ['<m><entry><key>a</key><v>1</v></entry><entry><key>b</key><v>2</v></entry></m>', '<v> in <entry> "b"'],
  ])('in %j', (document, words) => {
    expect(reportOn(document, '>2<', '>3<')).toContain(`1) ${words}: `);
  });

  test('which the path and the excerpt have too', () => {
    const report = reportOn('<dict><key>a</key><array/><key>Ports</key><array><i>2</i></array></dict>', '2', '3');
    expect(report).toContain('//array[preceding-sibling::*[1]="Ports"]/i');
    expect(report).toContain('  <key>Ports</key>\n');
  });
});

describe('a long value keeps what tells it from the others', () => {
  test('the end of a URI', () => {
    const format = 'urn:oasis:names:tc:SAML:2.0:nameid-format:transient';
    expect(reportOn(`<a><id Format="${format}">1</id></a>`, '>1', '>2')).toContain(
      'Format="urn:oasis:na…2.0:nameid-format:transient"',
    );
  });

  test('its middle, if the neighbours have the same end', () => {
    const link = (n) =>
      `<l n="${n}" to="https://example.org/a/long/way/down/section-${n}/and/then/some/more/folders/index.html"/>`;
    expect(reportOn(`<a>${link(1)}${link(2)}</a>`, 'n="2"', 'n="2" new=""')).toMatch(/to="https[^"]*section-2\/and/);
  });
});

describe('an unread entity among indented children', () => {
  const header = (more) =>
    `<!DOCTYPE header SYSTEM "h.dtd">\n<header>\n  <title>Guide</title>\n  &legal;\n${more}</header>`;
  const revision = '  <revision>\n    <number>2</number>\n    <date>May</date>\n  </revision>\n';

  test('is laid out with them', () => {
    const report = reportOf(header(''), header(revision), { ignoreIndentation: true });
    expect(report).toMatch(/^1 difference:\n1\) Unexpected element <revision>/);
    expect(report).toContain(
      '    &legal;\n+   <revision>\n+     <number>2</number>\n+     <date>May</date>\n+   </revision>',
    );
  });

  test('also in an element that is new', () => {
    const book = (content) => `<!DOCTYPE book SYSTEM "h.dtd"><book>${content}</book>`;
    expect(reportOf(book(''), book(header(revision).replace(/.*\n/, '')))).toContain(
      '+     &legal;\n+     <revision>\n',
    );
  });

  test('still makes the blanks count', () => {
    expect(similar(header(''), header('\n'), { ignoreIndentation: true })).toBe(false);
  });
});
