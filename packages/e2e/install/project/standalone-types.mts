import { expect } from 'expect';
import { matchers, type XmlMatchers } from 'xml-expect/matchers';

declare module 'expect' {
  interface Matchers<R> extends XmlMatchers<R> {}
}

expect.extend(matchers);

expect('<a/>').not.toBeSimilarXml('<b/>', { ignoreComments: true });
// @ts-expect-error
expect('<a/>').toBeSimilarXml('<a/>', { ignoreComment: true });
