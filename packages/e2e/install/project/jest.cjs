const { createXmlSerializer, xmlSerializer } = require('xml-expect/jest');
require('xml-expect/schema/jest');
const { Input } = require('xml-expect/xslt');

test('a comparison', () => {
  expect('<a k="1"/>').toBeSimilarXml("<a k='1'></a>");
  expect(() => expect('<a k="2"/>').toBeSimilarXml('<a k="1"/>')).toThrow("value '1' but was '2'");
  expect([0, '<a/>']).toEqual(expect.arrayContaining([expect.toHaveXPath('/a')]));
});

test('a golden file', () => {
  expect('<a><b/></a>').toMatchXmlFile('golden.xml');
});

test('a snapshot', () => {
  expect.addSnapshotSerializer(xmlSerializer);
  expect('<a><b/></a>').toMatchInlineSnapshot(`
    <a>
      <b/>
    </a>
  `);
  expect.addSnapshotSerializer(createXmlSerializer({ sortAttributes: true }));
  expect('<a y="2" x="1"/>').toMatchInlineSnapshot('<a x="1" y="2"/>');
});

test('the optional packages', () => {
  const sheet = '<b xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>';
  const result = Input.byTransforming('<a/>').withStylesheet(sheet).build();
  expect(result).toBeValidXml('<!ELEMENT b EMPTY>');
  expect(result).not.toBeValidXml('<!ELEMENT a EMPTY>');
}, 60_000);

test('an Office file', () => {
  const report = require('xml-expect/office').Input.fromOffice(
    require('node:fs').readFileSync(`${__dirname}/report.xlsx`),
  );
  expect(report).toContainXml('<row><A>Tea</A><C>2026-01-05</C></row>');
});

test('code that is loaded on demand survives a reset of the modules, and a mocked file system', () => {
  const { assertXml, XPathError } = require('xml-expect');
  jest.resetModules();
  jest.doMock('node:fs', () => ({}));
  expect(() => assertXml('<a/>').hasXPath('//[')).toThrow(XPathError);
  expect('<a><b/></a>').not.toBeSimilarXml('<a/>', { rules: {}, nodeFilter: () => true });
});
