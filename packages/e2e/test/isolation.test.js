// What runners do to the loading of modules.
import { join } from 'node:path';
import { scratchProject } from '../scratch-project.js';
import { binaries, folder } from './places.js';

/** One assertion for each library that is loaded on demand. */
const ASSERTIONS = `
  expect('<a k="1"/>').toBeSimilarXml("<a k='1'></a>");
  expect(() => expect('<a k="2"/>').toBeSimilarXml('<a k="1"/>')).toThrow("value '1' but was '2'");
  expect('<a k="1"/>').toHaveXPathValue('/a/@k', 1);
  expect('<a><b/></a>').not.toBeSimilarXml('<a/>', { nodeFilter: () => true });
  expect('<a/>').toMatchXmlFile('new.xml');
  expect('<a/>').toBeValidXml('<!ELEMENT a EMPTY>');`;

function expectPass(project, runner, ...values) {
  const { status, output } = project.run([join(binaries, runner), ...values]);
  expect([status, project.read('new.xml')], output).toEqual([0, '<a/>\n']);
}

test.each(['vmThreads', 'vmForks'])("Vitest's pool %s", (pool) => {
  const project = scratchProject(folder, {
    'a.test.mjs': `import 'xml-expect/vitest'; import 'xml-expect/schema/vitest'; test('t', () => { ${ASSERTIONS} });`,
    'vitest.config.mjs': 'export default { test: { globals: true, testTimeout: 60_000 } };',
  });
  expectPass(project, 'vitest', 'run', `--pool=${pool}`);
});

test.each([
  ['jest.enableAutomock()', {}],
  ['automock: true', { automock: true, unmockedModulePathPatterns: ['xml-expect'] }],
])("Jest's %s, which goes on mocking the user's modules", (_, settings) => {
  const project = scratchProject(folder, {
    'own.js': 'exports.work = () => 1;',
    'a.test.js': `require('xml-expect/jest'); require('xml-expect/schema/jest');
      test('t', () => { jest.enableAutomock(); ${ASSERTIONS} expect(require('./own').work()).toBeUndefined(); });`,
    'jest.config.json': JSON.stringify({ transform: {}, testTimeout: 60_000, ...settings }),
  });
  expectPass(project, 'jest');
});

test('where the module fs is out of reach, only golden files fail', () => {
  const script = `process.getBuiltinModule = () => { throw new Error('refused'); };
    const { assertXml } = require('xml-expect');
    assertXml('<a k="1"/>').and('<a/>').areNotSimilar();
    assertXml('<a/>').hasXPath('/a');
    console.log('compared');
    assertXml('<a/>').matchesFile('a.xml');`;
  const { status, stdout } = scratchProject(folder, {}).run(['node', '-e', script]);
  expect([status, stdout]).toEqual([1, 'compared\n']);
});
