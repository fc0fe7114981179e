import { xmlOptions } from '@xml-expect/core';
import { identical, reportOf, similar } from '../../support.js';

describe('ignore', () => {
  const ignore = ['//@id', '/run/log', '//stamp/text()'];

  test('leaves out what the paths select, whether or not the other side has it', () => {
    const control = '<run id="1"><stamp>9:00</stamp><ok>yes</ok></run>';
    for (const options of [{ ignore }, xmlOptions().ignore(...ignore)]) {
      expect(identical(control, '<run><log><x/></log><stamp/><ok id="2">yes</ok></run>', options)).toBe(true);
      expect(similar(control, '<run><ok>yes</ok></run>', options)).toBe(false);
    }
  });

  test.each([
    ['<run>\n  <ok/>\n</run>', '<run>\n  <log/>\n  <ok/>\n  <log/>\n</run>'],
    ['<run/>', '<run>\n  <log/>\n</run>'],
  ])('an ignored element takes its indentation with it (%#)', (control, test) => {
    expect(identical(control, test, { ignore })).toBe(true);
  });

  test('the words around an ignored element stay', () => {
    expect(
      ['<run>a b</run>', '<run>b</run>'].map((control) => similar(control, '<run>a <log/>b</run>', { ignore })),
    ).toEqual([true, false]);
  });

  test('a report mentions a path that matched nothing', () => {
    const report = reportOf('<a id="1">x</a>', '<a>y</a>', { ignore: ['//@id', '//lgo'] });
    expect(report.match(/^Note.*/gm)).toEqual(["Note: the ignore path '//lgo' matched nothing on either side."]);
  });

  test.each([
    [{ ignore: '//p:t' }],
    [{ ignore: '//n:t', namespaces: { n: 'u' } }],
    [{ ignore: '//t', namespaces: { '': 'u' } }],
    [{ ignore: '//t', ignoreNamespaces: true }],
  ])('its paths know namespaces: %j', (options) => {
    expect(similar('<r xmlns:p="u"><p:t>1</p:t></r>', '<r><t xmlns="u">2</t></r>', options)).toBe(true);
  });

  test.each([
    ['/', 'selects the whole document'],
    ['/*', 'selects the whole document'],
    ['count(//a)', 'gives a number, not nodes'],
    ['//q:a', "the prefix 'q' is unbound"],
  ])('%s is an error', (path, message) => {
    expect(() => similar('<a/>', '<a/>', { ignore: path })).toThrow(message);
  });
});

test('ignoreProlog leaves out all that surrounds the root, and nothing inside it', () => {
  const options = xmlOptions().ignoreProlog();
  expect(identical('<a/>', '<?xml version="1.1" encoding="UTF-8"?><!--c--><?p?><a/><!--d-->', options)).toBe(true);
  expect(similar('<a/>', '<a><!--c--></a>', options)).toBe(false);
});
