// Advice must lead somewhere. Each row makes a mistake, finds the advice in the message, follows it, and passes.
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { assertXml, formatXml, Input, parseXml, xml } from '@xml-expect/core';
import { fixture, messageOf } from '../support.js';

const same = (received, expected, options) => () => expect(received).toBeSimilarXml(expected, options);
const has = (received, path, options) => () => expect(received).toHaveXPath(path, options);
const lacks = (received, path, options) => () => expect(received).not.toHaveXPath(path, options);
const holds = (received, fragment, options) => () => expect(received).toContainXml(fragment, options);
const value = (received, path, expected, options) => () => expect(received).toHaveXPathValue(path, expected, options);
const evaluated = (code) => new Function(`return ${code}`)();

const MULTIPART =
  '--b1\r\nContent-Type: application/xop+xml\r\nContent-ID: <root@example.org>\r\n\r\n<a/>\r\n--b1\r\nContent-Type: image/png\r\n\r\n\xFF\r\n--b1--';
const xmlPartOf = (body) => /\r\n\r\n(.*?)\r\n--b1/s.exec(body)[1];
const inDefault = '<a xmlns="urn:a"><b/></a>';
const LETTER = fixture('archives/letter.docx');

// The options in these messages are pasted as they stand.
test.each([
  ['indentation', (o) => same('<a>\n<b/></a>', '<a><b/></a>', o)],
  ['blanks', (o) => same('<a> <b/></a>', '<a><b/></a>', o)],
  ['spaces around a text', (o) => same('<a> x</a>', '<a>x</a>', o)],
  ['spaces inside a text', (o) => same('<a>x  y</a>', '<a>x y</a>', o)],
  ['a comment', (o) => same('<a><!--c--></a>', '<a/>', o)],
  ['the declaration', (o) => same('<?xml version="1.1"?><a/>', '<a/>', o)],
  ['prefixes in place of options', (o = { x: 'urn:a' }) => has(inDefault, '/x:a', o)],
  ['the order of fields', (o) => same('<a><c/><b/></a>', '<a><b/><c/></a>', o)],
  ['the order of records', (o) => same('<a><b n="2"/><b n="1"/></a>', '<a><b n="1"/><b n="2"/></a>', o)],
  ['the order in a fragment', (o) => holds('<a><c/><b/></a>', '<a><b/><c/></a>', o)],
  ['a namespace that was left out', (o) => same(inDefault, '<a><b/></a>', o)],
  ['a placeholder', (o) => same('<a>1</a>', '<a>${xmlunit.isNumber}</a>', o)],
  ['a date in another zone', (o) => same('<a>2026-03-01T09:00:00+01:00</a>', '<a>2026-03-01T08:00:00Z</a>', o)],
  ['a number in another spelling', (o) => same('<a><price>1.50</price></a>', '<a><price>1.5</price></a>', o)],
  ['indentation around a repeat', (o) => same('<a>\n<b/>\n<b/></a>', xml`<a>${xml.each(xml`<b/>`)}</a>`, o)],
  ['two roots', (o) => same('<a/><b/>', '<a/><b/>', o)],
  ['text before the root', (o) => same('x<b/>', 'x<b/>', o)],
  ['a default namespace in a path', (o) => has(inDefault, '/a/b', o)],
  ['a wrong namespace in a path', (o) => has('<p:a xmlns:p="urn:p" xmlns:q="urn:q"/>', '/q:a', o)],
])('the options for %s', (_, assertion) => {
  const [, code] = /(?:pass|pass with|[Aa]dd) (\{ .*? \})(?:\.|,| or|;)/.exec(messageOf(assertion()));
  assertion(evaluated(code))();
});

test.each([
  ['ignoreOrder', '<a><c/><b/></a>', '<a><b/><c/></a>'],
  ['ignoreAttributes', '<a id="1"/>', '<a id="2"/>'],
  ['ignoreElements', '<a><stamp/></a>', '<a/>'],
  ['ignoreDeclaration', '<?xml version="1.0" standalone="yes"?><a/>', '<a/>'],
  ['ignoreCase', '<status>OK</status>', '<status>ok</status>'],
  ['trim', '<a> x</a>', '<a>x</a>'],
  ['tolerance', '<a>1.001</a>', '<a>1</a>'],
])('the option that is offered for %s', (guess, received, expected) => {
  const [, code] = /Use (\{ .*? \})(?:\.|,| for| to)/.exec(messageOf(same(received, expected, { [guess]: true })));
  same(received, expected, evaluated(code))();
});

test('the path that is offered for a rounding error', () => {
  const sums = '<a><n>0.1</n><n>0.2</n></a>';
  has(sums, /Write (.*)\.$/m.exec(messageOf(has(sums, 'sum(//n) = 0.3')))[1])();
});

const nested = '<a><b/></a>';
const id = xml.same('id');
const twoPrefixes = '<a><p:b xmlns:p="urn:1"/><p:b xmlns:p="urn:2"/></a>';
const withEntity = '<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>';
const ns = (prefix) => ({ namespaces: { [prefix]: 'urn:1' } });

test.each([
  ['Pass its XML part alone', has(MULTIPART, '/a'), has(xmlPartOf(MULTIPART), '/a')],
  ['Pass its XML part alone', has(MULTIPART, '/a', { fragments: true }), has(xmlPartOf(MULTIPART), '/a')],
  ['Pass its XML part alone', has(Buffer.from(MULTIPART, 'latin1'), '/a'), has(xmlPartOf(MULTIPART), '/a')],
  ['Input.fromFile(', has(fixture('order.xml'), '/order'), has(Input.fromFile(fixture('order.xml')), '/order')],
  [
    'Input.fromArchive(zip)',
    has(Input.fromFile(LETTER), '//w:t'),
    has(Input.fromArchive(Input.fromFile(LETTER)), '//w:t'),
  ],
  [
    'Input.fromArchive(zip, name)',
    same(Input.fromArchive(LETTER), Input.fromArchive(LETTER), { alsoCompare: ['prolog'] }),
    same(Input.fromArchive(LETTER, '_rels/.rels'), Input.fromArchive(LETTER, '_rels/.rels'), {
      alsoCompare: ['prolog'],
    }),
  ],
  [
    "Did you mean '//@id'?",
    same('<a id="1"/>', '<a/>', { ignore: 'id' }),
    same('<a id="1"/>', '<a/>', { ignore: '//@id' }),
  ],
  [
    "Did you mean '//*:b'?",
    same(inDefault, '<a xmlns="urn:a"/>', { ignore: '//b' }),
    same(inDefault, '<a xmlns="urn:a"/>', { ignore: '//*:b' }),
  ],
  ['use toBeIdenticalXml', same(nested, nested, { identical: true }), () => expect(nested).toBeIdenticalXml(nested)],
  [
    'declaration',
    same('<?xml version="1.0"?><a/>', '<a/>', { alsoCompare: 'prolog' }),
    same(nested, nested, { alsoCompare: 'prolog' }),
  ],
  [
    "Buffer.from(text, 'base64')",
    () => Input.fromArchive(readFileSync(LETTER, 'base64')),
    has(Input.fromArchive(Buffer.from(readFileSync(LETTER, 'base64'), 'base64')), '//w:t'),
  ],
  ...[LETTER, fixture('archives/none.docx')].map((path) => [
    'use toBeSimilarXml(Input.fromArchive(path))',
    () => expect(Input.fromArchive(LETTER)).toMatchXmlFile(path),
    same(Input.fromArchive(LETTER), Input.fromArchive(LETTER)),
  ]),
  ['await it first', has(Promise.resolve('<a/>'), '/a'), async () => has(await Promise.resolve('<a/>'), '/a')()],
  [
    'Input.fromStream',
    has(Readable.from('<a/>'), '/a'),
    async () => has(await Input.fromStream(Readable.from('<a/>')), '/a')(),
  ],
  ["Its 'body' holds XML", has({ body: '<a/>' }, '/a'), has('<a/>', '/a')],
  ['toString() gives XML', has({ toString: () => '<a/>' }, '/a'), has('<a/>', '/a')],
  ['pass the bytes themselves', has('\xEF\xBB\xBF<a/>', '/a'), has(Buffer.from('\xEF\xBB\xBF<a/>', 'latin1'), '/a')],
  ['raise limits.depth', has(nested, '/a', { limits: { depth: 1 } }), has(nested, '/a', { limits: { depth: 2 } })],
  ['"&#160;"', has('<a>&nbsp;</a>', '/a'), has('<a>&#160;</a>', '/a')],
  ['"&amp;"', has('<a>& </a>', '/a'), has('<a>&amp; </a>', '/a')],
  ["{ namespaces: { q: '...' } }", has(twoPrefixes, '//q:b'), has(twoPrefixes, '//q:b', ns('q'))],
  ["{ namespaces: { p: '...' } }", has(twoPrefixes, '//p:b'), has(twoPrefixes, '//p:b', ns('p'))],
  ['or in { namespaces }.\n', holds(twoPrefixes, '<q:b/>'), holds(twoPrefixes, '<q:b/>', ns('q'))],
  ["{ namespaces: { p: '...' } }", holds(twoPrefixes, '<p:b/>'), holds(twoPrefixes, '<p:b/>', ns('p'))],
  ['{ namespaces: {} }', lacks(inDefault, '//b'), lacks(inDefault, '//b', { namespaces: {} })],
  [
    '{ namespaces: {} }',
    () => expect(twoPrefixes).not.toContainXml('<b/>'),
    () => expect(twoPrefixes).not.toContainXml('<b/>', { namespaces: {} }),
  ],
  [
    '*: for any namespace',
    () => formatXml(inDefault, { ignore: '//b' }),
    () => formatXml(inDefault, { ignore: '//*:b' }),
  ],
  [
    'write <b xmlns="urn:b">',
    holds('<a xmlns="urn:a"><b xmlns="urn:b"/></a>', nested),
    holds('<a xmlns="urn:a"><b xmlns="urn:b"/></a>', '<a><b xmlns="urn:b"/></a>'),
  ],
  ['write &e; in the fragment', holds(withEntity, '<a>é</a>'), holds(withEntity, '<a>&e;</a>')],
  ['{ variables }', has(nested, '$n = 1'), has(nested, '$n = 1', { variables: { n: 1 } })],
  ['{ functions }', has(nested, 'yes()'), has(nested, 'yes()', { functions: { yes: () => true } })],
  ['Write namespace::p', has(twoPrefixes, '//@xmlns:p'), has(twoPrefixes, '//namespace::p')],
  ['namespace-uri()', has(inDefault, '/*/@xmlns'), has(inDefault, 'namespace-uri(/*) = "urn:a"')],
  ['string(//t)', value('<t>x</t>', '//t/string()', 'x'), value('<t>x</t>', 'string(//t)', 'x')],
  ['pass an array', value('<a n="1"><b n="2"/></a>', '//@n', 2), value('<a n="1"><b n="2"/></a>', '//@n', [1, 2])],
  ['expect.closeTo(0.3, 6)', value(nested, '0.1 + 0.2', 0.3), value(nested, '0.1 + 0.2', expect.closeTo(0.3, 6))],
  [
    'Use valueByXPath',
    () => assertXml(nested).nodesByXPath('count(/a)').first(),
    () => assertXml(nested).valueByXPath('count(/a)').isEqualTo(1),
  ],
  [
    'withOptions() first',
    () => assertXml('<a> </a>').and('<a/>').areSimilar({ ignoreWhitespace: true }),
    () => assertXml('<a> </a>').and('<a/>').withOptions({ ignoreWhitespace: true }).areSimilar(),
  ],
  ['without parentheses', () => xml('<a/>'), same('<a/>', xml`<a/>`)],
  [
    'Wrap it in expect.toBeSimilarXml',
    value(nested, '//b', expect.arrayContaining([xml`<b/>`])),
    value(nested, '//b', expect.arrayContaining([expect.toBeSimilarXml(xml`<b/>`)])),
  ],
  [
    'Give them two names',
    same('<a n="1"><![CDATA[<b n="1"/>]]></a>', xml`<a n="${id}">${expect.toBeSimilarXml(xml`<b n="${id}"/>`)}</a>`),
    same(
      '<a n="1"><![CDATA[<b n="1"/>]]></a>',
      xml`<a n="${id}">${expect.toBeSimilarXml(xml`<b n="${xml.same('b')}"/>`)}</a>`,
    ),
  ],
  [
    'Use ignoreNamespaces',
    same(inDefault, xml`<a xmlns="${/./}"><b/></a>`),
    same(inDefault, nested, { ignoreNamespaces: true }),
  ],
  [
    'Write out those that differ',
    same('<a><b n="1"/><b/></a>', xml`<a>${xml.optional(xml`<b n="1"/>`)}${xml.each(xml`<b/>`)}</a>`),
    same('<a><b n="1"/><b/></a>', xml`<a><b n="1"/>${xml.each(xml`<b/>`)}</a>`),
  ],
  [
    'Give the parent of these nodes',
    holds('<a><b/><c/></a>', '<b/><c/>', { exact: true, ignore: '/a/*[1]' }),
    holds('<a><b/><c/></a>', '<a><b/><c/></a>', { exact: true, ignore: '/a/*[1]' }),
  ],
  [
    'Turn one of them off',
    same(nested, nested, { alsoCompare: ['prolog'], ignoreProlog: true }),
    same(nested, nested, { alsoCompare: ['prolog'] }),
  ],
  [
    'Pass the XML as a string',
    same(parseXml(nested).documentElement, nested, { alsoCompare: ['prolog'] }),
    same(String(parseXml(nested)), nested, { alsoCompare: ['prolog'] }),
  ],
  [
    'A check for similarity would pass',
    () => expect('<a><![CDATA[x]]></a>').toBeIdenticalXml('<a>x</a>'),
    same('<a><![CDATA[x]]></a>', '<a>x</a>'),
  ],
])('%s', async (advice, mistake, remedy) => {
  expect(messageOf(mistake)).toContain(advice);
  await remedy();
});

test.each([
  [{ variables: { ok: 1, ids: ['1'] } }, "but its key 'ids' holds an array."],
  [{ namespaces: { p: 7 } }, "but its key 'p' holds 7."],
])('the error for %j names the key', (options, words) => {
  expect(has(nested, '/a', options)).toThrow(words);
});

test('the error for an array names the item, and that for a kind what it holds', () => {
  expect(same(nested, nested, { ignore: ['//b', 7] })).toThrow('but its item 2 is 7.');
  expect(same(nested, nested, { compareAs: { '//b': { as: 'number' } } })).toThrow(/'\/\/b'|'number'/);
});
