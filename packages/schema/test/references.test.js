import { validateXml, XmlSchema } from '@xml-expect/schema';

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const problemsOf = (xml, schema, options) =>
  validateXml(xml, schema, options).problems.map(({ path, message }) => `${path}: ${message}`);

describe('IDs and references', () => {
  const xsd = `<xs:schema ${XS}>
    <xs:simpleType name="short"><xs:restriction base="xs:IDREF"><xs:enumeration value="a"/><xs:enumeration value="z"/></xs:restriction></xs:simpleType>
    <xs:simpleType name="either"><xs:union memberTypes="xs:int xs:IDREF"/></xs:simpleType>
    <xs:element name="r"><xs:complexType><xs:choice maxOccurs="unbounded">
      <xs:element name="n"><xs:complexType>
        <xs:attribute name="id" type="xs:ID"/><xs:attribute name="to" type="short"/><xs:attribute name="all" type="xs:IDREFS"/>
        <xs:attribute name="or" type="either"/><xs:attribute name="size" type="xs:int" default="1"/>
      </xs:complexType></xs:element>
      <xs:element name="key" type="xs:ID"/><xs:element name="ref" type="xs:IDREF"/><xs:element name="any"/>
    </xs:choice></xs:complexType></xs:element></xs:schema>`;
  const nowhere = (id) => `The IDREF '${id}' leads nowhere: no element has that ID.`;

  test.each([
    ['<n to="a" all=" a b" or="5"/><n id="a"/><key> b </key><ref>b</ref>', []],
    ['<n id="a" to="z"/>', [`/r/n/@to: ${nowhere('z')}`]],
    ['<n id="a" all="a b" or="c"/>', [`/r/n/@all: ${nowhere('b')}`, `/r/n/@or: ${nowhere('c')}`]],
    ['<ref>b</ref>', [`/r/ref: ${nowhere('b')}`]],
    [
      `<any ${XS} xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="xs:IDREF">b</any>`,
      [`/r/any: ${nowhere('b')}`],
    ],
    ['<n id="a"/><key>a</key>', ["/r/key: The ID 'a' is not unique. It is also at /r/n/@id."]],
    ['<n id="a"/><n id="a"/>', ["/r/n[2]/@id: The ID 'a' is not unique. It is also at /r/n[1]/@id."]],
    ['<n id="a" size="a"/>', [expect.stringContaining("type 'xs:int'")]],
    ['<ref>a</ref><stray/><n id="a"/>', [expect.stringContaining('not expected')]],
  ])('%s', (content, problems) => {
    expect(problemsOf(`<r>${content}</r>`, xsd)).toEqual(problems);
  });

  test('with RELAX NG', () => {
    const rng = `<element name="r" xmlns="http://relaxng.org/ns/structure/1.0" datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes">
      <attribute name="id"><data type="ID"/></attribute><element name="n"><attribute name="to"><data type="IDREF"/></attribute></element></element>`;
    expect(problemsOf('<r id="a"><n to="a"/></r>', rng)).toEqual([]);
    expect(problemsOf('<r id="a"><n to="b"/></r>', rng)).toEqual([
      '/r/n/@to: IDREF attribute to references an unknown ID "b"',
    ]);
  });
});

describe('SOAP', () => {
  const wsdl = ({
    use = 'literal',
    style = 'rpc',
    output = '<part name="sum" type="xs:int"/>',
  } = {}) => `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" ${XS}
    xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/" xmlns:t="urn:t" targetNamespace="urn:t">
    <types><xs:schema targetNamespace="urn:t"><xs:simpleType name="small"><xs:restriction base="xs:byte"/></xs:simpleType><xs:element name="code" type="xs:int"/></xs:schema></types>
    <message name="in"><part name="a" type="xs:int"/><part name="b" type="t:small"/><part name="user" type="xs:string"/></message>
    <message name="out">${output}</message>
    <portType name="p"><operation name="add"><input message="t:in"/><output message="t:out"/></operation></portType>
    <binding name="b" type="t:p"><soap:binding style="${style}"/><operation name="add">
      <input><soap:body use="${use}" namespace="urn:calc"/><soap:header message="t:in" part="user"/></input>
      <output><soap:body use="${use}" namespace="urn:calc"/></output>
    </operation></binding></definitions>`;
  const envelope = (body, uri = 'http://schemas.xmlsoap.org/soap/envelope/') =>
    `<s:Envelope xmlns:s="${uri}" xmlns:c="urn:calc" xmlns:t="urn:t"><s:Body>${body}</s:Body></s:Envelope>`;
  const fault = (more = '') =>
    `<s:Fault><faultcode>s:Server</faultcode><faultstring>No.</faultstring>${more}</s:Fault>`;

  test.each([
    ['<c:add><a>1</a><b>2</b></c:add>', true],
    ['<c:addResponse><sum>3</sum></c:addResponse>', true],
    ['<c:add><a>1</a><b>200</b></c:add>', false],
    ['<c:add><a>1</a></c:add>', false],
    ['<t:add><a>1</a><b>2</b></t:add>', false],
    [fault('<detail><t:code>1</t:code><other/></detail>'), true],
    [fault('<detail><t:code>x</t:code></detail>'), false],
    ['<s:Fault><junk/></s:Fault>', false],
    ['', false],
  ])('rpc/literal: %s', (body, valid) => {
    expect(validateXml(envelope(body), wsdl()).valid).toBe(valid);
  });

  test('a Fault of SOAP 1.2', () => {
    const soap12 = (body) => validateXml(envelope(body, 'http://www.w3.org/2003/05/soap-envelope'), wsdl()).valid;
    const code = '<s:Code><s:Value>s:Sender</s:Value><s:Subcode><s:Value>c:Big</s:Value></s:Subcode></s:Code>';
    expect([
      soap12(`<s:Fault>${code}<s:Reason><s:Text xml:lang="en">No.</s:Text></s:Reason></s:Fault>`),
      soap12(fault()),
    ]).toEqual([true, false]);
  });

  test('an empty Body needs an operation in the document style that has an empty message', () => {
    expect(['document', 'rpc'].map((style) => validateXml(envelope(''), wsdl({ style, output: '' })).valid)).toEqual([
      true,
      false,
    ]);
  });

  test('rpc/encoded is refused by name', () => {
    expect(() => validateXml(envelope('<c:add/>'), wsdl({ use: 'encoded' }))).toThrow('rpc/encoded');
  });
});

test('a location with a drive letter is a file', () => {
  const main = `<xs:schema ${XS}><xs:include schemaLocation="C:\\schemas\\part.xsd"/></xs:schema>`;
  const part = `<xs:schema ${XS}><xs:element name="a"/></xs:schema>`;
  expect(problemsOf('<a/>', main, { sources: { 'C:/schemas/part.xsd': part } })).toEqual([]);
  expect(() => XmlSchema.from(main)).toThrow(/C:.schemas.part\.xsd, but there is no such file/);
});

test('after a timeout, the next validation works', () => {
  const schema = XmlSchema.from(`<xs:schema ${XS}><xs:element name="a"/></xs:schema>`);
  const large = `<a>${'<b/>'.repeat(50_000)}</a>`;
  process.env.XML_EXPECT_TIMEOUT = '0.001';
  try {
    expect(() => schema.validate(large)).toThrow(/timed out.*XML_EXPECT_TIMEOUT/);
  } finally {
    delete process.env.XML_EXPECT_TIMEOUT;
  }
  expect(schema.validate('<a/>').valid).toBe(true);
});
