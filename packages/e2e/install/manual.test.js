import { join } from 'node:path';
import { succeed } from '../shell.js';
import { scratch, withNpm } from './projects.js';
import { installByReadme, walkThrough } from './walk-through.js';

const WAYS = ['the tarball', 'the git URL'];

function expectCleanInstall(folder, environment) {
  succeed(['npm', 'ci', '--no-audit'], folder, environment);
  succeed(['node', '-e', "require('xml-expect').assertXml('<a/>').hasXPath('/a')"], folder, environment);
}

test.each([
  ['Vitest', WAYS[0]],
  ['Jest', WAYS[1]],
])('on the newest Node and npm, Getting started and the README can be followed with %s, from %s', (runner, way) => {
  const folder = join(scratch, `walk-${runner}`);
  installByReadme(WAYS.indexOf(way), folder, withNpm[12]);
  expectCleanInstall(folder, withNpm[12]);
  walkThrough(runner, folder, withNpm[12]);
});

test.each([
  [10, WAYS[0]],
  [10, WAYS[1]],
  [11, WAYS[0]],
])('npm %d installs from %s, and again with npm ci', (major, way) => {
  const folder = join(scratch, `npm-${major}-${WAYS.indexOf(way)}`);
  installByReadme(WAYS.indexOf(way), folder, withNpm[major]);
  expectCleanInstall(folder, withNpm[major]);
});
