import { assertXml, XPathEngine, xmlOptions } from '@xml-expect/core';
import { ASSERTIONS } from '@xml-expect/core/internal';
import { DOMParser } from '@xmldom/xmldom';
import { check } from '../../check.js';
import { messageOf } from '../../support.js';

describe('at in XPath assertions', () => {
  const order = '<o><l n="1"><q>2</q></l><l n="2"><q>5</q><q>6</q></l></o>';
  const at = { at: '//l[@n="2"]' };

  test('the path starts at that element', () => {
    expect(check('toHaveXPathValue', {}, order, 'q', [5, 6], at).pass).toBe(true);
    expect(check('toHaveXPathCount', {}, order, './/q', 2, xmlOptions().at(at.at)).pass).toBe(true);
    expect(check('toHaveXPath', {}, order, 'q[. = 2]', at).pass).toBe(false);
  });

  test('without exactly one element it fails, and under .not it is an error', () => {
    expect(check('toHaveXPath', {}, order, 'q', { at: '//l' }).message()).toContain('selects 2 elements');
    const { check: negatable } = ASSERTIONS.find(({ matcher }) => matcher === 'toHaveXPath');
    expect(() => negatable(order, { defaults: {}, negated: true }, 'q', { at: '//x' })).toThrow('selects none');
  });

  test('a default does not move the start, and XPathEngine refuses it', () => {
    expect(check('toHaveXPath', at, order, 'o/l').pass).toBe(true);
    assertXml(order, at).hasXPath('o/l');
    expect(() => new XPathEngine(at)).toThrow("Unknown XPath option 'at'");
  });

  test('one node goes on with paths of its own', () => {
    const line = assertXml(order).at(at.at);
    line.valueByXPath('sum(q)').asInt().isEqualTo(11);
    line.nodesByXPath('q').hasSize(2).last().and('<q>6</q>').areSimilar();
    expect(messageOf(() => line.valueByXPath('@n').isEqualTo('1'))).toContain("but it is '2'");
  });
});

test('XPath assertions use the parser', () => {
  const parser = (text) => new DOMParser().parseFromString(text.replace('a', 'b'), 'text/xml');
  assertXml('<a/>', { parser }).hasXPath('/b');
  assertXml('<a/>').withParser(parser).hasXPath('/b');
  expect('<a/>').toHaveXPath('/b', { parser });
  expect(new XPathEngine({ parser }).evaluate('name(/*)', '<a/>')).toBe('b');
});
