import { expect, use } from 'chai';
import { xmlPlugin } from 'xml-expect/chai';
import { bill } from './bill.cjs';

use(xmlPlugin);

it('the bill', () => {
  expect(bill).to.matchXmlFile('golden/expected/bill.xml');
});
