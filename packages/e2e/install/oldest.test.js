// The oldest versions that we promise.
import { BOTH_FORMS, OPTIONAL, project, TYPESCRIPT, testChai, testJest, testVitest, tsc } from './projects.js';

const { shellFor, testGoldenFiles } = project('oldest', BOTH_FORMS, [
  ...OPTIONAL,
  ...TYPESCRIPT,
  ...['jest@29', '@types/jest@29', 'ts-jest@29', 'vitest@3'],
  ...['mocha@11', 'chai@4', '@types/chai@4', '@xmldom/xmldom@0.8'],
]);

describe.each(BOTH_FORMS)('%s', (form) => {
  const inProject = shellFor(form);

  testJest(inProject);
  testVitest(inProject);
  testChai(inProject);
  test('types, beside xmldom 0.8', () => inProject(tsc('nodenext', 'node', 'old-xmldom-types.mts')));
});

describe.each(['jest', 'vitest'])('golden files in %s', (runner) => testGoldenFiles(runner));
