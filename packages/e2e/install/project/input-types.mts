import { type Element, DOMParser as NewParser, XMLSerializer } from '@xmldom/xmldom';
import {
  assertXml,
  type DifferenceEvaluator,
  type ElementSelector,
  Input,
  parseXml,
  XPathEngine,
  xml,
} from 'xml-expect';

for (const parser of [new NewParser(), new DOMParser()]) {
  const document = parser.parseFromString('<a/>', 'text/xml');
  assertXml(document).and(document.createElement('a')).areSimilar();
  new XPathEngine().evaluate('.', document.createDocumentFragment());
}

// Our nodes do wherever xmldom's own types are asked for.
new XMLSerializer().serializeToString(parseXml('<a/>'));
export const selector: ElementSelector = (control: Element, test: Element) => control.tagName === test.tagName;

assertXml(Buffer.from('<a/>'))
  .and(new URL('a.xml', import.meta.url))
  .areSimilar();
assertXml({ toXml: () => '<a/>' })
  .and(await Input.fromResponse(new Response('<a/>')))
  .areSimilar();
await Promise.all([
  Input.fromResponse(new Blob([])),
  Input.fromStream(new ReadableStream()),
  Input.fromStream(process.stdin),
]);

const differenceEvaluator: DifferenceEvaluator = ({ testDetails }, outcome) =>
  testDetails.target?.nodeName === 'id' ? 'EQUAL' : outcome;
assertXml('<a/>', { differenceEvaluator, attributeFilter: ({ name }) => name !== 'id' });

// @ts-expect-error: it must be awaited
assertXml(Promise.resolve('<a/>'));

// The fluent methods are derived from the options' declarations, and keep the class that they are called on.
assertXml('<a/>').and('<a/>').ignoreComments(false).ignore('//a', ['//b']).withNumericTolerance(1).areSimilar();
assertXml('<a/>')
  .and('<a/>')
  .withNodeFilter((node) => node.nodeType === 1)
  .withPlaceholders()
  .areSimilar();
// @ts-expect-error: a tolerance is a number
assertXml('<a/>').and('<a/>').withNumericTolerance('1');
// @ts-expect-error: there is no such option
assertXml('<a/>', { ignoreComment: true });

xml`<a on="${xml.dateTime()}" n="${(value) => value.length > 1}" m="${Boolean}">${xml.each(xml`<b id="${xml.same('b')}"/>`)}</a>`;
// @ts-expect-error: a helper must be called
xml`<a on="${xml.dateTime}"/>`;
// @ts-expect-error: so must this one
xml.each(xml.same);
