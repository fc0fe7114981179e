import { createXmlSerializer, formatXml, Input, parseXml, xmlSerializer } from '@xml-expect/core';
import { holds, trees, write } from '../arbitraries.js';
import { identical } from '../support.js';

test('elements are indented, whatever their layout was', () => {
  const formatted = '<?xml version="1.0"?>\n<!--c-->\n<a k="&quot;">\n  <b>x &amp; y</b>\n  <c/>\n</a>';
  expect(formatXml(`<?xml version='1.0'?><!--c--><a k='"'><b>x &#38; y</b>\n\n\t<c></c></a>`)).toBe(formatted);
});

test.each(['<p>a <b><i/></b> c</p>', '<p xml:space="preserve"> <b><i/></b></p>', '<p> </p>', '<p>a<![CDATA[<]]></p>'])(
  '%s is left as it is',
  (inner) => {
    expect(formatXml(`<r>${inner}</r>`)).toBe(`<r>\n  ${inner}\n</r>`);
  },
);

test('formatting changes only indentation, and is stable', () => {
  holds(300, trees({ values: ['x', ' ', '\r\n', '<&'] }), (tree) => {
    const formatted = formatXml(write(tree));
    expect(identical(write(tree), formatted, { ignoreElementContentWhitespace: true })).toBe(true);
    expect(formatXml(formatted)).toBe(formatted);
  });
});

describe('snapshots', () => {
  expect.addSnapshotSerializer(xmlSerializer);

  test.each([String, parseXml, Input.from])('XML is stored indented (%#)', (make) => {
    expect(make('<a><b k="1"/></a>')).toMatchInlineSnapshot(`
      <a>
        <b k="1"/>
      </a>
    `);
  });

  test('other values are left to the runner', () => {
    expect(['plain', '<not xml', 1, null, {}].filter(xmlSerializer.test)).toEqual([]);
  });
});

describe('with options', () => {
  const feed = '<f z="1" xmlns:p="urn:p" a="2" xmlns="urn:f"><at>9:30</at><p:key k="SECRET">SECRET</p:key></f>';

  test('ignored values become placeholders, so that the output passes as an expected document', () => {
    const output = formatXml(feed, {
      ignore: ['//f:at/text()', '//p:key', '//@z'],
      namespaces: { f: 'urn:f' },
      sortAttributes: true,
    });
    expect(output).toBe(
      '<f xmlns="urn:f" xmlns:p="urn:p" a="2" z="${xmlunit.ignore}">\n  <at>${xmlunit.ignore}</at>\n  <p:key>${xmlunit.ignore}</p:key>\n</f>',
    );
  });

  test.each([
    [{ ignore: '//at' }, 'overlooks a namespace'],
    [{ ignore: '/*' }, 'selects the whole document'],
    [{ ignore: '//[' }, 'XPath'],
    [{ sortAttribute: true }, "'sortAttributes'"],
  ])('%o is an error', (options, message) => {
    expect(() => formatXml(feed, options)).toThrow(message);
    expect(() => createXmlSerializer(options).serialize(feed)).toThrow(message);
  });

  test('a serializer prints what formatXml does, and takes only XML', () => {
    const options = { ignore: '//@z', sortAttributes: true };
    const { test: takes, serialize } = createXmlSerializer(options);
    expect([takes(feed), takes('<3'), serialize(feed)]).toEqual([true, false, formatXml(feed, options)]);
  });
});

describe('a serializer with ignore, given malformed markup', () => {
  const malformed = '<r><password>s3</password><n k="1">A & B</n></r>';

  test.each([
    ['//password', malformed],
    ['/r/password/text()', malformed],
    ['//*:password[../n = "x"]', '<r><p:password>s3</p:password></r>'],
    ['//other | //@k', malformed],
    ['//n/preceding-sibling::*', malformed],
    ['(//other)[1]', malformed],
    ['//text()', '<a>s3'],
    ['//other', `<?xml version="1.0"?>${malformed}`],
  ])('throws, since %s may select something in %s', (ignore, text) => {
    expect(() => createXmlSerializer({ ignore }).test(text)).toThrow(/not well-formed.*It cannot go into a snapshot/s);
  });

  test.each([
    ['//other', malformed],
    ['//pass', malformed],
    ['//other/@k', malformed],
    ['//password', '<p>one<br>two</p>'],
    ['//password', 'the <password> is wrong'],
    ['//text()', '<3 you'],
    ['//text()', '<ann@example.org>'],
    [undefined, malformed],
  ])('with %s leaves %s to the runner', (ignore, text) => {
    expect(createXmlSerializer({ ignore }).test(text)).toBe(false);
  });
});
