// Each of these holds one line that decides a verdict, and that no broader test would miss.
import { assertXml, parseXml, xml } from '@xml-expect/core';
import { passes, repeat, similar } from '../support.js';

test('the remembered verdict on two large records does not answer for two others', () => {
  // The tolerance makes the pairing try each record against each, and the difference comes last.
  const record = (last, zero) => `<r>${repeat(100, () => `<v>${zero}</v>`)}<v>${last}</v></r>`;
  const list = (zero, ...lasts) => `<l>${lasts.map((last) => record(last, zero)).join('')}</l>`;
  const options = { ignoreChildNodesOrder: true, numericTolerance: 0 };
  expect(similar(list('0', 1, 2), list('0.0', 3, 1), options)).toBe(false);
  expect(similar(list('0', 1, 2), list('0.0', 2, 1), options)).toBe(true);
  expect(similar(list('0', 1, 2), list('0.0', 1, 1), options)).toBe(false);
});

test('an array of expected values must be as long as the list of nodes', () => {
  expect('<l><v>1</v><v>2</v></l>').not.toHaveXPathValue('//v', ['1', '2', '3']);
  expect('<l><v>1</v><v>2</v></l>').not.toHaveXPathValue('//v', ['1']);
  expect('<l/>').not.toHaveXPathValue('//v', ['1']);
});

test('a DOM that no XML text could hold is not well-formed', () => {
  const document = parseXml('<a>x</a>');
  document.documentElement.firstChild.data = '\u0001';
  expect(passes(() => assertXml(document).isWellFormed())).toBe(false);
});

test('two attributes of one local name each need a value of their own', () => {
  const tag = (first, second) => `<a xmlns:p="u" xmlns:q="v" p:k="${first}" q:k="${second}"/>`;
  const options = { ignoreNamespaces: true, numericTolerance: 1 };
  expect([similar(tag(10, 9), tag(10, 11), options), similar(tag(10, 9), tag(11, 11), options)]).toEqual([true, false]);
});

test('with several validators, one that fails is enough', () => {
  const answering = (valid) => ({ validate: () => ({ valid, problems: [] }) });
  expect(() => assertXml('<a/>').isValidAgainst(answering(true), answering(false))).toThrow('is not valid');
});

test('in any order, a hole in a fragment does not get the text of the elements that were found', () => {
  const fragment = xml`<p>${expect.not.stringContaining('x')}<b>x</b></p>`;
  expect('<p><b>x</b></p>').toContainXml(fragment, { ignoreChildNodesOrder: true });
});
