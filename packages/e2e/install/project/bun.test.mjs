import { expect, test } from 'bun:test';
import { matchers } from 'xml-expect/matchers';

expect.extend(matchers);

test('Bun', () => {
  expect('<a k="1"/>').toHaveXPathValue('/a/@k', 1);
  expect('<a k="1"/>').not.toBeSimilarXml('<b/>');
  expect(() => expect('<a k="2"/>').toBeSimilarXml('<a k="1"/>')).toThrow("value '1' but was '2'");
  expect(() => expect('<a/>').toMatchXmlFile('absent.xml')).toThrow('does not exist');
});
