// What it costs to load us and make a few usual assertions. A suite pays that once for each test file.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median, milliseconds } from './timing';

const repository = fileURLToPath(new URL('../../..', import.meta.url));
const PASSING = `expect('<a n="1"><b/></a>').toBeSimilarXml('<a n="2"><b></b></a>', { ignore: '/a/@n' });
  expect('<a n="1"><b/></a>').toHaveXPathValue('/a/@n', 1);`;
const TEST_FILES = 100;

/** A project in which our packages are installed as copies, since Vitest would transform a linked package like source. */
function createProject(runner: string): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'xml-expect-bench-')));
  const link = (name: string, from: string) => {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(repository, from, 'node_modules', name)), join(folder, 'node_modules', name));
  };
  for (const name of ['core', 'matchers', runner]) {
    for (const part of ['dist', 'package.json']) {
      cpSync(join(repository, 'packages', name, part), join(folder, 'node_modules/@xml-expect', name, part), {
        recursive: true,
      });
    }
  }
  const { dependencies } = createRequire(repository)('./packages/core/package.json');
  for (const name of Object.keys(dependencies)) link(name, 'packages/core');
  link(runner, '.');
  writeFileSync(join(folder, 'package.json'), '{}');
  return folder;
}

/** The time for each file in a real run of trivial test files, one after the other: with us, and without. */
export function timesPerFile(runner: 'jest' | 'vitest'): number[] {
  const folder = createProject(runner);
  const commandFor = (name: string, assertion: string, setup: string[]) => {
    mkdirSync(join(folder, name));
    for (let index = 0; index < TEST_FILES; index++)
      writeFileSync(join(folder, name, `${index}.test.js`), `test('it', () => { ${assertion} });`);
    const config =
      runner === 'jest'
        ? { roots: [name], setupFilesAfterEnv: setup }
        : { test: { dir: name, globals: true, setupFiles: setup } };
    writeFileSync(join(folder, `${name}.config.mjs`), `export default ${JSON.stringify(config)};`);
    const start = runner === 'jest' ? ['node_modules/jest/bin/jest.js'] : ['node_modules/vitest/vitest.mjs', 'run'];
    return [...start, '--config', `${name}.config.mjs`, '--maxWorkers=1'];
  };
  try {
    const commands = [
      commandFor('with', PASSING, [`@xml-expect/${runner}`]),
      commandFor('without', 'expect(1).toBe(1);', []),
    ];
    const time = (command: string[]) =>
      milliseconds(() => execFileSync(process.execPath, command, { cwd: folder, stdio: 'pipe' }));
    const rounds = Array.from({ length: 3 }, () => commands.map(time));
    return commands.map((_, index) => median(rounds.map((round) => round[index] as number)) / TEST_FILES);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
