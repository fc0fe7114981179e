import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchProject } from './scratch-project.js';
import { repository } from './shell.js';

/** Each runner's arguments, from the folder above the tests: a path must start at the test, except in Mocha. */
const ARGUMENTS = {
  jest: ['--config', '{"testRegex":"golden/in-jest.cjs$","transform":{}}'],
  vitest: ['run', '--config', 'golden/vitest.config.mjs', '--root', '.'],
  mocha: ['--timeout', '0', 'golden/in-mocha.mjs'],
};

/**
 * Takes a golden file through its life, with the tests in test/golden. They assert
 * `<bill id="..."><total>TOTAL</total></bill>` on expected/bill.xml. A runner with snapshots has `-u`, and counts.
 */
export function liveThrough(runner, parent, binaries, environment) {
  const project = scratchProject(parent, {}, environment);
  cpSync(join(repository, 'packages/e2e/test/golden'), join(project.folder, 'golden'), { recursive: true });
  const hasSnapshots = runner !== 'mocha';
  const file = join(project.folder, 'golden/expected/bill.xml');
  const read = () => readFileSync(file, 'utf8');
  const run = (TOTAL, variables, ...flags) =>
    project.run([join(binaries, runner), ...ARGUMENTS[runner], ...flags], { TOTAL, ...variables });

  const inCi = run('3', { CI: 'true' });
  expect([inCi.status, existsSync(file)], inCi.output).toEqual([1, false]);
  expect(inCi.output).toContain('does not exist');

  const first = run('3');
  expect(first.status, first.output).toBe(0);
  expect(read()).toMatch(/^<bill id="\d+">\n {2}<total>3<\/total>\n<\/bill>\n$/);
  if (hasSnapshots) expect(first.output).toMatch(/Snapshots:? +1 written/);

  const edited = read().replace(/"\d+"/, "'${xmlunit.isNumber}'");
  writeFileSync(file, edited);
  expect(run('3', { CI: 'true' }).status).toBe(0);

  const failing = run('4');
  expect([failing.status, read()]).toEqual([1, edited]);
  expect(failing.output).toContain('bill.xml:2:10');
  expect(failing.output).toContain(hasSnapshots ? 'run the tests with -u' : 'run the tests with XML_EXPECT_UPDATE=1');

  const updating = hasSnapshots ? run('4', {}, '-u') : run('4', { XML_EXPECT_UPDATE: '1' });
  expect([updating.status, read()], updating.output).toEqual([0, edited.replace('>3<', '>4<')]);
  if (hasSnapshots) expect(updating.output).toMatch(/Snapshots:? +1 updated/);
}
