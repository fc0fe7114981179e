import 'xml-expect/vitest';
import { expect, test } from 'vitest';
import { bill } from './bill.cjs';

test('the bill', () => {
  expect(bill).toMatchXmlFile('expected/bill.xml');
});
