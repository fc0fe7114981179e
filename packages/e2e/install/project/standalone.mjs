import { test } from 'node:test';
import { expect } from 'expect';
import { matchers } from 'xml-expect/matchers';

expect.extend(matchers);

test('standalone expect', () => {
  expect('<a k="1"/>').toBeSimilarXml("<a k='1'></a>");
  expect(() => expect('<a k="2"/>').toBeSimilarXml('<a k="1"/>')).toThrow("value '1' but was '2'");
});
