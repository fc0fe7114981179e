import assert from 'node:assert';
import { assertXml, parseXml } from 'xml-expect';
import { xmlPlugin } from 'xml-expect/chai';
import { matchers } from 'xml-expect/matchers';

assert.ok(xmlPlugin && matchers.toBeSimilarXml);
assertXml(parseXml('<a k="1"/>')).hasXPath('/a/@k');
assert.throws(() => assertXml('<r><a/><b/><c/></r>').and('<r><a/><c/></r>').areSimilar(), /Unexpected element <b>/);
assert.throws(() => assertXml('<a>2026-03-01</a>').doesNotHaveXPath("/a[. > '2026-01-01']"), /is no number/);
