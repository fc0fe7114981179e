import { OPTIONAL, project } from './projects.js';

const inProject = project('leaks', ['all-in-one'], [OPTIONAL[0]]).shellFor('all-in-one');

test('validating leaks no memory over thousands of calls', () => {
  // Leaked, the documents alone would take more than 500 MB.
  expect(Number(inProject('node --expose-gc memory-growth.mjs'))).toBeLessThan(100e6);
});
