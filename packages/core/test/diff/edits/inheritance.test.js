import { assertXml } from '@xml-expect/core';
import { contains, messageOf, reportOf, similar } from '../../support.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const placeholder = (keyword) => `\${xmlunit.${keyword}}`;

describe('prefixes', () => {
  const dogs = `<r ${XSI} xmlns:k="urn:one"><g xmlns:k="urn:two"><a xsi:type="k:Dog">k:Dog</a></g></r>`;

  test.each([
    ['<a xsi:type="k:Dog"/>', {}, true],
    ['<r><g><a xsi:type="k:Dog"/></g></r>', {}, true],
    ['<a xsi:type="k:Dog"/>', { namespaces: { k: 'urn:one' } }, false],
    ['<a xsi:type="j:Dog"/>', { namespaces: { j: 'urn:two' } }, true],
    [`<a xsi:type="k:${placeholder('ignore')}"/>`, { placeholders: true }, true],
    ['<a>k:Dog</a>', { compareAs: { '//a': 'qname' } }, true],
    ['<a>j:Dog</a>', { compareAs: { '//a': 'qname' }, namespaces: { j: 'urn:two' } }, true],
  ])('a prefix in a value of %s is resolved like one in a name, with %j: %s', (fragment, options, verdict) => {
    expect(contains(dogs, fragment, options)).toBe(verdict);
  });

  test('namespaces binds a prefix in a value of a whole expected document, and never of the received one', () => {
    const options = { compareAs: { '/a': 'qname' }, namespaces: { j: 'u' } };
    const [bare, declared] = ['<a>j:Dog</a>', '<a xmlns:k="u">k:Dog</a>'];
    expect([similar(bare, declared, options), similar(declared, bare, options), similar(bare, bare, options)]).toEqual([
      true,
      false,
      true,
    ]);
    expect(
      similar(`<a ${XSI} xsi:type="j:T"/>`, `<a ${XSI} xmlns:k="u" xsi:type="k:T"/>`, { namespaces: { j: 'u' } }),
    ).toBe(true);
  });

  test('a prefix that is neither bound nor written is an error, with fragments too', () => {
    const run = assertXml(`<w:r xmlns:w="urn:w" ${XSI} w:k="1"/>`, { fragments: true });
    expect(() => run.doesNotHaveXPath('//ww:r')).toThrow("'ww' is unbound");
    expect(() => run.doesNotContainXml('<ww:r/>')).toThrow("'ww' is unbound");
    expect(() => run.doesNotContainXml('<w:r xsi:type="ww:T"/>')).toThrow("'ww' is unbound");
    expect(() => run.nodesByXPath('/*').doNotHaveAttribute('ww:k')).toThrow('is unbound');
  });

  test.each(['<u/><u/>oops', '<u/><u/>', '<w:u/>', ''])('after an XML declaration, %j is no fragment', (rest) => {
    const message = messageOf(() => assertXml(`<?xml version="1.0"?>${rest}`, { fragments: true }).hasXPath('/*'));
    expect(message).toContain('Its XML declaration says that it is a whole document');
  });

  test('no report shows the stand-in for an unbound prefix', () => {
    const fragments = true;
    const reports = [
      reportOf('<v:a/>', '<w:a/>', { fragments }),
      reportOf('<v:a xmlns:v="u"/>', '<v:a/>', { fragments }),
      reportOf('<a v:k="1"/>', '<a w:k="1"/>', { fragments }),
      reportOf('<a xmlns:v="u" v:k="1"/>', '<a v:k="2"/>', { fragments }),
      reportOf('<l><v:a/></l>', '<l><v:a/><v:a xmlns:v="u"/><v:a/></l>', { fragments }),
      messageOf(() => assertXml('<v:a/>', { fragments }).hasXPath('/a')),
      messageOf(() => assertXml('<v:a/>', { fragments }).valueByXPath('namespace-uri(/*)').isEqualTo('u')),
    ];
    expect(reports.join('\n')).not.toMatch(/unbound [vw]/);
    expect(reports[0]).toContain("Expected the unbound prefix 'v', but there is the unbound prefix 'w'");
  });
});
