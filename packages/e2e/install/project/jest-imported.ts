import { expect, test } from '@jest/globals';
import { matchers, xmlOptions } from 'xml-expect/jest';

expect.extend(matchers);

test('with @jest/globals', async () => {
  expect({ body: '<a>1</a>' }).toEqual({ body: expect.toHaveXPathValue('/a', expect.any(Number)) });
  await expect(Promise.resolve('<a> </a>')).resolves.toBeIdenticalXml('<a/>', xmlOptions().ignoreWhitespace());
  // @ts-expect-error: a count is a number
  expect(() => expect('<a/>').not.toHaveXPathCount('/a', '1')).toThrow('The count must be');
});
