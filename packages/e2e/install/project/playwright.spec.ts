import { expect as base, test } from '@playwright/test';
import { matchers } from 'xml-expect/matchers';

const expect = base.extend(matchers);

test('in Playwright', () => {
  expect('<a k="1"/>').toBeSimilarXml("<a k='1'></a>");
  expect(() => expect('<a k="2"/>').toBeSimilarXml('<a k="1"/>')).toThrow('<a k="2"/>');
  expect(() => expect('<a>').not.toBeSimilarXml('<a/>')).toThrow('not well-formed');
});
