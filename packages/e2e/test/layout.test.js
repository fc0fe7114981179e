import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { repository } from '../shell.js';

const source = join(repository, 'packages/core/src');
const filesIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
const files = filesIn(source);

/** For each file in a folder, the files that it imports, if only for types. */
function importsIn(folder) {
  const targetsOf = (name) => [...readFileSync(join(folder, name), 'utf8').matchAll(/from '(\.[^']*)'/g)];
  return new Map(
    filesIn(folder).map((name) => [name, targetsOf(name).map(([, target]) => `${join(name, '..', target)}.ts`)]),
  );
}

const folders = readdirSync(join(repository, 'packages'))
  .map((name) => join(repository, 'packages', name, 'src'))
  .filter(existsSync);

test('a folder of the core imports only from those before it', () => {
  const layers = 'base tree parse write dom input template xpath diff rules changes report golden assert bin'.split(
    ' ',
  );
  const rankOf = (name) => (name.includes(sep) ? layers.indexOf(name.split(sep)[0]) : layers.length);
  expect(files.filter((name) => rankOf(name) < 0)).toEqual([]);
  const wrongWay = [...importsIn(source)].flatMap(([name, targets]) =>
    targets.filter((target) => rankOf(target) > rankOf(name)).map((target) => `${name} imports ${target}`),
  );
  expect(wrongWay).toEqual([]);
});

test('no files import each other in a circle, but the fluent assertions that lead to each other', () => {
  const isInCircle = ([name], imports) => {
    const reached = new Set(imports.get(name));
    for (const file of reached) for (const target of imports.get(file)) reached.add(target);
    return reached.has(name);
  };
  const inCircles = folders
    .map(importsIn)
    .flatMap((imports) => [...imports].filter((file) => isInCircle(file, imports)));
  expect(inCircles.map(([name]) => basename(name, '.ts'))).toEqual(['node-asserts', 'value-assert', 'xml-assert']);
});

test('only the platform module, its helpers and the command need Node', () => {
  const needsNode = (name) => /from 'node:|\bprocess\.|(?<!`)\bBuffer\./.test(readFileSync(join(source, name), 'utf8'));
  const isElsewhere = (name) => ![join('base', 'node'), 'bin'].includes(dirname(name));
  expect(files.filter(needsNode).filter(isElsewhere)).toEqual([join('base', 'platform.ts')]);
});

test('the platform module has the same names as its twin', async () => {
  const namesIn = async (name) => Object.keys(await import(join(source, 'base', name))).sort();
  expect(await namesIn('platform.browser.ts')).toEqual(await namesIn('platform.ts'));
});
