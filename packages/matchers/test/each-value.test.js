import { assertXml, xml } from '@xml-expect/core';
import { messageOf, passes, similar } from '../../core/test/verdicts.js';

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const feed = (wrong) =>
  `<feed v="1">${repeat(30, (n) => `<entry v="2"><title>No. ${n + 1}</title><link>${n + 1 === wrong ? 'x' : 'urn:a'}</link></entry>`)}</feed>`;
const entry = xml`<entry v="2"><title>${/./}</title><link>${/^urn:/}</link></entry>`;

describe('xml.each as a value', () => {
  test.each([
    ['a template', '//entry', entry],
    ['a string', '//link', 'urn:a'],
    ['a RegExp', '//link', /^urn:/g],
    ['a function', '//link', (id) => id.length > 1],
    ['a matcher', '//link', expect.not.stringMatching(/x/)],
    ['one of our matchers', '//entry', expect.toHaveXPath('link[. = "urn:a"]')],
  ])('asks %s about every node', (_, path, test) => {
    expect(feed()).toHaveXPathValue(path, xml.each(test));
    expect(feed(25)).not.toHaveXPathValue(path, xml.each(test));
    expect(passes(() => assertXml(feed(25)).valueByXPath(path).isEqualTo(xml.each(test)))).toBe(false);
    expect(messageOf(() => expect(feed(25)).toHaveXPathValue(path, xml.each(test)))).toMatch(
      /but 1 of 30 nodes does not:\n1\) .*"No\. 25"/,
    );
  });

  test('needs a node, unless min is 0', () => {
    expect(feed()).not.toHaveXPathValue('//none', xml.each(/./));
    expect(feed()).toHaveXPathValue('//none', xml.each(/./, { min: 0 }));
    expect(feed()).toHaveXPathValue('//none', xml.optional(/./));
    expect(() => expect(feed()).toHaveXPathValue('//link', xml.each(/./, { max: 3 }))).toThrow('1 to 3, but it is 30');
    expect(() => expect('<a xmlns="u"/>').toHaveXPathValue('/a', xml.each(/x/, { min: 0 }))).toThrow('overlooks');
  });

  test('takes the options of a comparison, with paths from the root or from the record', () => {
    const other = xml`<entry v="3"><title>${/./}</title><link>urn:a</link></entry>`;
    expect(feed()).toHaveXPathValue('//entry', xml.each(other), { ignore: '/feed/entry/@v' });
    expect(feed()).toHaveXPathValue('//entry', xml.each(other), { ignore: '/entry/@v' });
    expect(feed()).not.toHaveXPathValue('//entry', xml.each(other), { ignore: '/*/@v' });
    // The path selects a node elsewhere in the document, so it is not read from the record.
    const nested = '<a><b v="1"/><c><a><b v="1"/></a></c></a>';
    expect(nested).not.toHaveXPathValue('//c/a', xml.each(xml`<a><b v="2"/></a>`), { ignore: '/a/b/@v' });
  });

  test('is refused where it has no list', () => {
    expect(() => expect(feed()).not.toHaveXPathValue('count(//link)', xml.each(30))).toThrow('gives a number');
    expect(() => expect(feed()).not.toHaveXPathValue('//none', [xml.each(30)])).toThrow('the whole value');
  });

  test('shows what differs in the wrong record, and so does expect.arrayOf', () => {
    for (const list of [xml.each, expect.arrayOf].filter(Boolean)) {
      const report = messageOf(() => expect(feed(25)).toHaveXPathValue('//entry', list(expect.toBeSimilarXml(entry))));
      expect(report).toContain('to match toBeSimilarXml(...), but 1 of 30 nodes does not');
      expect(report).toContain('+   <link>x</link>');
    }
  });
});

describe('xml.dateTime', () => {
  test.each([
    ['2026-03-01T09:00:00Z', undefined, true],
    [' 2026-03-01 ', undefined, true],
    ['2026-02-30', undefined, false],
    ['1.3.2026', 'd.M.yyyy', true],
    ['2026-03-01', 'd.M.yyyy', false],
  ])('says of %j what the placeholder says', (text, pattern, verdict) => {
    const placeholder = `\${xmlunit.isDateTime${pattern ? `(${pattern})` : ''}}`;
    expect(similar(xml`<a>${xml.dateTime(pattern)}</a>`, `<a>${text}</a>`)).toBe(verdict);
    expect(similar(xml`<a>[${xml.dateTime(pattern)}]</a>`, `<a>[${text}]</a>`)).toBe(
      similar(`<a>[${placeholder}]</a>`, `<a>[${text}]</a>`, { placeholders: true }),
    );
    (verdict ? expect(`<a>${text}</a>`) : expect(`<a>${text}</a>`).not).toHaveXPathValue('/a', xml.dateTime(pattern));
  });

  test('refuses a bad pattern at once', () => {
    expect(() => xml.dateTime('q')).toThrow('unknown letter');
    expect(() => xml.dateTime(/x/)).toThrow('must be a string');
  });
});
