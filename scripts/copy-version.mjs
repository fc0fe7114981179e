// Gives each public package the version of the root's package.json. `npm version` runs this before it commits.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const manifestIn = (/** @type {string} */ folder) => new URL(`../${folder}/package.json`, import.meta.url);
const { version } = JSON.parse(readFileSync(manifestIn('.'), 'utf8'));

for (const name of readdirSync(new URL('../packages', import.meta.url))) {
  const file = manifestIn(`packages/${name}`);
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  if (!manifest.private) writeFileSync(file, `${JSON.stringify({ ...manifest, version }, null, 2)}\n`);
}
