import { validateXml } from '@xml-expect/schema';
import { verdicts, XS } from './schemas.js';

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
