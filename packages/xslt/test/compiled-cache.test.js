import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { file, folder, giving, sheet, transforming, useFolder } from './stylesheets.js';

useFolder();

const { XPath } = createRequire(join(process.cwd(), 'packages/xslt/package.json'))('saxon-js');
const cache = () => join(folder, 'node_modules/.cache/xml-expect');
const main = () => file('main.xsl', sheet('<xsl:include href="part.xsl"/>'));

/** The result of the stylesheet in a project in `folder`, and whether it had to be compiled. */
function run() {
  const [{ cwd }, { compileToXML }] = [process, XPath];
  let isCompiled = false;
  process.cwd = () => folder;
  try {
    // These push the stylesheet out of the process's own memory, so that only the disk can have it.
    for (let other = 0; other < 8; other++) transforming(sheet(giving(other))).toXml();
    XPath.compileToXML = (...values) => {
      isCompiled = true;
      return compileToXML(...values);
    };
    return [transforming(main()).toXml(), isCompiled];
  } finally {
    process.cwd = cwd;
    XPath.compileToXML = compileToXML;
  }
}

test('a stylesheet is compiled once, and again when an include changes or the cache is damaged or cannot be written', () => {
  mkdirSync(join(folder, 'node_modules'));
  file('part.xsl', sheet(giving("'first'")));
  expect([run(), run()]).toEqual([
    ['<r>first</r>', true],
    ['<r>first</r>', false],
  ]);

  file('part.xsl', sheet(giving("'second'")));
  expect(run()).toEqual(['<r>second</r>', true]);

  for (const path of readdirSync(cache()).map((name) => join(cache(), name)))
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll('second', 'broken'));
  expect(run()).toEqual(['<r>second</r>', true]);

  rmSync(cache(), { recursive: true });
  writeFileSync(cache(), 'a file where the folder should be');
  expect(run()).toEqual(['<r>second</r>', true]);
});
