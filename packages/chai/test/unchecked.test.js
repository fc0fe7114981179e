import { xmlPlugin } from '@xml-expect/chai';
import { expect, use } from 'chai';
import { outcomeOf, UNCHECKED } from '../../core/test/unchecked.js';

use(xmlPlugin);

const NAMES = {
  similar: 'similarXml',
  contain: 'containXml',
  xpath: 'xpath',
  count: 'xpathCount',
  value: 'xpathValue',
};

for (const [index, row] of UNCHECKED.entries()) {
  it(`case ${index}: ${row[1]} gives ${row[0]}`, () => {
    const assert = (received, negated, kind, ...values) =>
      (negated ? expect(received).not : expect(received))[NAMES[kind]](...values);
    expect(outcomeOf(row, assert)).to.equal(row[0]);
  });
}

it('a golden file needs a path, since Chai does not know the test', () => {
  expect(() => expect('<a/>').to.matchXmlFile({ ids: '//@id' })).to.throw(TypeError, 'needs a path');
});
