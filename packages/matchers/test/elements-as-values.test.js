import { xml } from '@xml-expect/core';

// Jest 30 has arrayOf. Vitest does not.
const withArrayOf = expect.arrayOf ? test : test.skip;
const feed = `<feed xmlns="urn:f" xmlns:m="urn:m">
  <entry><id>1</id><m:by>Ann</m:by></entry>
  <entry><id>x</id><m:by>Bo</m:by></entry>
</feed>`;
const shape = (id) => xml`<entry><id>${id}</id><m:by>${/./}</m:by></entry>`;

describe('an XML matcher as the expected value', () => {
  test('gets the element', () => {
    const list = '<l><r><n>1</n></r></l>';
    expect(list).toHaveXPathValue('//r', expect.toContainXml('<n>1</n>'));
    expect(list).toHaveXPathValue('//n', expect.toBeSimilarXml('<n>1</n>'));
    expect(list).toHaveXPathValue('//r', expect.toHaveXPath('n'));
    expect(list).toHaveXPathValue('//n', expect.not.toHaveXPath('//r'));
    expect(() => expect(list).not.toHaveXPathValue('//r', expect.toContainXml('<n>1</n>'))).toThrow('not to match');
  });

  test('gets the text of an element that carries a document', () => {
    const carrier = (text) => `<r><![CDATA[${text}]]></r>`;
    expect(carrier('\n<n/>')).toHaveXPathValue('/r', expect.toBeSimilarXml('<n/>'));
    expect(carrier('<3')).toHaveXPathValue('/r', expect.toBeSimilarXml('<r>&lt;3</r>'));
    expect(carrier('junk')).not.toHaveXPathValue('/r', expect.toBeWellFormedXml());
    expect(carrier('<a><secret/>')).not.toHaveXPathValue('/r', expect.not.toContainXml('<secret/>'));
  });

  test('knows the namespaces, the xml:space and the lines of its place', () => {
    expect(feed).toHaveXPathValue('//*:entry', expect.toBeSimilarXml(shape(1)));
    expect(feed).toHaveXPathValue('//m:by', expect.toBeSimilarXml('<by xmlns="urn:m">Ann</by>'));
    expect('<r xml:space="preserve"><t> a </t></r>').not.toHaveXPathValue(
      '//t',
      expect.toBeSimilarXml('<t>a</t>', { ignoreWhitespace: true }),
    );
    const isNumbered = expect.toBeSimilarXml(shape(/\d/));
    expect(() => expect(feed).toHaveXPathValue('//*:entry', [isNumbered, isNumbered])).toThrow('received 3:14');
  });

  test('can be a template', () => {
    expect(feed).toHaveXPathValue('//*:entry', [shape(1), shape('x')]);
    expect(() => expect(feed).toHaveXPathValue('//*:entry', shape(2))).toThrow("'2' but was '1'");
  });

  test('can stand in arrayContaining, beside plain values', () => {
    expect(feed).toHaveXPathValue('//*:entry', expect.arrayContaining([expect.toBeSimilarXml(shape('x'))]));
    expect(feed).not.toHaveXPathValue('//*:entry', expect.not.arrayContaining([expect.toContainXml('<id>x</id>')]));
    expect(feed).toHaveXPathValue('//*:id', expect.arrayContaining([expect.toContainXml('<id>x</id>'), 1]));
    expect(() => expect(feed).not.toHaveXPathValue('//*:entry', expect.arrayContaining([shape(1)]))).toThrow('Wrap it');
  });

  withArrayOf('can stand in arrayOf', () => {
    expect(feed).toHaveXPathValue('//*:entry', expect.arrayOf(expect.toBeSimilarXml(shape(/./))));
    expect(feed).not.toHaveXPathValue('//*:entry', expect.arrayOf(expect.toBeSimilarXml(shape(/\d/))));
    expect('<r>2</r>').not.toHaveXPathValue('//rr', expect.arrayOf('2'));
  });
});

test('a matcher for arrays fails when the path selects nothing', () => {
  expect(() => expect('<r/>').toHaveXPathValue('//rr', expect.not.arrayContaining(['2']))).toThrow('selects no node');
  expect('<r/>').toHaveXPathValue('//rr', []);
});
