require('xml-expect/jest');
const { bill } = require('./bill.cjs');

test('the bill', () => {
  expect(bill).toMatchXmlFile('expected/bill.xml');
});
