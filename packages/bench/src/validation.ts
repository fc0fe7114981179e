// Large sets of rules, and large services.
import { XmlSchema } from '@xml-expect/schema';
import { Schematron } from '@xml-expect/xslt';
import { orders } from './documents';
import { median, milliseconds } from './timing';

const repeated = (length: number, make: (index: number) => string) =>
  Array.from({ length }, (_, index) => make(index)).join('');

/** The time for 200 patterns on elements, and for the same if each also had a rule on an attribute. */
export function timePatterns(): [number, number] {
  const document = orders(300, {});
  return ['', '<rule context="@none"><assert test="true()"/></rule>'].map((more) => {
    const rule = (index: number) => `<rule context="order[@id = ${index}]"><assert test="*">No lines</assert></rule>`;
    const patterns = repeated(200, (index) => `<pattern>${rule(index)}${more}</pattern>`);
    const always = '<pattern><rule context="order"><assert test="*">No lines</assert></rule></pattern>';
    const rules = Schematron.from(`<schema xmlns="http://purl.oclc.org/dsdl/schematron">${always}${patterns}</schema>`);
    return median([0, 1, 2].map(() => milliseconds(() => rules.validate(document))));
  }) as [number, number];
}

/** The time to load a WSDL. */
export function timeWsdl(operations: number): number {
  const each = (make: (index: number) => string) => repeated(operations, make);
  const wsdl = (
    round: number,
  ) => `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:t="urn:t" targetNamespace="urn:t"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/" name="s${round}">
    <types><xs:schema targetNamespace="urn:t">${each((n) => `<xs:element name="e${n}" type="xs:int"/>`)}</xs:schema></types>
    ${each((n) => `<message name="m${n}"><part name="p" element="t:e${n}"/></message>`)}
    <portType name="p">${each((n) => `<operation name="o${n}"><input message="t:m${n}"/></operation>`)}</portType>
    <binding name="b" type="t:p"><soap:binding/>${each((n) => `<operation name="o${n}"><input><soap:body/></input></operation>`)}</binding>
  </definitions>`;
  return median([0, 1, 2, 3, 4].map(wsdl).map((text) => milliseconds(() => XmlSchema.from(text))));
}
