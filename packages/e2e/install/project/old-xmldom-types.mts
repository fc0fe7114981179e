import { DOMParser } from '@xmldom/xmldom';
import { assertXml, parseXml } from 'xml-expect';

// In 0.8 the result is the global Document, and the type is optional. Installing us must not change that.
const parse = (text: string): Document => new DOMParser().parseFromString(text);

assertXml(parse('<a/>').documentElement).and(parseXml('<a/>')).withParser(parse).areSimilar();

// @ts-expect-error: our nodes are typed too
parseXml('<a/>').noSuchMember;
