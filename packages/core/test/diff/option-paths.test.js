import { assertXml } from '@xml-expect/core';
import { contains, similar } from '../support.js';

describe('where a part stands', () => {
  const table = '<t id="x"><row id="1">a</row><row id="2">b</row></t>';
  const any = () => true;

  test.each([
    ['<row id="1">WRONG</row>', { ignore: '//row[last()]/text()' }, false],
    ['<row id="2">WRONG</row>', { ignore: '//row[last()]/text()' }, true],
    ['<t><row id="1">WRONG</row></t>', { ignore: '//row[last()]/text()' }, false],
    ['<t><row id="2">WRONG</row></t>', { ignore: '//row[2]/text()' }, true],
    ['<t><row id="9">a</row></t>', { ignore: '//row[last()]/@id' }, false],
    ['<row id="999"/>', { ignore: '/*/@id' }, false],
    ['<row id="999"/>', { ignore: '/row/@id' }, true],
    ['<row id="1">a</row>', { ignore: '//row[last()]' }, true],
    ['<row id="1">WRONG</row>', { compareAs: { '//row[last()]': any } }, false],
    ['<t><row id="1">WRONG</row></t>', { compareAs: { '//row[last()]': any } }, false],
    ['<row id="999"/>', { compareAs: { '/*/@id': any } }, false],
    ['<row id="999"/>', { compareAs: { '/row/@id': any } }, true],
  ])('the table contains %s with %o: %s', (fragment, options, verdict) => {
    expect(contains(table, fragment, options)).toBe(verdict);
  });

  test('the paths of any order are read alike', () => {
    const verdicts = ['/*', '/l', '/r/l'].map((path) =>
      contains('<r><l><a/><b/></l></r>', '<l><b/><a/></l>', { ignoreChildNodesOrder: path }),
    );
    expect(verdicts).toEqual([false, true, true]);
  });

  test('among many candidates, the verdicts are the same', () => {
    const rows = `<t>${Array.from({ length: 400 }, (_, id) => `<row id="${id}"><row>a</row></row>`).join('')}</t>`;
    const verdictFor = (id, ignore) => contains(rows, `<row id="${id}"><row>WRONG</row></row>`, { ignore });
    expect([0, 399].map((id) => verdictFor(id, '/t/row[last()]/row/text()'))).toEqual([false, true]);
    expect(verdictFor(7, '/row/row/text()')).toBe(true);
  });

  test('a text in mixed content is ignored only if it could be the one that the path selects', () => {
    const ignore = '/p/text()[1]';
    expect(['<p>X<b/></p>', '<p><b/>X</p>'].map((fragment) => contains('<p>a<b/>c</p>', fragment, { ignore }))).toEqual(
      [true, false],
    );
  });

  test('a fragment that is left out wherever it could stand is an error', () => {
    for (const ignore of ['//row', '//row[@id="3"]'])
      expect(() => assertXml(table).doesNotContainXml('<row id="3"/>', { ignore })).toThrow('The ignore option');
  });

  test.each([
    ['<row id="2">b</row>', '/*/@id', true],
    ['<row id="7">b</row>', '/*/@id', false],
    ['<row id="7">b</row>', '/row/@id', true],
    ['<row id="2" new="1">b</row>', '/t/row/@new', true],
  ])('with at, %s and ignore %s: %s', (control, ignore, verdict) => {
    expect(similar(control, table, { at: '/t/row[2]', ignore })).toBe(verdict);
  });
});
