import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository, run, succeed } from '../shell.js';
import { scratch, withNpm } from './projects.js';
import { installByManual, walkThrough } from './walk-through.js';

const WAYS = ['the tarball', 'the git URL'];

function expectCleanInstall(folder, environment) {
  succeed(['npm', 'ci', '--no-audit'], folder, environment);
  succeed(['node', '-e', "require('xml-expect').assertXml('<a/>').hasXPath('/a')"], folder, environment);
  writeFileSync(join(folder, 'a.xml'), '<a n="1"/>');
  const compared = run(['sh', '-c', `echo '<a n="2"/>' | npx xml-expect diff a.xml -`], folder, environment);
  expect(compared).toMatchObject({ status: 1, stdout: expect.stringContaining("'1' but was '2'") });
  const workbook = join(repository, 'test-fixtures/archives/report.xlsx');
  expect(succeed(['npx', 'xml-expect', 'format', workbook], folder, environment)).toContain('<B>Oslo</B>');
}

test.each([
  ['Vitest', WAYS[0]],
  ['Jest', WAYS[1]],
  ['Mocha', WAYS[0]],
])('on the newest Node and npm, Getting started and the README can be followed with %s, from %s', (runner, way) => {
  const folder = join(scratch, `walk-${runner}`);
  installByManual(WAYS.indexOf(way), folder, withNpm[12]);
  expectCleanInstall(folder, withNpm[12]);
  walkThrough(runner, folder, withNpm[12]);
});

test.each([
  [10, WAYS[0]],
  [10, WAYS[1]],
  [11, WAYS[0]],
])('npm %d installs from %s, and again with npm ci', (major, way) => {
  const folder = join(scratch, `npm-${major}-${WAYS.indexOf(way)}`);
  installByManual(WAYS.indexOf(way), folder, withNpm[major]);
  expectCleanInstall(folder, withNpm[major]);
});
