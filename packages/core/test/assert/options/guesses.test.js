import { messageOf, similar } from '../../support.js';

describe('errors that lead somewhere', () => {
  test.each([
    ['strict', 'toBeIdenticalXml'],
    ['exact', 'It is for toContainXml'],
    ['ignoreOrder', 'ignoreFieldOrder: true'],
    ['ignoreAttributes', "ignore: '//@*'"],
    ['ignoreCase', 'compareAs'],
    ['trim', 'ignoreWhitespace'],
    ['tolerance', 'numericTolerance'],
    ['ignoreComment', "Did you mean 'ignoreComments'?"],
  ])('the option %s', (name, advice) => {
    expect(messageOf(() => similar('<a/>', '<a/>', { [name]: true }))).toContain(advice);
  });

  test('a name that is like none gets no suggestion', () => {
    expect(messageOf(() => similar('<a/>', '<a/>', { deep: true }))).toBe("Unknown option 'deep'.");
  });

  test('an object that is not XML has its keys named', () => {
    expect(messageOf(() => similar('<a/>', { status: 200, data: '<a/>' }))).toMatch(
      /an object with the keys status, data\. Its 'data' holds XML, so pass that\.$/,
    );
  });
});
