import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { testGoldenFilesIn } from '../golden-in-runners.js';
import { liveThrough } from '../golden-life.js';
import { scratchProject } from '../scratch-project.js';
import { binaries, folder } from './places.js';

test('the life of a golden file', () => liveThrough('vitest', folder, binaries));

testGoldenFilesIn('vitest', folder, binaries, { knowsLastPoll: true, knowsCaller: true });

test('in watch mode, what an earlier run passed with does not stand in the way', async () => {
  const source = `import 'xml-expect/vitest'; import { test, expect } from 'vitest'; import { xml } from './xml.mjs';
    test('t', () => expect(xml).toMatchXmlFile('a.xml'));`;
  const files = { 'a.test.mjs': source, 'b.test.mjs': source, 'xml.mjs': "export const xml = '<a/>';" };
  const project = scratchProject(folder, { ...files, 'vitest.config.mjs': 'export default {};' });
  const env = { PATH: process.env.PATH, NO_COLOR: '1' };
  const watcher = spawn(join(binaries, 'vitest'), ['--watch', '-u'], { cwd: project.folder, env });
  onTestFinished(() => watcher.kill());
  let output = '';
  watcher.stdout.on('data', (text) => (output += text));
  const runsEnded = () => output.split(/Waiting for file changes|Watching for file changes/).length - 1;
  await expect.poll(runsEnded, { timeout: 60_000 }).toBe(1);
  project.write('xml.mjs', "export const xml = '<b/>';");
  await expect.poll(runsEnded, { timeout: 60_000 }).toBe(2);
  expect([output.includes('failed'), project.read('a.xml')], output).toEqual([false, '<b/>\n']);
});
