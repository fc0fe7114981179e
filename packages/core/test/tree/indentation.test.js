import { contains, reportOf, similar } from '../support.js';

describe('layout and words', () => {
  test.each([{}, { rules: {} }, { ignoreIndentation: true }, { ignoreComments: true }])(
    'among words, the place of a blank counts, with %j',
    (options) => {
      const [control, test] = ['<p>See <b>a</b> <i>b</i><u>c</u>.</p>', '<p>See <b>a</b><i>b</i> <u>c</u>.</p>'];
      expect(similar(control, test, options)).toBe(false);
      expect(reportOf(control, test, options)).toContain('1 difference');
      expect(similar('<p>a <b>to</b><i>day</i></p>', '<p>a <b>to</b>\n<i>day</i></p>', options)).toBe(false);
      expect(similar('<p xml:space="preserve"> <b/></p>', '<p xml:space="preserve"><b/> </p>', options)).toBe(false);
    },
  );

  test('a comment or an instruction that moves stays similar', () => {
    expect(similar('<p><!--c--><?i?>a<b/></p>', '<p>a<b/><?i?><!--c--></p>')).toBe(true);
  });

  test.each([
    ['<r xml:space="preserve"><c> a </c></r>', '<c> a </c>', true],
    ['<r xml:space="preserve"><c>a</c></r>', '<c> a </c>', false],
    ['<r><c xml:space="preserve"> a </c></r>', '<c> a </c>', true],
    ['<r><p xml:space="preserve"><c>b</c></p><c>a</c></r>', '<c> a </c>', true],
    ['<r xml:space="preserve"><c><a/><b/></c></r>', '<c><a/> <b/></c>', false],
    ['<r xml:space="preserve"><c><a/></c></r>', '<c>\n  <a/>\n</c>', true],
  ])('%s contains %j under the xml:space of its place: %s', (received, fragment, verdict) => {
    expect(contains(received, fragment, { ignoreWhitespace: true })).toBe(verdict);
  });

  test.each([
    ['/a', '<b/>'],
    ['/b', '<a/>'],
  ])('ignoring %s at the edge of a fragment leaves no blank', (ignore, rest) => {
    expect(similar(rest, '<a/>\n<b/>', { fragments: true, ignore })).toBe(true);
  });
});
