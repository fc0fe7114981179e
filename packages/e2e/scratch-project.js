import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from './shell.js';

/** A scratch project under `parent`, whose node_modules it uses. `files` maps paths to their content. */
export function scratchProject(parent, files, environment = {}) {
  const folder = mkdtempSync(join(parent, 'scratch-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (path, content) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  for (const file of Object.entries({ 'package.json': '{}', 'tmp/.keep': '', ...files })) write(...file);
  const read = (path) => (existsSync(join(folder, path)) ? readFileSync(join(folder, path), 'utf8') : undefined);
  const variables = { NO_COLOR: '1', TMPDIR: join(folder, 'tmp'), ...environment };
  return { folder, read, write, run: (command, more) => run(command, folder, { ...variables, ...more }) };
}
