import { expect, test } from 'vitest';
import { Input, xml } from 'xml-expect';

test('in a browser', () => {
  const received = new DOMParser().parseFromString('<a k="2"/>', 'text/xml');
  expect(received).toHaveXPath('/a/@k');
  expect(received).toBeSimilarXml(xml`<a k="${/\d/}"/>`);
  expect(() => expect(received).toBeSimilarXml('<a k="1"/>')).toThrow("value '1' but was '2'");
  expect(() => expect(received).toBeValidXml('<!ELEMENT a EMPTY>')).toThrow('needs Node');
  expect(() => Input.fromFile('a.xml')).toThrow('needs Node');
});
