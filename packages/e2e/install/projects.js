// Fresh projects with what would be published. Each file in project/ makes a passing assertion and a failing one, and
// passes only if the second gives its report.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { testGoldenFilesIn } from '../golden-in-runners.js';
import { liveThrough } from '../golden-life.js';
import { repository, succeed } from '../shell.js';
import { PACKAGES } from './package-names.js';

export const scratch = inject('scratch');
/** For each major version of npm, the environment that has it on the PATH. npm 11 and 12 run on the newest Node. */
export const withNpm = inject('withNpm');
export const tarball = (name) => join(scratch, `${name}.tgz`);

export const TYPESCRIPT = ['typescript@5.9.3', '@types/node@20'];
export const OPTIONAL = ['libxml2-wasm@0.7', 'saxon-js@2'];

/** The two forms in which we publish. The files in project/ import the first, and are rewritten for the second. */
const FORMS = {
  'all-in-one': { tarballs: [tarball('xml-expect')], rename: (text) => text },
  separate: {
    tarballs: PACKAGES.map(tarball),
    rename: (text) => text.replace(/'xml-expect(\/[\w/]+)?'/g, (_, entry = '/core') => `'@xml-expect${entry}'`),
  },
};
export const BOTH_FORMS = Object.keys(FORMS);

/** Installs a project before the tests of a file. Each form gets a folder in it, with its own copy of project/. */
export function project(name, forms, dependencies, environment = {}) {
  const folder = join(scratch, name);
  const binaries = join(folder, 'node_modules/.bin');
  const variables = { NO_COLOR: '1', PATH: `${binaries}:${environment.PATH ?? process.env.PATH}` };
  beforeAll(() => {
    const template = join(repository, 'packages/e2e/install/project');
    for (const form of forms) {
      mkdirSync(join(folder, form), { recursive: true });
      writeFileSync(join(folder, form, 'package.json'), '{ "private": true }');
      copyFileSync(join(repository, 'test-fixtures/archives/report.xlsx'), join(folder, form, 'report.xlsx'));
      for (const file of readdirSync(template))
        writeFileSync(join(folder, form, file), FORMS[form].rename(readFileSync(join(template, file), 'utf8')));
    }
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    const ours = forms.flatMap((form) => FORMS[form].tarballs);
    succeed(['npm', 'install', '--save-dev', '--no-audit', '--no-fund', ...ours, ...dependencies], folder, environment);
  });
  return {
    folder,
    /** Returns a function that runs a command in the folder of a form. */
    shellFor: (form) => (command, more) => succeed(command.split(' '), join(folder, form), { ...variables, ...more }),
    /** The runners keep their update mode in a private field, so each supported version is run. */
    testGoldenFiles(runner, traits) {
      test('the life of a golden file', () => liveThrough(runner, folder, binaries, environment));
      testGoldenFilesIn(runner, folder, binaries, { ...traits, environment });
    },
  };
}

export const tsc = (module, types, files) =>
  `tsc --noEmit --strict --target es2022 --module ${module} --types ${types} ${files}`;
export const jest = (file) => `jest --testRegex ${file}$`;

export function testJest(inProject) {
  test('Jest with CommonJS', () => inProject(jest('jest.cjs')));
  test('Jest with ES modules', () =>
    inProject(`${jest('jest.mjs')} --injectGlobals=false`, { NODE_OPTIONS: '--experimental-vm-modules' }));
  test('Jest through ts-jest', () => inProject(`${jest('jest-[a-z]+.ts')} --preset ts-jest`));
  test.each(['commonjs', 'node16'])("Jest's types, with module: %s", (module) => {
    inProject(tsc(module, 'jest,node', 'jest-ambient.ts --skipLibCheck'));
    inProject(tsc(module, 'node', 'jest-imported.ts --skipLibCheck'));
  });
}

export function testVitest(inProject) {
  test('Vitest', () => inProject('vitest run vitest.test.mts'));
  test("Vitest's types", () => inProject(tsc('nodenext', 'node', 'vitest.test.mts --skipLibCheck')));
}

export function testChai(inProject) {
  test('Mocha with Chai', () => inProject('mocha --timeout 0 chai.mjs'));
  test("Chai's types", () => inProject(tsc('nodenext', 'node', 'chai-types.mts')));
}
