import { AssertionError, assert, expect, use } from 'chai';
import { xmlPlugin } from 'xml-expect/chai';

use(xmlPlugin);

it('in Chai', () => {
  expect('<a k="1"/>').to.be.similarXml("<a k='1'></a>").and.not.have.xpath('/b');
  expect(() => expect('<a k="2"/>').to.be.similarXml('<a k="1"/>')).to.throw(AssertionError, "value '1' but was '2'");
  expect(() => assert.xml('<a/>').hasXPath('/b')).to.throw(AssertionError, 'No node matches /b');
});
