import { expect, test } from '@jest/globals';
import 'xml-expect/jest';
import 'xml-expect/schema/jest';

test('a comparison, a path and a schema', () => {
  expect('<a k="1"/>').toHaveXPathValue('/a/@k', 1);
  expect('<a/>').toBeValidXml('<!ELEMENT a EMPTY>');
  expect(() => expect('<a k="2"/>').toBeSimilarXml('<a k="1"/>')).toThrow("value '1' but was '2'");
}, 60_000);
