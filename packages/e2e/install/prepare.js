// Runs once before all install tests. It packs what would be published, and gets the newest Node and npm.
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { repository, succeed } from '../shell.js';
import { PACKAGES } from './package-names.js';

/** The folder with the `node` command of Node 26 or later. */
function newestNode(scratch) {
  if (process.env.NEWEST_NODE) return dirname(resolve(process.env.NEWEST_NODE));
  const prefix = join(scratch, 'node');
  try {
    succeed(['micromamba', 'create', '--yes', '--prefix', prefix, '--channel', 'conda-forge', 'nodejs>=26'], scratch);
  } catch (cause) {
    throw new Error('These tests need Node 26. Install micromamba, or set NEWEST_NODE to its node command.', { cause });
  }
  return join(prefix, 'bin');
}

/** The folder with the commands of one major version of npm. */
function npm(major, scratch) {
  const folder = join(scratch, `npm-${major}`);
  mkdirSync(folder);
  succeed(['npm', 'install', '--prefix', folder, '--no-audit', '--no-fund', `npm@${major}`], folder);
  return join(folder, 'node_modules/.bin');
}

export default function prepare({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'xml-expect-'));
  succeed(['npm', 'run', 'tarball'], repository);
  cpSync(join(repository, 'xml-expect.tgz'), join(scratch, 'xml-expect.tgz'));
  for (const name of PACKAGES)
    succeed(
      ['npx', '--yes', 'pnpm@10.34.9', 'pack', '--out', join(scratch, `${name}.tgz`)],
      join(repository, 'packages', name),
    );
  const node = newestNode(scratch);
  const pathWith = (major) => ({ PATH: [npm(major, scratch), node, process.env.PATH].join(delimiter) });
  provide('scratch', scratch);
  provide('withNpm', { 10: {}, 11: pathWith(11), 12: pathWith(12) });
  return () => rmSync(scratch, { recursive: true, force: true });
}
