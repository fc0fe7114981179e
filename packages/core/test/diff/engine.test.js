import { repeat, similar } from '../support.js';

test('the remembered verdict on two large records does not answer for two others', () => {
  // The tolerance makes the pairing try each record against each, and the difference comes last.
  const record = (last, zero) => `<r>${repeat(100, () => `<v>${zero}</v>`)}<v>${last}</v></r>`;
  const list = (zero, ...lasts) => `<l>${lasts.map((last) => record(last, zero)).join('')}</l>`;
  const options = { ignoreChildNodesOrder: true, numericTolerance: 0 };
  expect(similar(list('0', 1, 2), list('0.0', 3, 1), options)).toBe(false);
  expect(similar(list('0', 1, 2), list('0.0', 2, 1), options)).toBe(true);
  expect(similar(list('0', 1, 2), list('0.0', 1, 1), options)).toBe(false);
});
