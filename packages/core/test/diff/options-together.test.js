import { parseXml, xml } from '@xml-expect/core';
import { contains, similar } from '../support.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

describe('with ignoreNamespaces', () => {
  const local = { ignoreNamespaces: true };
  const address = `<a ${XSI} type="home" xsi:type="Address"/>`;

  test('each of two attributes with one local name can be found', () => {
    const verdicts = ['home', 'Address', 'work'].map((type) => contains(address, `<a type="${type}"/>`, local));
    expect(verdicts).toEqual([true, true, false]);
  });

  test('namesakes pair by what accepts them, each once', () => {
    const control = (second) => xml`<a xmlns:p="u" type="${/o/}" p:type="${second}"/>`;
    expect([/^A/, /^h/].map((second) => similar(control(second), address, local))).toEqual([true, false]);
  });

  test('rules for {uri}local names still apply', () => {
    const rules = { rules: [{ appliesOn: ['{u}i'], excludeAttributes: ['{u}at'], orderIsSignificant: false }] };
    const received = '<r xmlns="u" xmlns:p="u"><i n="2" p:at="x"/><i n="1"/></r>';
    expect(similar('<r><i n="1" at="y"/><i n="2"/></r>', received, { ...local, rules })).toBe(true);
    expect(similar('<r><i n="1"/><i n="3"/></r>', received, { ...local, rules })).toBe(false);
  });

  test('a placeholder in xsi:type stays whole', () => {
    const control = `<a ${XSI} xsi:type="\${xmlunit.matchesRegex(^(?:Addr))}"/>`;
    const options = { ...local, placeholders: true };
    expect(['p:Address', 'p:Phone'].map((type) => similar(control, `<a ${XSI} xsi:type="${type}"/>`, options))).toEqual(
      [true, false],
    );
  });
});

describe('a test with state', () => {
  const anyOrder = { ignoreChildNodesOrder: true };

  test('a matcher with a global RegExp gives each value its own answer', () => {
    const control = xml`<r><a>${expect.not.stringMatching(/secret/g)}</a><b/></r>`;
    for (const text of ['secret', 'secret', 'secrets'])
      expect(similar(control, `<r><a>${text}</a><b/></r>`, anyOrder)).toBe(false);
  });

  test('a predicate is asked once about a value, and again in the next assertion', () => {
    const asked = [];
    const control = xml`<r><a>${(value) => value === 'x' && asked.push(value) > 1}</a><b/></r>`;
    expect([1, 2].map(() => similar(control, '<r><a>x</a><b/></r>', anyOrder))).toEqual([false, true]);
    expect(asked).toEqual(['x', 'x']);
  });
});

describe('holes and text', () => {
  const placeholders = true;
  const onlyWords = { defaultRule: { CDATA: { applyRegex: [{ replaceFrom: /\W/, replaceTo: '' }] } } };

  test.each([
    ['${xmlunit.isNumber(}-${xmlunit.isNumber()}', 'must have the form'],
    ['${xmlunit.isNumber(2)}', 'takes no argument'],
  ])('%s is an error', (text, message) => {
    expect(() => similar(`<a>${text}</a>`, '<a>12</a>', { placeholders })).toThrow(message);
  });

  test.each([xml`<a>No. ${/^\d+$/}</a>`, '<a>${xmlunit.matchesRegex(^No\\d+$)}</a>'])(
    'a rule leaves the hole in %s alone',
    (control) => {
      const verdicts = ['No. 7', 'No.'].map((text) =>
        similar(control, `<a>${text}</a>`, { placeholders, rules: onlyWords }),
      );
      expect(verdicts).toEqual([true, false]);
    },
  );

  test.each([
    [xml`<a> <!--c-->${'${xmlunit.ignore}'}</a>`, { ignoreComments: true }],
    [xml`<a> <b/>${'${xmlunit.ignore}'}</a>`, { ignore: '//b' }],
    [xml`<a> <!--c-->${'${xmlunit.ignore}'}</a>`.withoutComments(), {}],
    [xml`<a>${'${xmlunit.ignore}'}<!--c--></a>`, { parser: parseXml, ignoreComments: true }],
    [
      '<a>$!{xmlunit.ignore}</a>',
      { rules: { defaultRule: { CDATA: { applyRegex: [{ replaceFrom: '!', replaceTo: '' }] } } } },
    ],
  ])('text never becomes a placeholder (%#)', (control, options) => {
    expect(similar(control, '<a>x</a>', { ...options, placeholders })).toBe(false);
  });

  test('a character reference never becomes a hole', () => {
    expect(similar(xml`<a k="&#xF4000;">${/x/}</a>`, '<a k="x">x</a>')).toBe(false);
  });
});

test.each(['schemaLocation', 'noNamespaceSchemaLocation'])('xsi:%s in a fragment is checked', (name) => {
  const at = (location) => `<a ${XSI} xsi:${name}="${location}"/>`;
  expect([at('x'), at('y'), '<a/>'].map((received) => contains(received, at('x')))).toEqual([true, false, false]);
  expect(contains(at('y'), '<a/>')).toBe(true);
});

test.each([
  ['<o><l id="1"/></o>', '<l id="1"/>', '/o/l/@id', true],
  ['<o><l/></o>', '<l id="9"/>', '/o/l/@id', true],
  ['<o><l><t>1</t></l></o>', '<l><t>2</t></l>', '/o/l/t', true],
  ['<o><l><l>1</l></l></o>', '<l>2</l>', '/o/l/l/text()', true],
  ['<o><l k="draft" id="1"/></o>', '<l id="9"/>', '//l[@k="draft"]/@id', true],
  ['<o><l id="1"/><l id="2" k="b"/></o>', '<l id="9" k="b"/>', '/o/l[1]/@id', false],
  ['<o><l id="1"/></o>', '<l id="9"/>', '/x/l/@id', false],
])('in %s, the fragment %s with %s ignored is found: %s', (received, fragment, ignore, verdict) => {
  expect(contains(received, fragment, { ignore })).toBe(verdict);
});
