// The versions that we develop with, and the runners and environments that only this file tries.
import { join } from 'node:path';
import { findChromium } from '../browser/chromium.js';
import { succeed } from '../shell.js';
import { testEditorIn } from './editor.js';
import {
  BOTH_FORMS,
  jest,
  OPTIONAL,
  project,
  scratch,
  TYPESCRIPT,
  testChai,
  testJest,
  testVitest,
  tsc,
} from './projects.js';

const { folder, shellFor } = project('current', BOTH_FORMS, [
  ...OPTIONAL,
  ...TYPESCRIPT,
  ...['jest@30', '@types/jest@30', 'ts-jest@29', 'jest-environment-jsdom@30'],
  ...['vitest@4.1.12', '@vitest/browser-playwright@4.1.12', 'playwright@1', '@playwright/test@1'],
  ...['mocha@11', 'chai@6', '@types/chai@5', 'expect@30', '@xmldom/xmldom@0.9', 'bun@1.5', 'esbuild@0.27'],
]);

describe.each(BOTH_FORMS)('%s', (form) => {
  const inProject = shellFor(form);

  testJest(inProject);
  testVitest(inProject);
  testChai(inProject);
  test('node:test with assertXml', () => inProject('node --test node-test.mjs'));
  test('standalone expect', () => inProject('node --test standalone.mjs'));
  test('types, for standalone expect', () => inProject(tsc('nodenext', 'node', 'standalone-types.mts --skipLibCheck')));
  test('Bun', () => inProject('bun test ./bun.test.mjs'));
  test('Playwright Test', () => inProject('playwright test playwright.spec.ts'));
  test('types, with DOM nodes of every kind', () =>
    inProject(tsc('nodenext', 'node', 'input-types.mts playwright.spec.ts')));
  test("Vitest's browser mode", () =>
    inProject('vitest run --config browser.config.mjs', { CHROMIUM: findChromium() }));
  test("Vitest's jsdom", () => inProject('vitest run jsdom.test.mjs --globals --environment jsdom'));
  test("Jest's jsdom, with ES modules", () =>
    inProject(`${jest('jsdom.test.mjs')} --env jsdom`, { NODE_OPTIONS: '--experimental-vm-modules' }));

  describe.each([
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ])('a bundle as %s', (format, extension) => {
    const bundling = `esbuild --bundle --minify --platform=node --format=${format}`;

    test('runs away from node_modules', () => {
      const file = join(scratch, `${form}.${extension}`);
      inProject(`${bundling} bundled.mjs --outfile=${file}`);
      succeed([process.execPath, file], scratch);
    });

    test('validates once our package is left external, as the error says', () => {
      const validate = (...flags) => {
        inProject([bundling, `bundled-schema.mjs --outfile=out.${extension}`, ...flags].join(' '));
        return inProject(`node out.${extension}`);
      };
      const flag = form === 'separate' ? '--external:@xml-expect/*' : '--external:xml-expect';
      expect(() => validate()).toThrow(flag);
      expect(validate(flag)).toBe('true\n');
    });
  });

  test('the command', () => {
    const script = form === 'separate' ? '@xml-expect/core/bin.js' : '.bin/xml-expect';
    expect(inProject(`node ../node_modules/${script} --help`)).toContain('Usage: xml-expect unused');
  });
});

testEditorIn(folder);
