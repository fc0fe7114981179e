import { validateXml } from '@xml-expect/schema';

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
