import { stripVTControlCharacters } from 'node:util';
import { createXmlPlugin, xml, xmlPlugin } from '@xml-expect/chai';
import { AssertionError, assert, expect, should, use } from 'chai';

use(xmlPlugin);

const CART = '<cart><item qty="2">Tea</item><item qty="1">Salt</item></cart>';

for (const [name, passing, failing, failure] of [
  [
    'similarXml',
    [CART.replace('Tea', '<![CDATA[Tea]]>')],
    [CART.replace('Tea', 'Rum')],
    "Expected text value 'Rum' but was 'Tea'",
  ],
  [
    'identicalXml',
    [CART],
    [CART.replace('Tea', '<![CDATA[Tea]]>')],
    "Expected node type 'CDATA Section' but was 'Text'",
  ],
  ['containXml', [xml`<item>${/^S/}</item>`], ['<item>Rum</item>'], 'No element matches the fragment.'],
  ['xpath', ['//item'], ['//price'], 'No node matches //price.'],
  ['xpathCount', ['//item', 2], ['//item', 3], 'to match 3 nodes, but it matches 2:'],
  ['xpathValue', ['//@qty', [2, 1]], ['//item', 'Rum'], "to be 'Rum', but it is 'Tea'"],
]) {
  describe(name, () => {
    it('passes, and fails when negated', () => {
      expect(CART).to[name](...passing);
      expect(() => expect(CART).not.to[name](...passing)).to.throw(AssertionError, /^Expected .*\bnot?\b/);
    });

    it('fails, and passes when negated', () => {
      expect(CART).not.to[name](...failing);
      expect(() => expect(CART).to[name](...failing)).to.throw(AssertionError, failure);
    });

    it('throws for bad input, negated too', () => {
      expect(() => expect('<a>').not.to[name](...failing)).to.throw('not well-formed');
      expect(() => expect(undefined).not.to[name](...failing)).to.throw(TypeError, 'but is undefined');
      expect(() => expect(CART).not.to[name](...failing, { nope: 1 })).to.throw(TypeError, 'Unknown');
    });
  });
}

describe('the plugin', () => {
  it('takes malformed text as a verdict in wellFormedXml', () => {
    expect(CART).to.be.wellFormedXml().and.have.xpath('//item');
    expect('<a>').not.to.be.wellFormedXml();
    expect(() => expect('<a>').to.be.wellFormedXml()).to.throw(AssertionError, '<a> is never closed');
  });

  it('works in the should style', () => {
    should();
    CART.should.have.xpathCount('//item', 2);
    expect(() => CART.should.be.similarXml('<cart/>')).to.throw(AssertionError, 'Unexpected element');
  });

  it("keeps the user's message when the XML cannot be parsed", () => {
    const message = /^header: The received XML is not well-formed/;
    expect(() => expect('<a>', 'header').to.have.xpath('/a')).to.throw(message);
    expect(() => expect('<a>').not.to.be.similarXml('<a/>', {}, 'header')).to.throw(message);
    expect(() => assert.xml('<a>', {}, 'header').hasXPath('/a')).to.throw(message);
  });

  it("keeps the user's message, and leaves Chai's tokens in XML alone", () => {
    const error = assert.throws(() => expect('<a>#{this}</a>', 'the reply').to.be.similarXml('<a>#{exp}</a>'));
    expect(stripVTControlCharacters(error.message)).to.match(
      /^the reply: 1 difference:\n1\) <a>: Expected text value '#{exp}' but was '#{this}'/,
    );
    expect(error).to.include({ expected: '<a>#{exp}</a>', actual: '<a>#{this}</a>', showDiff: false });
  });

  it("gives the fluent API as assert.xml, which throws Chai's error at every depth", () => {
    assert.xml(CART).hasXPath('//item').haveAttribute('qty').first().hasAttribute('qty', '2');
    for (const failing of [
      () => assert.xml(CART).hasXPath('//price'),
      () => assert.xml(CART).and('<cart/>').ignoreWhitespace().areSimilar(),
      () => assert.xml(CART).nodesByXPath('//item').extractingText().contains('Rum'),
      () => assert.xml(CART).valueByXPath('//@qty').asInt().isGreaterThan(2),
      () => assert.xml(CART).valueByXPath('//item').asXml('w').hasXPath('/w/x'),
    ]) {
      expect(failing).to.throw(AssertionError);
    }
  });

  it('leaves .xml and .valid to chai-xml', () => {
    expect(['xml', 'valid'].filter((name) => name in expect(CART))).to.eql([]);
  });
});

describe('createXmlPlugin', () => {
  before(() => use(createXmlPlugin({ ignoreWhitespace: true, namespaces: { a: 'urn:a' } })));
  after(() => use(createXmlPlugin()));

  it("gives defaults to both styles, and a call's own options win", () => {
    expect('<a> x </a>').to.be.similarXml('<a>x</a>');
    assert.xml('<a> x </a>').and('<a>x</a>').areIdentical();
    expect('<a> x </a>').not.to.be.similarXml('<a>x</a>', { ignoreWhitespace: false });
  });

  it('merges namespaces', () => {
    expect('<x xmlns="urn:a"><y xmlns="urn:b"/></x>').to.have.xpath('/a:x/b:y', { namespaces: { b: 'urn:b' } });
  });
});

it('wellFormedXmlFragment takes what wellFormedXml refuses', () => {
  expect('<a/>text<w:b/>').to.be.wellFormedXmlFragment();
  expect('<a/><b>').not.to.be.wellFormedXmlFragment();
  expect(() => expect('<a/><b>').to.be.wellFormedXmlFragment).to.throw('never closed');
  expect(() => expect('<a/><b/>').to.be.wellFormedXml).to.throw('second root');
});
