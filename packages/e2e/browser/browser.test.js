import { xmlPlugin } from '@xml-expect/chai';
import { assertXml, formatXml, Input, NodeRules, parseXml, XPathEngine, xml } from '@xml-expect/core';
import { Input as WithOffice } from '@xml-expect/office';
import { Input as WithXslt } from '@xml-expect/xslt';
import { chai } from 'vitest';
import workbook from '../../../test-fixtures/archives/report.xlsx?url';
import { testDomsFrom, testErrorDocumentsFrom } from '../../core/test/input/dom-cases.js';
import { messageOf } from '../../core/test/verdicts.js';

testDomsFrom([['the browser', () => window]]);
testErrorDocumentsFrom([['the browser', () => window]]);

test('a live svg element of the page', () => {
  document.body.innerHTML = '<svg viewBox="0 0 9 9"><circle r="1.0004"/><use xlink:href="#a"/></svg>';
  const svg = document.querySelector('svg');
  const drawing = (radius) =>
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink" viewBox="0 0 9 9"><circle r="${radius}"/><use l:href="#a"/></svg>`;

  expect(svg).toBeSimilarXml(drawing(1), { numericTolerance: 0.001 });
  expect(svg).toHaveXPathValue('//*:use/@xlink:href', '#a');
  expect(new XPathEngine().selectNodes('*[1]', svg)).toEqual([svg.firstChild]);
  svg.firstChild.r.baseVal.value = 3;
  expect(messageOf(() => expect(svg).toBeSimilarXml(drawing(1)))).toContain("value '1' but was '3'");
  expect(svg).toBeSimilarXml(formatXml(svg), { ignoreIndentation: true });
});

test('bytes, Responses, Blobs and URLs', async () => {
  const bytes = Uint8Array.from('<?xml version="1.0" encoding="windows-1252"?><a>\x80</a>', (character) =>
    character.charCodeAt(0),
  );
  for (const input of [
    bytes,
    await Input.fromResponse(new Response(bytes)),
    await Input.fromResponse(new Blob([bytes])),
  ])
    expect(input).toHaveXPathValue('/a', '€');
  expect(await Input.fromUrl('/test-fixtures/order.xml')).toHaveXPathValue('/order/@id', 17);
});

test('an archive', async () => {
  const response = await fetch('/test-fixtures/archives/letter.docx');
  expect(Input.fromArchive(await response.arrayBuffer())).toContainXml('<w:t>Total</w:t>');
});

test('templates, rule files, callbacks and DOMs of our own', () => {
  const rules = NodeRules.from('<nodeRules orderIsSignificant="false"/>');
  expect('<r><b/><a>7</a></r>').toBeSimilarXml(xml`<r><a>${/\d/}</a><b/></r>`, { rules });
  assertXml('<r><a/></r>')
    .and('<r/>')
    .withNodeFilter((node) => node.nodeName !== 'a')
    .areSimilar();
  expect(parseXml('<a k="1"/>').documentElement.getAttribute('k')).toBe('1');
});

test('an Office file', async () => {
  const bytes = await (await fetch(workbook)).arrayBuffer();
  expect(WithOffice.fromOffice(bytes)).toHaveXPathValue('//sheet/row[3]/B', 'Oslo');
});

test('a report aligns siblings, in Chai too', () => {
  chai.use(xmlPlugin);
  const message = messageOf(() => chai.expect('<r><a/><b/><c/></r>').to.be.similarXml('<r><a/><c/></r>'));
  expect(message).toContain('1) Unexpected element <b>');
});

test.each([
  ['A file', () => expect(Input.fromFile('a.xml')).not.toHaveXPath('/a')],
  ['A file', () => expect('<a/>').toMatchXmlFile('a.xml')],
  ['Validation', () => expect('<a/>').not.toBeValidXml('<!ELEMENT b EMPTY>')],
  ['XSLT', () => WithXslt.byTransforming('<a/>').withStylesheet('<b/>').build()],
])('%s needs Node (%#)', (feature, action) => {
  expect(action).toThrow(`${feature} needs Node`);
});
