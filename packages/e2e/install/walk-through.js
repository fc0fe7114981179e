// Follows the getting-started page and the README in an empty folder, word for word.
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository, run, succeed } from '../shell.js';

const blocksOf = (text) =>
  [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({ language, code }));
const page = (name) => readFileSync(join(repository, name), 'utf8');

/** Saves a block to the file that its first line names. */
function save(folder, code) {
  const [, appends, name] = /^\/\/ (at the end of )?(\S+)\n/.exec(code);
  (appends ? appendFileSync : writeFileSync)(join(folder, name), code);
  return name;
}

/** A block with the changes that its comments ask for in Jest. */
const forJest = (code) =>
  code.replace(/.*in Jest: leave this line out\n/g, '').replace(/'[^']*'; \/\/ in Jest: (.*)/g, '$1;');

/** Makes a project, and runs one of the README's two blocks of install commands: 0 for the tarball, 1 for the git URL. */
export function installByReadme(way, folder, environment) {
  const { code } = blocksOf(page('README.md')).filter(({ language }) => language === 'sh')[way];
  mkdirSync(folder);
  succeed(['npm', 'init', '-y'], folder, environment);
  // The tarball is made once, by the README's command, before all tests.
  const commands = code.replace(/^npm --prefix \S+ run tarball\n/m, '').replaceAll('/path/to/xml-expect', repository);
  succeed(['sh', '-ec', commands], folder, environment);
}

export function walkThrough(runner, folder, environment) {
  const other = runner === 'Jest' ? 'Vitest' : 'Jest';
  const text = page('docs/getting-started.md').replace(new RegExp(`^### ${other}\n.*?(?=^##)`, 'ms'), '');
  const command = /Run the tests with `(.*?)`/.exec(text)[1].split(' ');
  const runTests = (...flags) => run([...command, ...flags], folder, { NO_COLOR: '1', ...environment });
  const expectPass = (...flags) => expect(runTests(...flags)).toMatchObject({ status: 0 });
  const saveForRunner = (code) => save(folder, runner === 'Jest' ? forJest(code) : code);
  const checkTypes = () => succeed(/check the types with `(.*?)`/.exec(text)[1].split(' '), folder, environment);

  const golden = join(folder, 'golden/feed.xml');
  const blocks = blocksOf(text);
  for (const [index, { language, code }] of blocks.entries()) {
    if (language === 'sh') succeed(code.trim().split(' '), folder, environment);
    if (language === 'ts' && saveForRunner(code).endsWith('.test.ts') && blocks[index + 1]?.language !== 'text')
      expectPass();
    if (language === 'text') {
      const output = runTests().output.replace(/but was '[\d-]+T[\d:.]+Z'/, "but was '2026-03-01T09:30:00.000Z'");
      for (const line of code.split('\n')) expect(output).toContain(line.trim());
    }
    if (language === 'xml')
      writeFileSync(
        golden,
        readFileSync(golden, 'utf8').replace(/<updated>.*<\/updated>/, () => code.trim()),
      );
  }
  expectPass();
  writeFileSync(golden, readFileSync(golden, 'utf8').replace('Salt', 'Rum'));
  expectPass('-u');
  expect(readFileSync(golden, 'utf8')).toMatch(/xmlunit\.isDateTime.*Salt/s);
  checkTypes();

  for (const { code } of blocksOf(page('README.md')).filter(({ language }) => language === 'ts')) saveForRunner(code);
  expectPass('order.test.ts');
  checkTypes();
}
