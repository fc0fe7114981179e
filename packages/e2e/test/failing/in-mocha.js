import { expect, use } from 'chai';
import { xmlPlugin } from 'xml-expect/chai';
import { expected, received } from './documents.cjs';

use(xmlPlugin);

it('the order', () => {
  expect(received).to.be.similarXml(expected);
});
