import { readFileSync } from 'node:fs';
import { assertXml } from '@xml-expect/core';
import { fileWith, matches, update, useFolder } from '../../golden/files.js';
import { contains } from '../../support.js';

useFolder();

const options = { identical: true };
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

describe.each([
  ['<a><![CDATA[x]]></a>', '<a>x</a>'],
  ['<a>x</a>', '<a><![CDATA[x]]></a>'],
  ['<?s x?><a/>', '<a/><?s x?>'],
  ['<a><!--c--><b/></a>', '<a><b/><!--c--></a>'],
  ['<p:a xmlns:p="u" xmlns:q="u"/>', '<q:a xmlns:p="u" xmlns:q="u"/>'],
])('with identical, %s is not %s', (expected, received) => {
  test('in a golden file, which an update patches', () => {
    const path = fileWith(expected);
    expect([matches(path, received), matches(path, expected, options), matches(path, received, options)]).toEqual([
      true,
      true,
      false,
    ]);
    const other = fileWith(expected);
    expect(update(other, received, options)).toBe('');
    expect(readFileSync(other, 'utf8').replaceAll('\n', '')).toBe(received);
  });

  test.each([false, true])('in a fragment, with exact: %s', (exact) => {
    expect([expected, received].map((each) => contains(each, expected, { ...options, exact }))).toEqual([true, false]);
  });
});

test('an update patches the encoding and a schema location', () => {
  const document = (encoding, location) =>
    `<?xml version="1.0" encoding="${encoding}"?><a ${XSI} xsi:schemaLocation="${location}"/>`;
  const path = fileWith(document('US-ASCII', 'u 1.xsd'));
  update(path, document('UTF-8', 'u 2.xsd'), options);
  expect(readFileSync(path, 'utf8')).toBe(document('UTF-8', 'u 2.xsd'));
});

test('as a default it concerns only those two, and in a comparison it is refused', () => {
  const subject = assertXml('<a>x</a>', options);
  subject.doesNotContainXml('<a><![CDATA[x]]></a>').containsXml('<a><![CDATA[x]]></a>', { identical: false });
  subject.and('<a><![CDATA[x]]></a>').areSimilar();
  expect(() => expect('<a/>').toBeSimilarXml('<a/>', options)).toThrow('identical');
});
