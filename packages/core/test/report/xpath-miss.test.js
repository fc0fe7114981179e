import { assertXml } from '@xml-expect/core';
import { messageOf } from '../support.js';

describe('an XPath failure', () => {
  const document =
    '<r><b p="0.1"/><b p="0.2"/><t>0.3</t><d>thank  yuo</d><d>bye</d><e a="2" b="4"/><e a="1" b="2"/></r>';
  const failure = (path) => messageOf(() => assertXml(document).hasXPath(path));

  test('shows what each side of the deciding comparisons came to', () => {
    expect(failure('count(//b) = 3')).toMatchInlineSnapshot(`
      "Expected count(//b) = 3 to be true, but it is false.
        count(//b) is 2"
    `);
    expect(failure('count(//b) = 2 and (//t > 1 or not(//e/@a = "2") or //or)')).toMatchInlineSnapshot(`
      "Expected count(//b) = 2 and (//t > 1 or not(//e/@a = "2") or //or) to be true, but it is false.
        //t is '0.3'
        //e/@a is '2', '1'
        //or selects nothing"
    `);
    expect(messageOf(() => assertXml(document).doesNotHaveXPath('count(//d) < 3 or false()'))).toContain(
      'count(//d) is 2',
    );
  });

  test('tells a rounding error, and its advice passes', () => {
    const message = failure('sum(//b/@p) = //t');
    expect(message).toContain('0.30000000000000004 and 0.3 differ by a rounding error');
    assertXml(document).hasXPath(/Write (.*)\.$/.exec(message)[1]);
    expect(messageOf(() => assertXml(document).valueByXPath('sum(//b/@p)').isEqualTo(0.3))).toContain(
      'expect.closeTo(0.3, 6)',
    );
  });

  test.each(['contains(., "you")', 'starts-with(., "you")', 'matches(., "y.u$")'])(
    'shows the text that %s looked at',
    (test) => {
      expect(failure(`//d[${test}]`)).toContain("the text is 'thank  yuo', at /r/d[1]");
    },
  );

  test('shows the nearest candidate first, with the part that failed', () => {
    expect(failure('//d[normalize-space() = "thank you"]')).toContain(
      "The nearest:\n  normalize-space() is 'thank yuo'",
    );
    expect(failure('//e[@a="1" and @b="3"]')).toMatchInlineSnapshot(`
      "No node matches //e[@a="1" and @b="3"].
      It matches as far as //e (2 nodes), but nothing there meets [@a="1" and @b="3"].
      The nearest:
        @b is '2', at /r/e[@a="1"] (1:81)
        @a is '2', and @b is '4', at /r/e[@a="2"] (1:65)"
    `);
  });
});
