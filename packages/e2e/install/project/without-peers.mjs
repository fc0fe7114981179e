import assert from 'node:assert';
import { test } from 'node:test';
import { Input } from 'xml-expect/xslt';

test('without saxon-js, the error says what to install', () => {
  assert.throws(() => Input.byTransforming('<a/>').withStylesheet('<b/>').build(), /npm install --save-dev saxon-js/);
});
