// Installs what would be published into fresh folders, and uses it there. Each file in project/ makes
// a passing assertion and a failing one, and passes only if the second gives its report.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findChromium } from '../browser/chromium.js';
import { testGoldenFilesIn } from '../golden-in-runners.js';
import { GOLDEN_COMMANDS, liveThrough } from '../golden-life.js';
import { repository, run, succeed } from '../shell.js';
import { testEditorIn } from './editor.js';
import { walkThrough } from './walk-through.js';

const PACKAGES = ['core', 'matchers', 'jest', 'vitest', 'chai', 'schema', 'xslt'];
const TYPESCRIPT = ['typescript@5.9.3', '@types/node@20'];
const OPTIONAL = ['libxml2-wasm@0.7', 'saxon-js@2'];
const { version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'xml-expect-'));
const tarball = (name) => join(scratch, `xml-expect${name && `-${name}`}-${version}.tgz`);
const packed = PACKAGES.map(tarball);

beforeAll(() => {
  const pack = ['npx', '--yes', 'pnpm@10.34.9', 'pack', '--pack-destination', scratch];
  for (const name of ['', ...PACKAGES]) succeed(pack, name ? join(repository, 'packages', name) : repository);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Sets up a project before the tests of a suite, and returns a way to run commands in it. */
function project(name, dependencies, rename = String) {
  const folder = join(scratch, name);
  beforeAll(() => {
    const template = join(repository, 'packages/e2e/install/project');
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    for (const file of readdirSync(template))
      writeFileSync(join(folder, file), rename(readFileSync(join(template, file), 'utf8')));
    succeed(['npm', 'install', '--save-dev', '--no-audit', '--no-fund', ...dependencies], folder);
  });
  return (command, variables) => succeed(command.split(' '), folder, { NO_COLOR: '1', ...variables });
}

/** The runners keep their update mode in a private field, so each supported version is run. */
function testGoldenFile(name, runner) {
  test('the life of a golden file', () => {
    const folder = join(scratch, name);
    cpSync(join(repository, 'packages/e2e/test/golden'), join(folder, 'golden'), { recursive: true });
    const runWith = (variables, ...flags) => run([runner, ...GOLDEN_COMMANDS[runner], ...flags], folder, variables);
    liveThrough(join(folder, 'golden'), runWith, true);
  });
  // The newest versions have been through these tests already.
  if (name === 'jest-29' || name === 'vitest-3')
    testGoldenFilesIn(runner, join(scratch, name), join(scratch, name, 'node_modules/.bin'));
}

const tsc = (module, types, files) =>
  `tsc --noEmit --strict --target es2022 --module ${module} --types ${types} ${files}`;
const jest = (file) => `jest --testRegex ${file}$`;

describe.each(['', ...PACKAGES])('the packed package "%s"', (name) => {
  test('has a manifest that is fit to publish', () => {
    const manifest = JSON.parse(succeed(['tar', '-xzOf', tarball(name), 'package/package.json'], scratch));
    expect(manifest.version).toBe(version);
    expect(manifest.scripts?.prepare).toBeUndefined();
    if (name) expect(manifest.publishConfig).toEqual({ access: 'public' });
    const ours = Object.entries(manifest.dependencies).filter(([dependency]) => dependency.startsWith('@xml-expect/'));
    expect(ours.filter(([, range]) => range !== version)).toEqual([]);
  });

  test('passes publint and arethetypeswrong', () => {
    succeed(['publint', 'run', '--strict', tarball(name)], repository);
    // Vitest cannot be required, so the entries for it are ES modules alone.
    const esmOnly = { '': ['./vitest', './schema/vitest'], vitest: ['.'], schema: ['./vitest'] }[name];
    if (esmOnly) succeed(['attw', tarball(name), '--profile', 'esm-only'], repository);
    if (name !== 'vitest')
      succeed(['attw', tarball(name), ...(esmOnly ? ['--exclude-entrypoints', ...esmOnly] : [])], repository);
  });
});

describe.each([29, 30])('Jest %d', (major) => {
  const inProject = project(`jest-${major}`, [
    ...packed,
    ...OPTIONAL,
    ...TYPESCRIPT,
    `jest@${major}`,
    `@types/jest@${major}`,
    'ts-jest@29',
  ]);

  testGoldenFile(`jest-${major}`, 'jest');
  test('CommonJS', () => inProject(jest('jest.cjs')));
  test('ES modules', () =>
    inProject(`${jest('jest.mjs')} --injectGlobals=false`, { NODE_OPTIONS: '--experimental-vm-modules' }));
  test('TypeScript through ts-jest', () => inProject(`${jest('jest-[a-z]+.ts')} --preset ts-jest`));
  test.each(['commonjs', 'node16'])('types, with module: %s', (module) => {
    inProject(tsc(module, 'jest,node', 'jest-ambient.ts --skipLibCheck'));
    inProject(tsc(module, 'node', 'jest-imported.ts --skipLibCheck'));
  });
});

describe.each([3, 4])('Vitest %d', (major) => {
  const inProject = project(`vitest-${major}`, [...packed, ...OPTIONAL, ...TYPESCRIPT, `vitest@${major}`]);

  testGoldenFile(`vitest-${major}`, 'vitest');
  test('a run', () => inProject('vitest run vitest.test.mts'));
  test('types', () => inProject(tsc('nodenext', 'node', 'vitest.test.mts --skipLibCheck')));
});

describe.each([4, 5, 6])('Mocha with Chai %d', (major) => {
  const types = `@types/chai@${Math.min(major, 5)}`;
  const inProject = project(`chai-${major}`, [...packed, ...TYPESCRIPT, 'mocha@11', `chai@${major}`, types]);

  test('a run', () => inProject('mocha chai.mjs'));
  test('types', () => inProject(tsc('nodenext', 'node', 'chai-types.mts')));
});

describe('other runners', () => {
  const others = ['expect@30', '@playwright/test@1', '@xmldom/xmldom@0.9', 'bun@1.5'];
  const inProject = project('others', [...packed, ...TYPESCRIPT, ...others]);

  test('node:test with assertXml', () => inProject('node --test node-test.mjs'));
  test('standalone expect', () => inProject('node --test standalone.mjs'));
  test('types, for standalone expect', () => inProject(tsc('nodenext', 'node', 'standalone-types.mts --skipLibCheck')));
  test('Bun', () => inProject('bun test ./bun.test.mjs'));
  test('Playwright Test', () => inProject('playwright test playwright.spec.ts'));
  test('types, with DOM nodes of every kind', () =>
    inProject(tsc('nodenext', 'node', 'input-types.mts playwright.spec.ts')));
  test('a missing optional peer is named', () => inProject('node --test without-peers.mjs'));
});

describe('beside xmldom 0.8', () => {
  const inProject = project('xmldom-0.8', [tarball('core'), ...TYPESCRIPT, '@xmldom/xmldom@0.8']);

  test('types', () => inProject(tsc('nodenext', 'node', 'old-xmldom-types.mts')));
});

const asSubpaths = (text) =>
  text.replaceAll('@xml-expect/core', 'xml-expect').replaceAll('@xml-expect/', 'xml-expect/');

describe.each([
  ['the separate packages', packed, String],
  ['the all-in-one package', [tarball('')], asSubpaths],
])('beyond plain Node, %s', (name, sources, rename) => {
  const tools = ['vitest@4.1.12', '@vitest/browser-playwright@4.1.12', 'playwright@1', 'esbuild@0.27'];
  const inProject = project(name, [...sources, ...tools, 'jest@30', 'jest-environment-jsdom@30'], rename);

  test("Vitest's browser mode", () =>
    inProject('vitest run --config browser.config.mjs', { CHROMIUM: findChromium() }));
  test("Vitest's jsdom", () => inProject('vitest run jsdom.test.mjs --globals --environment jsdom'));
  test("Jest's jsdom, with ES modules", () =>
    inProject(`${jest('jsdom.test.mjs')} --env jsdom`, { NODE_OPTIONS: '--experimental-vm-modules' }));
  test.each(['esm', 'cjs'])('a minified bundle as %s, away from node_modules', (format) => {
    const file = format === 'esm' ? 'bundle.mjs' : 'bundle.cjs';
    inProject(`esbuild bundled.mjs --bundle --minify --platform=node --format=${format} --outfile=../${file}`);
    succeed([process.execPath, file], scratch);
  });
});

describe.each([
  ['packed', tarball('')],
  ['from git', `git+${pathToFileURL(repository)}`],
])('the all-in-one package, %s', (name, source) => {
  const runners = ['jest@30', '@types/jest@30', 'vitest@4', 'mocha@11', 'chai@6'];
  const inProject = project(name, [source, ...OPTIONAL, ...TYPESCRIPT, ...runners], asSubpaths);

  test.each([jest('jest.cjs'), 'vitest run vitest.test.mts', 'mocha chai.mjs', 'node --test node-test.mjs'])(
    '%s',
    (command) => inProject(command),
  );
  testEditorIn(join(scratch, name));
  test('the command', () => expect(inProject('xml-expect --help')).toContain('Usage: xml-expect unused'));
  test('types', () => {
    inProject(tsc('commonjs', 'jest,node', 'jest-ambient.ts --skipLibCheck'));
    inProject(tsc('nodenext', 'node', 'vitest.test.mts chai-types.mts --skipLibCheck'));
  });
});

test.each([
  ['Vitest', 'the tarball', tarball('')],
  ['Jest', 'the git URL', `git+${pathToFileURL(repository)}`],
])('the getting-started page and the README can be followed with %s, from %s', (runner, _, source) => {
  walkThrough(runner, join(scratch, `walk-${runner}`), source);
});
