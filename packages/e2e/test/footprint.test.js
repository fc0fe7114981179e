import { join } from 'node:path';
import { repository, run } from '../shell.js';

/** What a CommonJS script prints as JSON. It must end by itself. */
function resultOf(script, ...flags) {
  const { status, stdout, output } = run(
    [process.execPath, '--expose-gc', ...flags, '-e', script],
    join(repository, 'packages/e2e'),
  );
  expect(status, output).toBe(0);
  return JSON.parse(stdout);
}

test('comparing loads no DOM, XPath, schema or XSLT library', () => {
  const loaded = resultOf(`
    require('@xml-expect/schema');
    require('@xml-expect/xslt');
    require('@xml-expect/core').assertXml('<a>1</a>').and('<a>2</a>').areNotSimilar();
    console.log(JSON.stringify(Object.keys(require.cache).join()));`);
  expect(loaded).toContain('engine.cjs');
  expect(loaded).not.toMatch(/xmldom|xpath|saxon|libxml2/);
});

test('loading, and a comparison of equal texts, load none of the parts', () => {
  const loaded = resultOf(`
    const { expect } = require('expect');
    expect.extend(require('@xml-expect/matchers').createMatchers({ ignoreIndentation: true }));
    expect('<a><b/></a>').toBeSimilarXml('<a>\\n<b></b></a>');
    console.log(JSON.stringify(Object.keys(require.cache).join()));`);
  expect(loaded).toContain('libraries.cjs');
  expect(loaded).not.toMatch(/(engine|xpath|reports|others)\.cjs/);
});

test.each(['parseXml(dense)', 'assertXml(dense).and(dense).withNodeFilter(() => true).areSimilar()'])(
  '%s refuses to overflow the heap, and names a size that is enough',
  (call) => {
    const script = `
    const { assertXml, parseXml } = require('@xml-expect/core');
    const dense = '<r>' + '<a/>'.repeat(300_000) + '</r>';
    let outcome = 'done';
    try { ${call}; } catch (error) { outcome = error.message; }
    console.log(JSON.stringify(outcome));`;
    const message = resultOf(script, '--max-old-space-size=150');
    expect(message).toContain("does not fit into Node's heap");
    expect(resultOf(script, /--max-old-space-size=\d+/.exec(message)[0])).toBe('done');
  },
);

test('validating keeps no process alive, and leaks no memory over thousands of calls', () => {
  // Leaked, the documents alone would take more than 500 MB.
  const growth = resultOf(`
    const { validateXml } = require('@xml-expect/schema');
    const padding = 'x'.repeat(100_000);
    const validate = (count) => {
      for (let index = 0; index < count; index++) {
        const schema = index % 10 ? '<!ELEMENT a (#PCDATA)>' : '<!ENTITY e "' + padding + count + index + '"><!ELEMENT a EMPTY>';
        validateXml('<a>' + padding + '</a>', schema);
      }
      gc();
      return process.memoryUsage.rss();
    };
    const before = validate(1000);
    console.log(JSON.stringify(validate(5000) - before));`);
  expect(growth).toBeLessThan(100e6);
});
