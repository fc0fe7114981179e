// Puts the all-in-one package where the tests in this folder find it, as an install would. A link would not do: the
// runners follow links, and treat what lies outside node_modules as the user's own code.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../shell.js';

export default function installRoot() {
  const installed = join(repository, 'packages/e2e/test/node_modules/xml-expect');
  rmSync(installed, { recursive: true, force: true });
  for (const name of ['package.json', 'dist'])
    cpSync(join(repository, name), join(installed, name), { recursive: true });
}
