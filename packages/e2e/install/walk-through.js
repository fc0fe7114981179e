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

/** `source` is what npm is to install: a tarball, or a git URL. */
export function walkThrough(runner, folder, source) {
  const other = runner === 'Jest' ? 'Vitest' : 'Jest';
  const text = page('docs/getting-started.md').replace(new RegExp(`^### ${other}\n.*?(?=^##)`, 'ms'), '');
  const command = /Run the tests with `(.*?)`/.exec(text)[1].split(' ');
  const runTests = (...flags) => run([...command, ...flags], folder, { NO_COLOR: '1' });
  const expectPass = (...flags) => expect(runTests(...flags)).toMatchObject({ status: 0 });
  mkdirSync(folder);
  succeed(['npm', 'init', '-y'], folder);
  succeed(['npm', 'install', '--save-dev', source], folder);

  const golden = join(folder, 'golden/feed.xml');
  const blocks = blocksOf(text);
  for (const [index, { language, code }] of blocks.entries()) {
    if (language === 'sh') succeed(code.trim().split(' '), folder);
    if (language === 'ts' && save(folder, code).endsWith('.test.ts') && blocks[index + 1]?.language !== 'text')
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

  // The README's two files, with the changes that their comments ask for in Jest.
  const forJest = (code) =>
    code.replace(/.*in Jest: leave this line out\n/g, '').replace(/'[^']*'; \/\/ in Jest: (.*)/g, '$1;');
  for (const { code } of blocksOf(page('README.md')).filter(({ language }) => language === 'ts'))
    save(folder, runner === 'Jest' ? forJest(code) : code);
  expectPass('order.test.ts');
}
