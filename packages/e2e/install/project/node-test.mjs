import assert from 'node:assert';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { assertXml, Input, xmlOptions } from 'xml-expect';

const require = createRequire(import.meta.url);

test('assertXml', () => {
  assertXml('<a k="1"/>').and("<a k='1'></a>").areIdentical();
  assert.throws(() => assertXml('<a k="2"/>').and('<a k="1"/>').areSimilar(), /value '1' but was '2'/);
});

test('all entries share one copy of the core', async () => {
  for (const name of ['xml-expect/matchers', 'xml-expect/chai']) {
    assert.strictEqual((await import(name)).assertXml, assertXml);
    assert.strictEqual(require(name).assertXml, require('xml-expect').assertXml);
  }
});

test('values from the ES modules serve the CommonJS build', () => {
  require('xml-expect').assertXml(Input.from('<a> </a>'), xmlOptions().ignoreWhitespace()).and('<a/>').areIdentical();
});
