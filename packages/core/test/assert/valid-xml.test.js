import { assertXml } from '@xml-expect/core';

test('with several validators, one that fails is enough', () => {
  const answering = (valid) => ({ validate: () => ({ valid, problems: [] }) });
  expect(() => assertXml('<a/>').isValidAgainst(answering(true), answering(false))).toThrow('is not valid');
});
