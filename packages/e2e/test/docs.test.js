// Runs the `js` blocks of each page, in order. A block sees the names of those before it.
// One that is followed at once by a `text` block must fail with that message.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { matchers } from '@xml-expect/matchers';
import { schemaMatchers } from '@xml-expect/schema';
import { expect as jestExpect } from 'expect';
import { repository } from '../shell.js';

const AsyncFunction = (async () => {}).constructor;
const pagesIn = (folder, file) => readdirSync(join(repository, folder)).map((name) => join(folder, name, file));
const pages = ['README.md', 'CONTRIBUTING.md', ...pagesIn('docs', ''), ...pagesIn('packages', 'README.md')]
  .filter((page) => existsSync(join(repository, page)))
  .map((page) => [page, readFileSync(join(repository, page), 'utf8')]);

/** The pages' paths start at the repository, and no example may write a golden file. */
function toMatchXmlFile(...values) {
  const context = { utils: this.utils, promise: '', testPath: join(repository, 'page') };
  return matchers.toMatchXmlFile.call(context, ...values);
}

/** The all-in-one package is the workspace packages under other names. */
async function load(name) {
  const exports = await import(
    name.replace(/^xml-expect$/, '@xml-expect/core').replace(/^xml-expect\//, '@xml-expect/')
  );
  // The pages show Jest's messages, so their `expect` is Jest's. Registering with Vitest overwrites its matchers.
  jestExpect.extend({ ...matchers, ...schemaMatchers, toMatchXmlFile });
  return exports;
}

const asStatements = (code) =>
  code
    .replace(/^import (\{[^}]*\}) from ('[^']*');/gm, 'const $1 = await load($2);')
    .replace(/^import ('[^']*');/gm, 'await load($1);');

async function failsWith(message, block) {
  const error = await block().catch((thrown) => thrown);
  expect(stripVTControlCharacters(error?.message ?? 'It passed.')).toBe(message.trimEnd());
}

test.each(pages.filter(([, text]) => text.includes('```js\n')))('the examples in %s hold', async (_, text) => {
  const blocks = [...text.matchAll(/^```js\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms)];
  const program = blocks.reduceRight((rest, [, code, failure]) => {
    const statements = asStatements(code);
    if (failure === undefined) return `${statements}\n{${rest}}`;
    return `await failsWith(${JSON.stringify(failure)}, async () => {${statements}});\n${rest}`;
  }, '');
  await load('xml-expect');

  await new AsyncFunction('expect', 'load', 'failsWith', `{${program}}`)(jestExpect, load, failsWith);
});

test('each link between pages leads to a file and a heading', () => {
  const anchorsIn = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap(([page, text]) =>
    [...text.matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)].filter(([, path, anchor]) => {
      const file = join(repository, path ? join(dirname(page), path) : page);
      return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
    }),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
