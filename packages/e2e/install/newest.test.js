// What a new user gets today: the newest Node, npm, runners and TypeScript.
import { jest, OPTIONAL, project, tsc, withNpm } from './projects.js';

const { shellFor, testGoldenFiles } = project(
  'newest',
  ['all-in-one'],
  [...OPTIONAL, 'jest@30', '@types/jest@30', 'vitest@5', 'mocha', 'chai', '@types/chai', 'typescript', '@types/node'],
  withNpm[12],
);
const inProject = shellFor('all-in-one');

test('this is Node 26 or later, with npm 12', () => {
  expect(Number(/\d+/.exec(inProject('node --version')))).toBeGreaterThanOrEqual(26);
  expect(inProject('npm --version')).toMatch(/^12\./m);
});
test('Jest', () => inProject(jest('jest.cjs')));
test.each(['forks', 'threads', 'vmForks', 'vmThreads'])('Vitest in the pool %s', (pool) =>
  inProject(`vitest run vitest.test.mts --pool=${pool}`),
);
test('Mocha with Chai', () => inProject('mocha --timeout 0 chai.mjs'));
test('node:test with assertXml', () => inProject('node --test node-test.mjs'));
test.each([
  ['jest,node', 'jest-ambient.ts'],
  ['node', 'vitest.test.mts vitest-promises.mts'],
  ['node', 'chai-types.mts'],
])('types, with %s in %s', (types, files) =>
  inProject(tsc('nodenext', types, `${files} --skipLibCheck --ignoreConfig`)),
);

describe('golden files in Vitest', () => testGoldenFiles('vitest', { knowsCaller: true }));
