import { assert, expect, use } from 'chai';
import { createXmlPlugin, xmlPlugin } from 'xml-expect/chai';
import { schemaPlugin } from 'xml-expect/schema';

use(xmlPlugin);
use(createXmlPlugin({ namespaces: { a: 'urn:a' } }));
use(schemaPlugin);

expect('<a/>')
  .to.be.similarXml('<a/>', { ignore: ['//@id'] })
  .and.validXml('<!ELEMENT a EMPTY>');
assert.xml('<a>1</a>').valueByXPath('/a').asInt().isGreaterThan(0);
// @ts-expect-error: there is no such option
expect('<a/>').to.be.similarXml('<a/>', { ignoreComment: true });
// @ts-expect-error: a number is no path
assert.xml('<a/>').hasXPath(1);
