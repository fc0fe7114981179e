// mock-fs hides the real files from `require` too, and much of our code is loaded on first use.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Input } from '@xml-expect/xslt';
import mock from 'mock-fs';

function withMockedFiles(files, work) {
  mock(files);
  try {
    work();
  } finally {
    mock.restore();
  }
}

const STYLESHEET = `<out xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>`;

test('each kind of assertion works under mock-fs, and reads its input from there', () => {
  withMockedFiles({ 'made.xml': '<a><b/><c/></a>' }, () => {
    const made = Input.fromFile('made.xml');
    expect(made).toBeSimilarXml('<a><c/><b/></a>', { ignoreChildNodesOrder: true });
    expect(() => expect(made).toBeSimilarXml('<a><b/></a>')).toThrow('Unexpected element <c>');
    expect(made).toHaveXPath('/a/c');
    expect(made).toBeValidXml('<!ELEMENT a ANY><!ELEMENT b EMPTY><!ELEMENT c EMPTY>');
    expect(Input.byTransforming(made).withStylesheet(STYLESHEET).build()).toBeSimilarXml('<out/>');
    expect(existsSync('package.json')).toBe(false);
  });
});

test('a golden file is the real one under mock-fs', () => {
  const golden = resolve('test-fixtures/examples/golden-order.xml');
  withMockedFiles({}, () => {
    expect('<order xmlns="urn:example:order" id="7"><line sku="A-1" qty="3"/></order>').toMatchXmlFile(golden);
    expect(existsSync(golden)).toBe(false);
  });
});
