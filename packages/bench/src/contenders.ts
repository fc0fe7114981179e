import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import { matchers, type XmlMatchers } from '@xml-expect/matchers';
import { DOMParser } from '@xmldom/xmldom';
import * as chai from 'chai';
import { expect } from 'expect';
import { XmlDocument } from 'libxml2-wasm';

// The peers have no usable types.
const load = createRequire(import.meta.url);
const xpath: { select(path: string, node: unknown): unknown[] } = load('xpath');

const txml: { parse(xml: string): unknown } = load('txml');

// jest-xml-matcher registers itself with a global `expect`.
Object.assign(globalThis, { expect });
load('jest-xml-matcher');
chai.use(load('chai-xml'));
expect.extend(matchers);

export const ours = (received: unknown) => expect(received) as unknown as XmlMatchers & { not: XmlMatchers };

const parse = (xml: string) => new DOMParser().parseFromString(xml, 'text/xml');

export const PAID_PRICES = '//order[@status="paid"]/line/price';

export const PEERS = {
  'jest-xml-matcher': (control: string, test: string) =>
    (expect(test) as unknown as { toEqualXML(expected: string): void }).toEqualXML(control),
  'chai-xml': (control: string, test: string) =>
    (chai.expect(test) as unknown as { xml: Chai.Assertion }).xml.to.equal(control),
  "xmldom's parse": (control: string, test: string) => [parse(control), parse(test)],
  'xmldom and xpath': (_: string, test: string) => xpath.select(PAID_PRICES, parse(test)),
  /** It gets the control with a placeholder for each id. */
  '`same` by hand': (control: string, test: string) => ours(test).toBeSimilarXml(control, { placeholders: true }),
  txml: (control: string, test: string) => isDeepStrictEqual(txml.parse(control), txml.parse(test)),
  'libxml2-wasm'(_: string, test: string) {
    const document = XmlDocument.fromString(test);
    document.find(PAID_PRICES);
    document.dispose();
  },
};
