import { spawn } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratchProject, testGoldenFilesIn } from '../golden-in-runners.js';
import { GOLDEN_COMMANDS, liveThrough } from '../golden-life.js';
import { repository, run } from '../shell.js';

const folder = join(repository, 'packages/e2e/test');

test.each(Object.entries(GOLDEN_COMMANDS))('the life of a golden file in %s', (name, values) => {
  const command = [join(repository, 'node_modules/.bin', name), ...values];
  liveThrough(
    join(folder, 'golden'),
    (variables, ...flags) => run([...command, ...flags], folder, variables),
    name !== 'mocha',
  );
});

const [e2e, binaries] = [join(repository, 'packages/e2e'), join(repository, 'node_modules/.bin')];

describe.each(['jest', 'vitest'])('in %s', (name) => testGoldenFilesIn(name, e2e, binaries, { knowsLastPoll: true }));

test('in watch mode, what an earlier run passed with does not stand in the way', async () => {
  const source = `import '@xml-expect/vitest'; import { test, expect } from 'vitest'; import { xml } from './xml.mjs';
    test('t', () => expect(xml).toMatchXmlFile('a.xml'));`;
  const files = { 'a.test.mjs': source, 'b.test.mjs': source, 'xml.mjs': "export const xml = '<a/>';" };
  const project = scratchProject(e2e, { ...files, 'vitest.config.mjs': 'export default {};' });
  const env = { PATH: process.env.PATH, NO_COLOR: '1' };
  const watcher = spawn(join(binaries, 'vitest'), ['--watch', '-u'], { cwd: project.folder, env });
  onTestFinished(() => watcher.kill());
  let output = '';
  watcher.stdout.on('data', (text) => (output += text));
  const runsEnded = () => output.split(/Waiting for file changes|Watching for file changes/).length - 1;
  await expect.poll(runsEnded, { timeout: 60_000 }).toBe(1);
  project.write('xml.mjs', "export const xml = '<b/>';");
  await expect.poll(runsEnded, { timeout: 60_000 }).toBe(2);
  expect([output.includes('failed'), project.read('a.xml')], output).toEqual([false, '<b/>\n']);
});

describe('in Playwright Test', () => {
  const HEAD = `import { expect as base, test } from 'playwright/test'; import { matchers } from '@xml-expect/matchers';
    const expect = base.extend(matchers);`;
  const projectWith = (body, files) => {
    const project = scratchProject(e2e, { 'tests/a.spec.mjs': HEAD + body, ...files });
    return {
      ...project,
      test: (variables, ...flags) => project.run([join(binaries, 'playwright'), 'test', ...flags], variables),
    };
  };

  test('files are beside the test, and --update-snapshots updates them', () => {
    const body =
      "test('t', () => { for (const file of ['a.xml', 'old.xml']) expect(process.env.XML).toMatchXmlFile(file); });";
    const project = projectWith(body, { 'old.xml': '<a/>' });
    expect(project.test({ XML: '<a/>', CI: '1' }).output).toContain('does not exist');
    expect(project.test({ XML: '<a/>' }).status).toBe(0);
    expect(project.test({ XML: '<b/>' }).output).toContain('with --update-snapshots');
    expect(project.test({ XML: '<b/>' }, '--update-snapshots').status).toBe(0);
    expect(['tests/a.xml', 'old.xml', 'tests/old.xml'].map(project.read)).toEqual(['<b/>\n', '<b/>', undefined]);
  });

  test('a failing test, polling and a failed attempt leave a right file alone', () => {
    const project = projectWith(
      `test.fail('f', () => expect('<wrong/>').toMatchXmlFile('a.xml'));
      test('p', async () => { let count = 0; await expect.poll(() => count++ ? '<a/>' : '<wrong/>').toMatchXmlFile('b.xml'); });
      test('r', ({}, { retry }) => { expect(retry ? '<a/>' : '<wrong/>').toMatchXmlFile('c.xml'); expect(retry).toBe(1); });`,
      Object.fromEntries(['a', 'b', 'c'].map((name) => [`tests/${name}.xml`, '<a  />'])),
    );
    const { status, output } = project.test({}, '--update-snapshots', '--retries=1');
    expect([status, ...['a', 'b', 'c'].map((name) => project.read(`tests/${name}.xml`))], output).toEqual([
      0,
      '<a  />',
      '<a  />',
      '<a  />',
    ]);
  });
});

describe('without a runner', () => {
  const UPDATE = { XML_EXPECT_UPDATE: '1' };
  const asserting = (xml, file) => `require('@xml-expect/core').assertXml('${xml}').matchesFile('${file}');`;

  test.each([
    [2, '<b/>', ''],
    [99, '<a/>', 'Another program may have it open'],
  ])('a file that is busy for %d tries', (tries, content, message) => {
    const busy = `const fs = require('node:fs'); const { renameSync } = fs; let left = ${tries};
      fs.renameSync = (from, to) => {
        if (to.endsWith('a.xml') && left-- > 0) throw Object.assign(new Error('busy'), { code: 'EPERM' });
        renameSync(from, to);
      };`;
    const project = scratchProject(e2e, { 'a.xml': '<a/>' });
    const { output } = project.run([process.execPath, '-e', busy + asserting('<b/>', 'a.xml')], UPDATE);
    expect([project.read('a.xml'), output]).toEqual([content, expect.stringContaining(message)]);
  });

  test('two names for one file count as one, also in two processes of node:test', () => {
    const files = {
      'a.xml': '<a/>',
      'a.test.cjs': asserting('<a/>', 'a.xml'),
      'b.test.cjs': asserting('<b/>', 'link.xml'),
    };
    const project = scratchProject(e2e, files);
    symlinkSync('a.xml', join(project.folder, 'link.xml'));
    expect(project.run([process.execPath, '--test'], UPDATE).output).toContain('Another assertion in this run');
  });
});
