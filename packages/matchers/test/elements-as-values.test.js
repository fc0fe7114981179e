import { assertXml, xml } from '@xml-expect/core';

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

describe('an inner matcher or template knows the call that it stands in', () => {
  const drafts = '<feed xmlns="urn:f"><entry><draft/></entry></feed>';
  const pom = '<pom version="9"><dep version="1">\n  <id>a</id>\n</dep></pom>';
  const carrier = (text) => xml`<r>${text}</r>`;

  test.each([
    [expect.toHaveXPath('draft'), 'overlooks a namespace'],
    [expect.toBeSimilarXml('<a/>', { at: 'nothing' }), 'to select one element'],
  ])('its guards follow the negation outside (%#)', (inner, message) => {
    expect(() => expect(drafts).not.toHaveXPathValue('//*:entry', inner)).toThrow(message);
    expect(() => expect(drafts).toHaveXPathValue('//*:entry', expect.not.arrayContaining([inner]))).toThrow(message);
    expect(() => assertXml(drafts).valueByXPath('//*:entry').isNotEqualTo(inner)).toThrow(message);
  });

  test('so do those of a matcher in a template', () => {
    const template = xml`<r>${expect.toHaveXPath('//draft')}</r>`;
    expect(() => expect(carrier(drafts)).not.toBeSimilarXml(template)).toThrow('overlooks a namespace');
    expect(() => expect(carrier(drafts)).not.toContainXml(template)).toThrow('overlooks a namespace');
    expect(carrier('words')).not.toContainXml(template);
  });

  test("the call's namespaces reach it", () => {
    expect(drafts).toHaveXPathValue('//f:entry', expect.toHaveXPath('f:draft'), { namespaces: { f: 'urn:f' } });
    expect(drafts).toHaveXPathValue('//entry', expect.toHaveXPath('draft'), { ignoreNamespaces: true });
  });

  test('a path in an option starts at the root of the document, as with at', () => {
    const options = { ignore: '/*/@version', ignoreIndentation: true };
    const dep = (version) => xml`<dep version="${version}"><id>a</id></dep>`;
    expect(pom).toHaveXPathValue('//dep', dep(1), options);
    expect(pom).not.toHaveXPathValue('//dep', dep(2), options);
    expect(pom).not.toHaveXPathValue('//dep', expect.toBeSimilarXml(dep(2), options));
    expect(pom).toHaveXPathValue('//dep', expect.arrayContaining([expect.toBeSimilarXml(dep(1))]), options);
    expect(pom).toHaveXPathValue('//dep', expect.toBeSimilarXml('<id>a</id>', { at: 'id' }));
  });

  test('the options of a comparison are refused where nothing is compared', () => {
    expect(() => expect(pom).toHaveXPathValue('//id', 'a', { ignoreIndentation: true })).toThrow('is for comparisons');
  });

  test('a broken document in a text matches nothing, and under .not is an error', () => {
    const broken = carrier('<a><secret/>');
    expect(() => expect(broken).toHaveXPathValue('/r', expect.toHaveXPathCount('//secret', 0))).toThrow(
      'not well-formed',
    );
    expect(() => expect(broken).not.toHaveXPathValue('/r', expect.toContainXml('<secret/>'))).toThrow(
      'not well-formed',
    );
    expect(broken).toHaveXPathValue('/r', broken);
    expect(carrier('<ann@example.org>')).toHaveXPathValue('/r', expect.toHaveXPath('/r'));
  });

  test('xml.same is refused where it could not be held to its other uses', () => {
    const id = xml.same('a');
    const inner = expect.toBeSimilarXml(xml`<b ref="${id}"/>`);
    const received = xml`<a id="1">${'<b ref="2"/>'}</a>`;
    expect(() => expect(received).not.toHaveXPathValue('//@id', id)).toThrow('nothing to agree with');
    expect(() => expect(received).toHaveXPathValue('/a', expect.toBeSimilarXml(id))).toThrow('nothing to agree with');
    expect(() => expect(received).toHaveXPathValue('//@id', expect.arrayContaining([id]))).toThrow('xml.same');
    expect(() => expect(received).toBeSimilarXml(xml`<a id="${id}">${inner}</a>`)).toThrow(
      'inside a matcher and outside',
    );
    expect(received).toBeSimilarXml(xml`<a id="1">${inner}</a>`);
  });
});

test('a matcher for arrays fails when the path selects nothing', () => {
  expect(() => expect('<r/>').toHaveXPathValue('//rr', expect.not.arrayContaining(['2']))).toThrow('selects no node');
  expect('<r/>').toHaveXPathValue('//rr', []);
});
