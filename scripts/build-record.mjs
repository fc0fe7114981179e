// Remembers what each package was last built from, so that a build with nothing to do takes no time.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const repository = fileURLToPath(new URL('..', import.meta.url));
const recordOf = (/** @type {string} */ name) => join(repository, 'node_modules/.cache/xml-expect-builds', name);

/** The hash of the names and the content of these files, and of all files in these folders. */
function hashOf(/** @type {string[]} */ paths) {
  const hash = createHash('sha256');
  const pending = paths.filter(existsSync);
  for (const path of pending) {
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path));
    else for (const name of readdirSync(path).sort()) pending.push(join(path, name));
  }
  return hash.digest('hex');
}

const inPackages = readdirSync(join(repository, 'packages')).flatMap((name) =>
  ['src', 'package.json'].map((path) => join('packages', name, path)),
);
const inputs = hashOf(
  [...inPackages, 'scripts', 'package.json', 'pnpm-lock.yaml', 'tsconfig.json', 'LICENSE'].map((path) =>
    join(repository, path),
  ),
);

// The output counts too, so that a dist/ that was removed or edited is built again.
const stateOf = (/** @type {string} */ folder) => inputs + hashOf([join(folder, 'dist')]);

export function isBuilt(/** @type {string} */ name, /** @type {string} */ folder) {
  return existsSync(recordOf(name)) && readFileSync(recordOf(name), 'utf8') === stateOf(folder);
}

export function recordBuild(/** @type {string} */ name, /** @type {string} */ folder) {
  mkdirSync(dirname(recordOf(name)), { recursive: true });
  writeFileSync(recordOf(name), stateOf(folder));
}
