import { xmlPlugin } from '@xml-expect/chai';
import { Assertion, AssertionError, expect, use } from 'chai';
import chaiXml from 'chai-xml';

use(xmlPlugin);

// As in migrating.md.
const likeChaiXml = {
  ignoreFieldOrder: true,
  fragments: true,
  alsoCompare: ['namespaceDeclarations'],
  ignoreComments: true,
  ignoreProlog: true,
  ignoreElementContentWhitespace: true,
};

function passes(assertion) {
  try {
    assertion();
    return true;
  } catch (error) {
    if (error instanceof AssertionError) return false;
    throw error;
  }
}

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const documents = [
  '<r><a>1</a><a>2</a><b/></r>',
  '<r><b/><a>1</a><a>2</a></r>',
  '<r><a>1</a><b></b><a>2</a></r>',
  '<r><a>2</a><a>1</a><b/></r>',
  '<r><a> 1 </a><a>2</a><b/></r>',
  '<r>\n  <a>1</a> <a>2</a>\n  <!-- c --><b/>\n</r>',
  '<?xml version="1.0" standalone="yes"?><?style?><r><a>1</a><a>2</a><b/></r>',
  '<r><a>1</a><a>2</a></r>',
  '<r xmlns:u="urn:u"><a>1</a><a>2</a><b/></r>',
  '<w:p><w:r>1</w:r><w:r>2</w:r><w:b/></w:p>',
  '<w:p><w:b/><w:r>1</w:r><w:r>2</w:r></w:p>',
  '<w:p><w:b/><w:r>2</w:r><w:r>1</w:r></w:p>',
  '<w:p><m:b/><w:r>1</w:r><w:r>2</w:r></w:p>',
  '<r x="1" y="2"/>',
  '<r y="2" x="1"> </r>',
  '<r x=" 1" y="2"/>',
  '<p:r xmlns:p="urn:p" xmlns:q="urn:p"/>',
  '<q:r xmlns:p="urn:p" xmlns:q="urn:p"/>',
  `<r ${XSI} xsi:schemaLocation="a b"/>`,
  `<r ${XSI} xsi:schemaLocation="a c"/>`,
];

function verdicts(a, b, isDeep) {
  const options = { ...likeChaiXml, ignoreWhitespace: isDeep };
  return [
    passes(() => (isDeep ? expect(a).xml.deep : expect(a).xml).equal(b)),
    passes(() => expect(a).to.be.identicalXml(b, options)),
  ];
}

describe('beside chai-xml', () => {
  // Mocha's files share one Chai, and another of them checks that we add neither of these.
  before(() => use(chaiXml));
  after(() => {
    for (const name of ['xml', 'valid']) delete Assertion.prototype[name];
  });

  for (const isDeep of [false, true]) {
    it(`the mapping has the verdicts of chai-xml's ${isDeep ? 'deep.' : ''}equal`, () => {
      for (const a of documents) {
        for (const b of documents) {
          const [theirs, ours] = verdicts(a, b, isDeep);
          expect(ours, `${a} and ${b}`).to.equal(theirs);
        }
      }
    });
  }

  it('the mapping departs where the docs say', () => {
    expect(verdicts('<r> </r>', '<r/>', false)).to.eql([false, true]);
    expect(verdicts('<r>x<b/>y</r>', '<r>xy<b/></r>', false)).to.eql([true, false]);
    expect(verdicts('<r><![CDATA[x]]></r>', '<r>x</r>', false)).to.eql([true, false]);
    expect(verdicts('<r><?p?></r>', '<r/>', false)).to.eql([true, false]);
  });
});
