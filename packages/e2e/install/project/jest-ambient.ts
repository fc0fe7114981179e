import { createMatchers, xml } from 'xml-expect/jest';
import 'xml-expect/schema/jest';

expect.extend(createMatchers({ ignoreWhitespace: true }));

test('with @types/jest', async () => {
  expect('<a> 1 </a>').toBeSimilarXml(xml`<a>${expect.any(Number)}</a>`, { ignoreComments: true });
  await expect(Promise.resolve('<a/>')).resolves.not.toHaveXPath('/b');
  expect(['<a/>', '<b/>']).toEqual([expect.toHaveXPath('/a'), expect.not.toHaveXPath('/a')]);
  // @ts-expect-error: there is no such option
  expect(() => expect('<a/>').toBeSimilarXml('<a/>', { ignoreComment: true })).toThrow('Unknown option');
  // @ts-expect-error: a number is no schema
  expect(() => expect('<a/>').toBeValidXml(1)).toThrow('but is 1');
});
