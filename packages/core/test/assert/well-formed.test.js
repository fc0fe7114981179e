import { assertXml, parseXml } from '@xml-expect/core';
import { passes } from '../support.js';

test('a DOM that no XML text could hold is not well-formed', () => {
  const document = parseXml('<a>x</a>');
  document.documentElement.firstChild.data = '\u0001';
  expect(passes(() => assertXml(document).isWellFormed())).toBe(false);
});
