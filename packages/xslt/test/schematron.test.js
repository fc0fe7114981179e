import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { validateXml } from '@xml-expect/schema';
import { Input, Schematron } from '@xml-expect/xslt';

const folder = mkdtempSync(join(tmpdir(), 'rules-'));
afterAll(() => rmSync(folder, { recursive: true }));
function file(name, text) {
  writeFileSync(join(folder, name), text);
  return Input.fromFile(join(folder, name));
}

const SCH = 'xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
const schema = (content, binding = 'xslt2', more = '') =>
  `<schema ${SCH} queryBinding="${binding}" ${more}>${content}</schema>`;
const rule = (context, content) => `<pattern><rule context="${context}">${content}</rule></pattern>`;
const said = (rules, xml, options) =>
  Schematron.from(rules, options)
    .validate(xml)
    .problems.map(({ message }) => message);
const saying = (select) => `<report test="true()"><value-of select="${select}"/></report>`;
const list = '<l max="9"><i id="a" n="10"/><i id="b" n="2" to="a"/></l>';

describe('source', () => {
  test.each([
    ['/', ['tea']],
    ['*', ['tea', '']],
    ['@*', ['1']],
    ['text()', ['tea']],
    ['comment()', ['note']],
    ['processing-instruction()', ['data']],
    ['node()', ['tea', 'tea', '', 'note', 'data']],
    ['i | l/text()', ['tea', '']],
  ])('a rule on %s fires for each such node', (context, values) => {
    const messages = said(
      schema(rule(context, saying("concat('[', ., ']')"))),
      '<l k="1">tea<i/><!--note--><?p data?></l>',
    );
    expect(messages.sort()).toEqual(values.map((value) => `[${value}]`).sort());
  });

  test('an assert that fails and a report that fires are problems, with their node', () => {
    const rules = Schematron.from(
      schema(
        `<ns prefix="p" uri="urn:p"/>${rule('p:i/@n', '<assert id="MAX" flag="fatal" test=". lt \'2\'"><name/> of <name path=".."/> is <emph><value-of select="."/></emph></assert><report test=". = 1"/>')}`,
      ),
    );
    expect(rules.validate('<w>\n<l xmlns="urn:p"><i n="1"/><i n="3"/></l></w>', { at: '/w/*' }).problems).toEqual([
      { message: "The rule's test is . = 1", path: '/w/*:l/*:i[1]/@n', excerpt: 'n="1"', line: 2, column: 21 },
      {
        id: 'MAX',
        flag: 'fatal',
        message: 'n of i is 3',
        path: '/w/*:l/*:i[2]/@n',
        excerpt: 'n="3"',
        line: 2,
        column: 31,
      },
    ]);
  });

  test('the first matching rule of each pattern wins, for attributes too', () => {
    const pattern = (...contexts) =>
      `<pattern>${contexts.map((context, index) => `<rule context="${context}">${saying(`${index}, name()`)}</rule>`).join('')}</pattern>`;
    expect(said(schema(pattern('i[2]', '/l | i', '*') + pattern('@to', 'i[@to]/@*') + pattern('/')), list)).toEqual([
      '1 l',
      '1 i',
      '0 i',
      '1 id',
      '1 n',
      '0 to',
      '0',
    ]);
  });

  test('variables have the scope of their schema, phase, pattern or rule', () => {
    const rules = schema(
      `<let name="twice" value="$max * 2"/><let name="max" value="/l/@max"/>
      <phase id="one"><active pattern="p"/><let name="x" value="'phase'"/></phase>
      <pattern id="p"><let name="count" value="count(l/i)"/><rule context="i[number(@n) > $max]"><let name="max" value="@n"/>${saying('$twice, $count, $max, $x')}</rule></pattern>
      ${rule('l', saying('1'))}`,
      'xslt3',
      'defaultPhase="one"',
    );
    expect(said(rules, list)).toEqual(['18 2 10 phase']);
    expect(() => said(rules, list, { phase: 'once' })).toThrow("there is no phase 'once'. Did you mean 'one'?");
    expect(said(rules.replace(', $x', ''), list, { phase: '#ALL' })).toEqual(['18 2 10', '1']);
  });

  test('includes, abstract patterns, abstract rules and diagnostics', () => {
    file(
      'base.sch',
      `<pattern ${SCH} abstract="true" id="base"><rule context="$item"><extends rule="named"/><assert test="$item-test" diagnostics="d">Too big.</assert></rule>
      <rule abstract="true" id="named"><let name="id" value="@id"/><report test="$id = 'b'">B.</report></rule></pattern>`,
    );
    const main =
      schema(`<include href="base.sch"/><pattern is-a="base"><param name="item " value="i"/><param name="item-test" value="@n &lt; 5"/></pattern>
      <diagnostics><diagnostic id="d">See <value-of select="$id"/>.</diagnostic></diagnostics>`);
    expect(said(file('main.sch', main), list)).toEqual(['Too big. See a.', 'B.']);
  });

  test.each(['xslt', 'xslt2', 'xslt3'])('current(), document() and format-number() work with %s', (binding) => {
    file('codes.xml', '<codes><c id="a">Ann</c></codes>');
    const checks =
      saying("document('codes.xml')//c[@id = current()/@to]") +
      saying("format-number(@n, '0.00')") +
      saying("concat('current()', doc('codes.xml')/*/c/@id)");
    expect(said(file('codes.sch', schema(rule('i[@to]', checks), binding)), list)).toEqual([
      'Ann',
      '2.00',
      'current()a',
    ]);
  });

  test('the binding xslt has the meaning of XPath 1.0, and the later ones have exact decimals', () => {
    const rules = (binding, select) => said(schema(rule('l', saying(select)), binding), list);
    expect([rules('xslt', 'i[1]/@n > @max'), rules('xslt2', 'i[1]/@n > @max')]).toEqual([['true'], ['false']]);
    expect([rules('xslt', 'i/@id'), rules('xslt2', 'i/@id'), rules('xslt', 'string-length(i/@n)')]).toEqual([
      ['a'],
      ['a b'],
      ['2'],
    ]);
    expect(rules('xslt2', '0.1 + 0.2 = 0.3')).toEqual(['true']);
  });

  const U = '<ns prefix="u" uri="urn:u"/>';
  test.each([
    [
      `${U}<xsl:function name="u:f"><xsl:param name="a"/><xsl:param name="b"/><xsl:sequence select="$b"/></xsl:function>`,
      'u:f(string(.), 1)',
      '1',
    ],
    ['<xsl:key name="k" match="i" use="@id"/>', "key('k', @to)/@n", '10'],
    ['<let name="a" value="$b"/><let name="b">X</let>', '$a, $b', 'X X'],
    ['<pattern><let name="other" value="count(//i)"/></pattern>', '$other', '2'],
    ['<let name="unused" value="xs:date(/l/@max)"/>', 'position(), last()', '2 2'],
    [U, "xs:QName('u:b'), xsd:integer(@n)", 'u:b 2'],
  ])('with %s, %s is %s on each document', (declarations, select, answer) => {
    const unused = '<let name="never" value="xs:date(@id)"/>';
    const rules = Schematron.from(schema(declarations + rule('i[@to]', unused + saying(select))));
    for (const document of [list, list]) expect(rules.validate(document).problems).toMatchObject([{ message: answer }]);
  });

  test.each([
    ['document-node()', ['']],
    ['c/* intersect b', ['b2']],
    ['b except c/b', ['b1']],
    ['b[current()/@n = 2]', ['b2']],
    ['*[xs:integer(@n) = 1]', ['b1']],
  ])('the context %s matches %j', (context, nodes) => {
    const rules = schema(rule(context, saying('concat(name(), @n)')) + rule('a', ''), 'xslt3');
    expect(said(rules, '<a n="x"><b n="1"/><c><b n="2"/></c></a>')).toEqual(nodes);
  });

  test('a variable may hide one of the same name, also for a context', () => {
    const limited = (value) =>
      `<pattern><let name="max" value="${value}"/><rule context="i[@n > $max]">${saying("@id, $max, '$max'")}</rule></pattern>`;
    const rules = schema(`<let name="max" value="1"/>${limited('$max + 8')}${limited(5)}${rule('l', saying('$max'))}`);
    expect(said(rules, list)).toEqual(['a 9 $max', 'a 5 $max', '1']);
  });

  test('a rule can read the file that a node names, and a pattern can check it', () => {
    file('other.xml', '<other>text</other>');
    const rules = schema(
      `${rule('a', saying('document(@href)'))}<pattern documents="/a/@href"><rule context="*">${saying('name()')}</rule></pattern>`,
    );
    expect(said(rules, file('a.xml', '<a href="other.xml"/>'))).toEqual(['text', 'other']);
  });

  test('with the default binding, functions for numbers take nodes', () => {
    const selects = [
      'round(@n)',
      'floor(@n)',
      'ceiling(@n)',
      "substring('abc', @i)",
      "substring('abc', 1, @i)",
      'sum(e)',
      "'round(1)'",
    ];
    const rules = schema(rule('a', selects.map(saying).join('')), 'xslt');
    expect(said(rules, '<a n="1.5" i="2"><e/></a>')).toEqual(['2', '1', '2', 'bc', 'ab', 'NaN', 'round(1)']);
  });

  test('what the manual lists as the limits of SaxonJS still holds, and so does what it says to write', () => {
    const selects = [
      '@n != 5',
      'not(@n = 5)',
      "matches(., '\\s')",
      "matches(., '[ \\t\\r\\n]')",
      '1 div 0',
      "number('+1')",
    ];
    const rules = schema(rule('a', selects.map(saying).join('')), 'xslt');
    expect(said(rules, '<a n="abc">&#160;</a>')).toEqual(['false', 'true', 'true', 'false', 'INF', '1']);
  });

  test('xsl:function', () => {
    const functions = `<ns prefix="u" uri="urn:u"/><let name="base" value="10"/>
      <xsl:function name="u:digits" as="xs:integer"><xsl:param name="n" as="xs:integer"/>
        <xsl:variable name="rest" select="$n idiv $base"/>
        <xsl:choose><xsl:when test="$n = 0">0</xsl:when><xsl:otherwise><xsl:value-of select="$n mod $base + u:digits($rest)"/></xsl:otherwise></xsl:choose>
      </xsl:function>
      <xsl:function name="u:even" as="xs:boolean"><xsl:param name="n"/>
        <xsl:variable name="text"><xsl:for-each select="$n"><xsl:if test="true()"><xsl:value-of select="."/></xsl:if></xsl:for-each></xsl:variable>
        <xsl:value-of select="number($text) mod 2 = 0"/>
      </xsl:function>`;
    expect(
      said(schema(functions + rule('l', saying("u:digits(xs:integer(concat('12', @max))), not(u:even(@max))"))), list),
    ).toEqual(['12 true']);
  });

  test.each([
    [schema(rule('l', '<assert test="1"/>'), 'stx'), "the query binding 'stx' is not supported"],
    [schema('<xsl:strip-space elements="*"/>'), '<xsl:strip-space> in this place is not supported'],
    [schema('<pattern><rule context="a" visit-each="b"/></pattern>'), 'the attribute visit-each is not supported'],
    [schema(rule('x', '<let name="a" value="1"/><let name="a" value="2"/>')), "'a' is defined twice"],
    [schema(rule('x', '<asert test="1"/>')), '<asert> in this place'],
    [schema(rule('x', '<assert test="key(1, 2)"/>')), 'key'],
    [schema(rule('x', '<assert test="$missing"/>')), 'missing'],
    [schema(rule('x', '<extends rule="none"/>')), "no abstract rule 'none'"],
    [schema(rule('x', '<let name="a"><assert test="1"/></let>')), '<assert> in this place'],
    [schema('<include href="https://example.org/a.sch"/>'), 'nothing is fetched'],
    ['<schema xmlns="http://www.ascc.net/xml/schematron"/>', 'Schematron 1.5'],
  ])('what cannot be run is refused when it is loaded (%#)', (rules, message) => {
    expect(() => Schematron.from(rules)).toThrow(message);
  });

  test("an error in a rule gives the rule's file and line", () => {
    const including = (test) => {
      file(
        'part.sch',
        `<pattern ${SCH}>\n<rule context="i"><assert test="@n"/>\n<assert test="${test}"/></rule></pattern>`,
      );
      return file('whole.sch', schema('<include href="part.sch"/>'));
    };
    expect(() => Schematron.from(including('1 +'))).toThrow(/part\.sch at line 3: /);
    expect(() => said(including('xs:date(@id)'), list)).toThrow(/part\.sch at line 3: .*FORG0001/);
    expect(() =>
      Schematron.from(
        file('loop.sch', schema(`<include href="loop.sch#p"/><pattern id="p"><include href="#p"/></pattern>`)),
      ),
    ).toThrow('includes itself');
  });
});

describe('the verdict', () => {
  test.each([
    ['flag="fatal" role="info"', false],
    ['flag="warning" role="error"', false],
    ['severity="warning"', true],
    ['flag="late" role="warning"', true],
  ])('with %s, a document that fails is valid: %s', (labels, valid) => {
    const svrl = `<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://purl.oclc.org/dsdl/svrl">
      <xsl:template match="/"><schematron-output><failed-assert location="/l" ${labels}/></schematron-output></xsl:template></xsl:stylesheet>`;
    for (const rules of [schema(rule('l', `<assert test="false()" ${labels}/>`)), svrl])
      expect(Schematron.from(rules).validate(list).valid).toBe(valid);
  });

  test("a document in the rules' namespace is of their kind, though no rule fires", () => {
    const rules = Schematron.from(schema(`<ns prefix="p" uri="urn:p"/>${rule('p:note', '<assert test="@n"/>')}`));
    expect(rules.validate('<book xmlns="urn:p"/>').valid).toBe(true);
    expect(() => rules.validate('<book/>')).toThrow('Are they for another kind?');
  });

  test('a rule for any element does not make the rules apply to another kind of document', () => {
    const rules = Schematron.from(
      schema(`<ns prefix="p" uri="urn:p"/>${rule('p:order', '')}${rule("//*[ends-with(name(), 'Amount')]", '')}`),
    );
    expect(() => rules.validate('<foo><Amount>1</Amount></foo>')).toThrow('Are they for another kind?');
    expect(rules.validate('<Amount xmlns="urn:p"/>').valid).toBe(true);
  });

  const xsd = (annotation = '') =>
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="n" type="xs:decimal">${annotation}</xs:element></xs:schema>`;
  const positive = rule('n', '<assert test="xs:decimal(.) > 0">Positive.</assert>');

  test("rules that fail on a value of the wrong type leave the XSD's problems", () => {
    const rules = Schematron.from(schema(positive));
    for (const both of [
      [xsd(), rules],
      [rules, xsd()],
    ]) {
      expect(validateXml('<n>x</n>', both)).toMatchObject({
        problems: [{ message: expect.stringContaining('xs:decimal') }],
        warnings: [{ message: expect.stringContaining('The rules could not be run') }],
      });
    }
    expect(() => validateXml('<n>x</n>', rules)).toThrow('FORG0001');
  });

  const embedded = positive.replace('<pattern', `<pattern ${SCH}`);
  test.each([
    xsd(`<xs:annotation><xs:appinfo>${embedded}</xs:appinfo></xs:annotation>`),
    `<element name="n" xmlns="http://relaxng.org/ns/structure/1.0">${embedded}<text/></element>`,
  ])('embedded rules run if they are asked for, and else there is a warning (%#)', (host) => {
    expect(validateXml('<n>0</n>', host)).toMatchObject({
      valid: true,
      warnings: [{ message: expect.stringContaining('were not run') }],
    });
    expect(validateXml('<n>0</n>', [host, Schematron.from(host)])).toMatchObject({
      problems: [{ message: 'Positive.' }],
      warnings: [],
    });
  });
});

test('rules that are XSLT are compiled once', () => {
  const { XPath } = createRequire(join(process.cwd(), 'packages/xslt/package.json'))('saxon-js');
  const rules = Schematron.from(Input.fromFile('test-fixtures/schemas/invoice-rules.xsl'));
  const invoice = (total) => `<invoice xmlns="urn:example:invoice"><line amount="1"/><total>${total}</total></invoice>`;
  expect(rules.validate(invoice(1)).valid).toBe(true);
  const { compileToXML } = XPath;
  XPath.compileToXML = undefined;
  try {
    expect(rules.validate(invoice(2)).problems).toMatchObject([{ id: 'SUM' }]);
  } finally {
    XPath.compileToXML = compileToXML;
  }
});
