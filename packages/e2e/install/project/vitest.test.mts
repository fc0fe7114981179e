import 'xml-expect/schema/vitest';
import { expect, test } from 'vitest';
import { createMatchers, xml } from 'xml-expect/vitest';

test('in Vitest', { timeout: 60_000 }, async () => {
  expect('<a>1</a>').toBeSimilarXml(xml`<a>${expect.any(Number)}</a>`);
  expect('<a/>').toBeValidXml('<!ELEMENT a EMPTY>');
  expect('<a><b/></a>').toMatchXmlFile('golden.xml');
  await expect(Promise.resolve('<a/>')).resolves.not.toHaveXPath('/b');
  expect([0, '<a/>']).toEqual(expect.arrayContaining([expect.toHaveXPath('/a')]));
  expect(() => expect('<a k="2"/>').toBeSimilarXml('<a k="1"/>')).toThrow("value '1' but was '2'");
  expect(() => expect('<a>').not.toBeSimilarXml('<a/>')).toThrow('not well-formed');
  // @ts-expect-error: there is no such option
  expect(() => expect('<a/>').toBeSimilarXml('<a/>', { ignoreComment: true })).toThrow('Unknown option');
  expect.extend(createMatchers({ ignoreWhitespace: true }));
  expect('<a> </a>').toBeIdenticalXml('<a/>');
});

// This is only compiled. A golden file needs no path.
export const selfNamed = () => [expect('<a/>').toMatchXmlFile(), expect('<a/>').toMatchXmlFile({ ids: '//@id' })];
