import { changesOf, repeat } from '../support.js';

test('in a long reversed list, each element but one has moved', () => {
  const list = (order) => `<r>${repeat(2000, (index) => `<i>${order(index)}</i>`)}</r>`;
  expect(
    changesOf(
      list(Number),
      list((index) => 1999 - index),
    ),
  ).toHaveLength(1999);
});
