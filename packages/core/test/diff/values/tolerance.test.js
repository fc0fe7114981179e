import { identical } from '../../support.js';

test.each([
  ['1.0', '1.00', 0, true],
  ['1e3', '1000', 0, true],
  ['0.1000000000000000000001', '0.1', 0, false],
  ['9007199254740993', '9007199254740992', 0, false],
  ['1.1', '1.0', 0.1, true],
  ['1.1000001', '1.0', 0.1, false],
  ['0', ' ', 1, false],
  ['16', '0x10', 1, false],
  ['1e999999999', '2e999999999', 1, false],
])('numericTolerance: %s against %s within %d is %s', (expected, received, numericTolerance, passes) => {
  expect(identical(`<a>${expected}</a>`, `<a>${received}</a>`, { numericTolerance })).toBe(passes);
  expect(identical(`<a k="${expected}"/>`, `<a k="${received}"/>`, { numericTolerance })).toBe(passes);
});
