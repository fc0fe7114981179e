// Assertions that once passed without checking what they say. Each adapter runs them all.
import { Input, xml } from '@xml-expect/core';
import { strToU8, zipSync } from 'fflate';

const XSI = xml`xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;
const located = (location) => xml`<r ${XSI} xsi:schemaLocation="${location}"/>`;
const bytesOf = (text) => Uint8Array.from(strToU8(text));
const sheets = Input.fromArchive(
  zipSync({ 's.xml': bytesOf('<s xmlns="urn:s"><c/></s>'), 't.xml': bytesOf('<t xmlns="urn:t"/>') }),
);
const inSheet = { namespaces: { '': 'urn:s' } };
const prefixed = '<r xmlns:w="urn:w"><w:i>bad</w:i></r>';
const ok = xml`<i>ok</i>`;
const exact = { exact: true };
const matcher = { asymmetricMatch: () => false };

/** The outcome is true, false, or a part of the error's message. After it come the assertion and its arguments. */
export const UNCHECKED = [
  [false, 'similar', '<r/>', located(/^urn:a a\.xsd$/)],
  [false, 'similar', String(located('urn:a b.xsd')), located(/^urn:a a\.xsd$/)],
  [true, 'similar', String(located('urn:a a.xsd')), located(/^urn:a a\.xsd$/)],
  [true, 'similar', '<r/>', located('urn:a a.xsd')],
  [false, 'similar', '<r/>', String(located('${xmlunit.isNumber}')), { placeholders: true }],
  [true, 'similar', '<r/>', String(located('${xmlunit.ignore}')), { placeholders: true }],
  ['in the DOCTYPE', 'similar', '<r/>', xml`<!DOCTYPE r SYSTEM "${/x/}"><r/>`],
  [true, 'similar', '<r/>', xml`<!DOCTYPE r SYSTEM "${/x/}"><r/>`, { ignoreProlog: true }],
  [true, 'similar', '<r/>', '<!DOCTYPE r SYSTEM "${xmlunit.ignore}"><r/>', { placeholders: true }],
  [true, 'similar', '<r>1</r>', '<!DOCTYPE r [<!ENTITY e "${xmlunit.isNumber}">]><r>&e;</r>', { placeholders: true }],

  ['Call it: xml.dateTime(...)', 'value', '<r>2026-99-99</r>', '/r', xml.dateTime],
  ['Call it: xml.same(...)', 'not value', '<r>1</r>', '/r', [xml.same]],
  ['returned a matcher', 'similar', '<r>1</r>', xml`<r>${() => matcher}</r>`],
  ['returned a template', 'contain', '<r>1</r>', xml`<r>${() => xml`a`}</r>`],
  ['returned a RegExp', 'not value', '<r>1</r>', '/r', () => /x/],
  ['returned a function', 'value', '<r>1</r>', '/r', xml.each(() => () => false)],
  ['returned a RegExp', 'similar', '<r>1</r>', '<r>2</r>', { compareAs: { '/r': () => /x/ } }],
  [
    'returned a matcher',
    'similar',
    '<r>1</r>',
    '<r>${xmlunit.own}</r>',
    { placeholders: { handlers: { own: () => matcher } } },
  ],
  [true, 'value', '<r>1</r>', '/r', (value) => value.match(/1/)],

  ['Write *:part', 'not xpath', sheets, '//part[@name="s.xml"]//c', inSheet],
  ['Write *:part', 'count', sheets, '//part[@name="s.xml"]//c', 0, inSheet],
  ['overlooks a namespace', 'not xpath', sheets, '//t', inSheet],
  ['Write *:r', 'not xpath', '<r/>', '/r', inSheet],
  [true, 'xpath', sheets, '//*:part[@name="s.xml"]//c', inSheet],
  [true, 'not xpath', sheets, '//*:part[@name="t.xml"]//c', inSheet],
  [true, 'not xpath', '<r/>', '/s:r', { namespaces: { s: 'urn:s' } }],
  ['write <part xmlns="">', 'not contain', sheets, '<part name="s.xml"/>', inSheet],
  [true, 'contain', sheets, '<part xmlns="" name="s.xml"/>', inSheet],
  [true, 'not contain', sheets, '<part name="u.xml"/>', inSheet],
  [true, 'not contain', sheets, '<part xmlns="urn:s" name="s.xml"/>', inSheet],
  ['<w:i> is in another namespace', 'contain', prefixed, xml`<r>${xml.optional(ok)}</r>`],
  ['<w:i> is in another namespace', 'not contain', prefixed, xml`<r>${xml.each(ok, { min: 0 })}</r>`],
  ['<i> is in another namespace', 'contain', '<r xmlns="urn:r"><i xmlns=""/></r>', xml`<r>${xml.optional(ok)}</r>`],
  [false, 'contain', prefixed, xml`<r>${xml.optional(ok)}</r>`, { ignoreNamespaces: true }],
  [false, 'contain', prefixed, xml`<r>${xml.each(ok)}</r>`],
  [true, 'contain', prefixed, xml`<r>${xml.optional(ok)}</r>`, { namespaces: {} }],
  [true, 'contain', prefixed, xml`<r>${xml.optional(xml`<i xmlns=""/>`)}</r>`],
  [true, 'contain', prefixed, xml`<r>${xml.optional(xml`<v:i xmlns:v="urn:v"/>`)}${xml.optional(xml`<j/>`)}</r>`],
  [true, 'contain', prefixed.replace('</r>', '<i>ok</i>$&'), xml`<r>${xml.optional(ok)}</r>`],
  [true, 'contain', prefixed.replace('</r>', '<i/>$&'), xml`<r><i/>${xml.optional(ok)}</r>`],

  [true, 'contain', '<r><a/><b/></r>', '<a/> <b/>', exact],
  [false, 'not contain', '<r><a/><b/></r>', '<a/> <b/>', exact],
  [true, 'contain', '<r><a/> <b/><c/></r>', '<a/> <b/> <c/>', exact],
  [true, 'contain', '<r>x<a/><b/></r>', '<a/>\n<b/>', exact],
  [true, 'contain', '<r>\n<a/>\n<b/>\n</r>', '<a/> <b/>', exact],
  [false, 'contain', '<r><a/>x<b/></r>', '<a/> <b/>', exact],
  [false, 'contain', '<r><a/><b/></r>', '<a/>&#32;<b/>', exact],
  [false, 'contain', '<r><a/><b/></r>', '<a/>&#10;<b/>', exact],
  [false, 'contain', '<r><a/><b/></r>', xml`<a/>${' '}<b/>`, exact],
  [true, 'contain', '<r><a/>\n<b/></r>', '<a/>&#10;<b/>', exact],
  [false, 'contain', '<r xml:space="preserve"><a/><b/></r>', '<a/> <b/>', exact],
  [
    true,
    'contain',
    '<r><l x="1"><i/></l><l><i/><i/></l></r>',
    xml`<r><l>${xml.each(xml`<i/>`)}</l></r>`,
    { ...exact, ignore: '//l[@x]' },
  ],
];

/** Makes the assertion of a row with `assert(received, negated, kind, ...values)`, and gives its outcome in the row's form. */
export function outcomeOf([wanted, assertion, received, ...values], assert) {
  try {
    assert(received, assertion.startsWith('not '), assertion.replace('not ', ''), ...values);
    return true;
  } catch (error) {
    if (!['TypeError', 'XPathError'].includes(error.name)) return false;
    return typeof wanted === 'string' && error.message.includes(wanted) ? wanted : error.message;
  }
}
