import { xml } from '@xml-expect/core';
import { contains, identical, similar } from '../../support.js';

test('two attributes of one local name each need a value of their own', () => {
  const tag = (first, second) => `<a xmlns:p="u" xmlns:q="v" p:k="${first}" q:k="${second}"/>`;
  const options = { ignoreNamespaces: true, numericTolerance: 1 };
  expect([similar(tag(10, 9), tag(10, 11), options), similar(tag(10, 9), tag(11, 11), options)]).toEqual([true, false]);
});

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

describe('ignoreNamespaces', () => {
  const options = { ignoreNamespaces: true };

  test('goes by the local names of elements and attributes', () => {
    expect(identical('<a k="1"><b/></a>', '<p:a xmlns:p="u" p:k="1"><b xmlns="v"/></p:a>', options)).toBe(true);
  });

  test('still compares two attributes of one local name', () => {
    const xml = (value) => `<a xmlns:p="u" k="1" p:k="${value}"/>`;
    expect([xml(2), xml(3), '<a k="1"/>'].map((test) => similar(xml(2), test, options))).toEqual([true, false, false]);
  });
});
