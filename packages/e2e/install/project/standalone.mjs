import { test } from 'node:test';
import { matchers } from '@xml-expect/matchers';
import { expect } from 'expect';

expect.extend(matchers);

test('standalone expect', () => {
  expect('<a k="1"/>').toBeSimilarXml("<a k='1'></a>");
  expect(() => expect('<a k="2"/>').toBeSimilarXml('<a k="1"/>')).toThrow("value '1' but was '2'");
});
