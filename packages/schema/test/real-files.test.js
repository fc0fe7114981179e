import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { assertXml, Input } from '@xml-expect/core';
import { validateXml, XmlSchema } from '@xml-expect/schema';

const scratch = mkdtempSync(join(tmpdir(), 'schemas-'));
afterAll(() => rmSync(scratch, { recursive: true }));
let folders = 0;

/** Writes files into a new folder, whose name has a "~", and returns a way to refer to them. */
function folderWith(files) {
  const folder = join(scratch, `~ é${folders++}`);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (name) => Input.fromFile(join(folder, name));
}

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const xsd = (namespace, body, more = '') =>
  `<xs:schema ${XS} ${namespace && `targetNamespace="${namespace}"`} ${more}>${body}</xs:schema>`;
const number = (name) => `<xs:element name="${name}" type="xs:int"/>`;
const WILDCARD =
  '<xs:element name="box"><xs:complexType><xs:sequence><xs:any processContents="lax" maxOccurs="9"/></xs:sequence></xs:complexType></xs:element>';
const envelope = (imports = '') => xsd('urn:e', imports + WILDCARD);
const body = xsd('urn:b', number('n'));
const boxed = (value, name = 'n') => `<box xmlns="urn:e"><${name} xmlns="urn:b">${value}</${name}></box>`;
const verdicts = (schema, options, make = boxed) =>
  ['1', 'x'].map((value) => validateXml(make(value), schema, options).valid);

describe('parts are loaded, or it is an error', () => {
  test.each(['my types/s.xsd', 'größe.xsd', '100%.xsd'])('from %s', (name) => {
    const file = folderWith({
      [name]: body,
      'import.xsd': envelope(`<xs:import namespace="urn:b" schemaLocation="${name}"/>`),
      'include.xsd': xsd('urn:b', `<xs:include schemaLocation="${name}"/>`),
    });
    expect(verdicts(file('import.xsd'))).toEqual([true, false]);
    expect(verdicts(file('include.xsd'), {}, (value) => `<n xmlns="urn:b">${value}</n>`)).toEqual([true, false]);
  });

  test('in RELAX NG and in a DTD too', () => {
    const rng = 'xmlns="http://relaxng.org/ns/structure/1.0"';
    const file = folderWith({
      'my größe/n.rng': `<element ${rng} name="n"><attribute name="k"><value>1</value></attribute></element>`,
      'main.rng': `<externalRef ${rng} href="my größe/n.rng"/>`,
      'my größe/n.ent': '<!ATTLIST n k (1) #REQUIRED>',
      'main.dtd': '<!ELEMENT n EMPTY><!ENTITY % n SYSTEM "my größe/n.ent"> %n;',
    });
    for (const name of ['main.rng', 'main.dtd'])
      expect(verdicts(file(name), {}, (value) => `<n k="${value}"/>`)).toEqual([true, false]);
  });

  test('circular includes and sources work in a folder with a ~', () => {
    const file = folderWith({
      'a.xsd': envelope(
        '<xs:include schemaLocation="b.xsd"/><xs:import namespace="urn:b" schemaLocation="given.xsd"/>',
      ),
      'b.xsd': xsd('urn:e', `<xs:include schemaLocation="a.xsd"/>${number('m')}`),
    });
    expect(verdicts(file('a.xsd'), { sources: { 'given.xsd': body } })).toEqual([true, false]);
  });

  test('a second import of a namespace counts, unless it is a copy', () => {
    const imports = ['one', 'two', 'copy']
      .map((name) => `<xs:import namespace="urn:b" schemaLocation="${name}.xsd"/>`)
      .join('');
    const file = folderWith({
      'e.xsd': envelope(imports),
      'one.xsd': xsd('urn:b', number('m')),
      'two.xsd': body,
      'copy.xsd': `${body} `,
    });
    expect(verdicts(file('e.xsd'))).toEqual([true, false]);
  });

  test('an import that cannot be loaded is an error', () => {
    const file = folderWith({ 'e.xsd': envelope('<xs:import namespace="urn:b" schemaLocation="no größe.xsd"/>') });
    expect(() => validateXml(boxed('x'), file('e.xsd'))).toThrow('no größe.xsd, but there is no such file');
  });

  test('a source that nothing refers to still checks, though it declares no root', () => {
    const options = { sources: { 'misspelt.xsd': body } };
    expect(verdicts(envelope(), options)).toEqual([true, false]);
    expect('<n xmlns="urn:b">1</n>').not.toBeValidXml(envelope(), options);
    expect(() => validateXml('<a/>', '<!ELEMENT a EMPTY>', { sources: { 'a.ent': '<!ELEMENT b EMPTY>' } })).toThrow(
      "Nothing uses the entry 'a.ent'",
    );
  });
});

describe('several schemas', () => {
  const importing = (location) => envelope(`<xs:import namespace="urn:b" ${location}/>`);

  test.each(['', 'schemaLocation="https://example.org/b.xsd"'])(
    'form one set, in which the import %j finds its schema',
    (location) => {
      expect(verdicts([importing(location), body])).toEqual([true, false]);
      expect(verdicts([body, importing(location)])).toEqual([true, false]);
      expect(verdicts(importing(location), { sources: { 'urn:b': body } })).toEqual([true, false]);
    },
  );

  test('may share a namespace', () => {
    expect(verdicts([envelope(), xsd('urn:b', number('m')), body])).toEqual([true, false]);
  });

  test('form one set in the fluent API too', () => {
    const schemas = [envelope(), body].map((schema) => XmlSchema.from(schema));
    expect(() =>
      assertXml(boxed('x'))
        .isNotValidAgainst(...schemas)
        .isValidAgainst(...schemas),
    ).toThrow('is not valid');
  });

  test('of other kinds must pass as well', () => {
    const both = [
      xsd('', number('n')),
      '<element xmlns="http://relaxng.org/ns/structure/1.0" name="n"><choice><value>1</value><value>x</value></choice></element>',
    ];
    expect(['1', '2', 'x'].map((value) => validateXml(`<n>${value}</n>`, both).valid)).toEqual([true, false, false]);
    expect(() => expect('<n/>').not.toBeValidXml([])).toThrow('at least one schema');
  });

  test('a source from a file finds its own neighbours', () => {
    const file = folderWith({ 'b.xsd': xsd('urn:b', '<xs:include schemaLocation="n.xsd"/>'), 'n.xsd': body });
    const sources = { 'https://example.org/b.xsd': file('b.xsd') };
    expect(verdicts(importing('schemaLocation="https://example.org/b.xsd"'), { sources })).toEqual([true, false]);
  });

  test('at validates one element, with the lines of the whole', () => {
    expect(boxed(1)).toBeValidXml(body, { at: '/*/*' });
    expect(validateXml(`\n${boxed('x')}`, body, { at: '//b:n', namespaces: { b: 'urn:b' } }).problems).toMatchObject([
      { path: '/*:box/*:n', line: 2 },
    ]);
    expect(() => expect(boxed(1)).not.toBeValidXml(body, { at: '/none' })).toThrow('selects none');
  });
});

describe.each(['http://schemas.xmlsoap.org/soap/envelope/', 'http://www.w3.org/2003/05/soap-envelope'])(
  'against a WSDL, an envelope in %s',
  (soap) => {
    const wsdl = `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" ${XS} xmlns:t="urn:t"><types>
    <xs:schema targetNamespace="urn:b"><xs:element name="n" type="t:small"/></xs:schema>
    <xs:schema targetNamespace="urn:t"><xs:simpleType name="small"><xs:restriction base="xs:byte"/></xs:simpleType></xs:schema>
  </types></definitions>`;
    const message = (content) =>
      `<s:Envelope xmlns:s="${soap}" xmlns:b="urn:b">\n<s:Header><any/></s:Header>\n${content}</s:Envelope>`;

    test.each([
      ['<s:Body><b:n>1</b:n><b:n>2</b:n></s:Body>', []],
      ['<s:Body><s:Fault/></s:Body>', [3]],
      ['<s:Body><b:n>1</b:n>\n<b:n>300</b:n></s:Body>', [4]],
      ['<s:Body><b:other/></s:Body>', [3]],
      ['<b:n>1</b:n>', [1]],
    ])('with %j has problems in the lines %j', (content, lines) => {
      expect(validateXml(message(content), wsdl).problems.map(({ line }) => line)).toEqual(lines);
    });

    test('is not needed', () => {
      expect(verdicts(wsdl, {}, (value) => `<n xmlns="urn:b">${value}</n>`)).toEqual([true, false]);
    });
  },
);

describe('a DTD', () => {
  const dtd = `<!ENTITY % colours "(grün|rot)"><!ENTITY nbsp "&#160;"><!ELEMENT a (#PCDATA)>
    <!ATTLIST a k %colours; #IMPLIED id ID #IMPLIED n NMTOKEN #IMPLIED f CDATA #FIXED "ä"
      xmlns:xlink CDATA #FIXED "http://www.w3.org/1999/xlink" xlink:href CDATA #IMPLIED>`;

  test.each([
    ['<a k="grün" id="é" n="ö" f="ä"/>', true],
    ['<!DOCTYPE a SYSTEM "elsewhere.dtd"><a>&nbsp;</a>', true],
    ['<a k=" rot " xlink:href="x">&nbsp;</a>', true],
    ['<a k="gelb"/>', false],
    ['<a f="ö"/>', false],
  ])('is applied to %s', (xml, valid) => {
    expect(validateXml(xml, dtd).valid).toBe(valid);
  });
});

test.each([
  ['<n xmlns="urn:bücher">1</n>', xsd('urn:bücher', number('n'))],
  ['<box xmlns="urn:e"><n xml:id="1"/></box>', envelope()],
])('what libxml2 merely frowns on in %s is no failure', (xml, schema) => {
  expect(xml).toBeValidXml(schema);
});

test('a keyref problem is placed at the reference', () => {
  const schema = xsd(
    '',
    `<xs:element name="r"><xs:complexType><xs:sequence><xs:element name="i" maxOccurs="9"><xs:complexType><xs:attribute name="id"/><xs:attribute name="to"/></xs:complexType></xs:element></xs:sequence></xs:complexType>
    <xs:key name="k"><xs:selector xpath="i"/><xs:field xpath="@id"/></xs:key>
    <xs:keyref name="f" refer="k"><xs:selector xpath="i"/><xs:field xpath="@to"/></xs:keyref></xs:element>`,
  );
  expect(validateXml('<r><!--\n--><i id="1"/><i id="2" to="9"/><i id="3" to="1"/></r>', schema).problems).toMatchObject(
    [{ path: '/r/i[@id="2"]' }],
  );
});

test.each([
  [
    xsd('', '<xs:element name="a"><xs:complexType><xs:assert test="true()"/></xs:complexType></xs:element>'),
    'It is XSD 1.1, as it has xs:assert in line 1',
  ],
  [
    xsd(
      '',
      '<xs:element name="a" type="xs:dateTimeStamp"/>',
      'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning" vc:minVersion="1.1"',
    ),
    'as it has vc:minVersion',
  ],
  ['<schema xmlns="http://purl.oclc.org/dsdl/schematron"/>', 'It is Schematron source'],
])('the cause is named (%#)', (schema, cause) => {
  expect(() => validateXml('<a/>', schema)).toThrow(cause);
});

describe('libxml2 falls short of XSD 1.0 as the docs say', () => {
  const listOf = (...types) =>
    xsd(
      '',
      `<xs:element name="r"><xs:complexType><xs:sequence>${types.map((type, index) => `<xs:element name="e${index}" type="${type}"/>`).join('')}</xs:sequence></xs:complexType></xs:element>
      <xs:simpleType name="letters"><xs:restriction base="xs:string"><xs:pattern value="\\p{L}+"/></xs:restriction></xs:simpleType>`,
    );
  const problemsFor = (types, values) =>
    validateXml(`<r>${values.map((value, index) => `<e${index}>${value}</e${index}>`).join('')}</r>`, listOf(...types))
      .problems.length;

  test.each([
    [['xs:base64Binary'], ['!!!'], 0],
    [['xs:date'], [' 2026-03-01 '], 1],
    [['letters'], ['漢字'], 1],
  ])('%j with %j has %d problems', (types, values, count) => {
    expect(problemsFor(types, values)).toBe(count);
  });

  test('a misplaced element hides later problems among its siblings', () => {
    expect(validateXml('<r><other/><e0>x</e0></r>', listOf('xs:int')).problems).toHaveLength(1);
  });
});
