import { changesOf, repeat } from '../support.js';

test('a long reversed list is aligned without a quadratic search', () => {
  const list = (order) => `<r>${repeat(2000, (index) => `<i>${order(index)}</i>`)}</r>`;
  expect(
    changesOf(
      list(Number),
      list((index) => 1999 - index),
    ),
  ).toHaveLength(1999);
});
