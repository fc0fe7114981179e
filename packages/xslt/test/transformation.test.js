import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { Input, XsltError } from '@xml-expect/xslt';

const file = (name) => Input.fromFile(resolve('test-fixtures/xslt', name));
const sheet = (body, version = '1.0') =>
  `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">\n${body}\n</xsl:stylesheet>`;
const template = (body) => `<xsl:template match="/">${body}</xsl:template>`;
const transforming = (stylesheet, source = '<a/>') => Input.byTransforming(source).withStylesheet(stylesheet);

describe('beside xsltproc', () => {
  const ours = (name) => transforming(file(`${name}.xsl`), file('source.xml')).build();
  const names = readdirSync('test-fixtures/xslt/xsltproc').map((name) => name.replace('.xml', ''));
  const DISAGREEING = ['format-attribute', 'numbering'];

  test.each(names.filter((name) => !DISAGREEING.includes(name)))('%s gives the same result', (name) => {
    expect(ours(name)).toBeSimilarXml(file(`xsltproc/${name}.xml`));
  });

  test.each(DISAGREEING)('%s gives NaN, as the limits in the docs say', (name) => {
    expect(ours(name)).toHaveXPath('contains(/, "NaN") or //@*[contains(., "NaN")]');
    expect(ours(name)).not.toBeSimilarXml(file(`xsltproc/${name}.xml`));
  });
});

test('the result can stand on either side', () => {
  const result = transforming(sheet(template('<b/>'))).build();
  expect(result).toBeIdenticalXml('<b/>');
  expect('<b/>').toBeIdenticalXml(result);
});

test('parameters stay data, and a shared base is left alone', () => {
  const base = transforming(
    sheet(`<xsl:param name="p" select="'none'"/>${template('<r><xsl:value-of select="$p"/></r>')}`),
  );
  for (const value of [`'"<&{1}`, 2.5, true])
    expect(base.withParameter('p', value).build()).toHaveXPathValue('/r', value);
  expect(base.build()).toHaveXPathValue('/r', 'none');
});

test('XSLT 3.0 works', () => {
  const body = template('<r xsl:expand-text="yes">{(1 to 3) ! (. * 2) => string-join("-")}</r>');
  expect(transforming(sheet(body, '3.0')).build()).toHaveXPathValue('/r', '2-4-6');
});

test.each([
  ['a bad expression', '<xsl:value-of select="1 +"/>'],
  ['an unknown variable', '<xsl:value-of select="$none"/>'],
  ['an unknown instruction', '<xsl:valueof select="1"/>'],
])('%s is an error with its line', (_, fault) => {
  const build = () => transforming(sheet(template(`\n<r>\n${fault}\n</r>`))).build();
  expect(build).toThrow(XsltError);
  expect(build).toThrow('The stylesheet fails at line 4');
});

test('a failure at run time is an error too', () => {
  const stylesheet = sheet(template('\n<xsl:sequence select="error((), string(/a))"/>'), '3.0');
  expect(() => transforming(stylesheet, '<a>no stock</a>').build()).toThrow(
    /^The stylesheet fails at line 3: no stock/,
  );
});

test('nothing is fetched from the network', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(`<r>${++requests}</r>`));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${server.address().port}/r.xml`;
  try {
    for (const body of [template(`<xsl:copy-of select="document('${url}')"/>`), `<xsl:include href="${url}"/>`]) {
      expect(() => transforming(sheet(body)).build()).toThrow(XsltError);
    }
  } finally {
    await new Promise((closed) => server.close(closed));
  }
  expect(requests).toBe(0);
});

test('a missing stylesheet and malformed input are errors', () => {
  expect(() => Input.byTransforming('<a/>').build()).toThrow('Call withStylesheet');
  expect(() => transforming(sheet(''), '<a>').build()).toThrow('The XML to transform is not well-formed');
});
