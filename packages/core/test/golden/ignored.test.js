import { existsSync } from 'node:fs';
import { formatXml } from '@xml-expect/core';
import { fileWith, terminalOutputOf, update, updated, useFolder } from './files.js';

useFolder();

const ANY = '${xmlunit.ignore}';

describe('no ignored value of the received XML is written', () => {
  test.each([
    ['<r k="SECRET"><t>SECRET</t></r>', { ignore: ['//@k', '//t/text()'] }, `<r k="${ANY}">\n  <t>${ANY}</t>\n</r>\n`],
    ['<r><t k="SECRET"><u>SECRET</u></t></r>', { ignore: '//t' }, `<r>\n  <t>${ANY}</t>\n</r>\n`],
    ['<r k="SECRET"><t>SECRET</t></r>', { ignore: ['//@k', '//t'], placeholders: false }, '<r k="">\n  <t/>\n</r>\n'],
    ['<r><h n="key">SECRET</h><h n="to"/></r>', { ignore: '//h[@n="key"]' }, '<r>\n  <h n="to"/>\n</r>\n'],
    [
      '<r><i>SECRET</i><i>2</i><h n="key">SECRET</h></r>',
      { ignore: ['//i[1]', '//h[@n="key"]'] },
      `<r>\n  <i>${ANY}</i>\n  <i>2</i>\n</r>\n`,
    ],
    ['<r><!--SECRET--></r>', { ignore: '//comment()' }, `<r>\n  <!--${ANY}-->\n</r>\n`],
    ['<r k="SECRET"/>', { attributeFilter: () => false }, `<r k="${ANY}"/>\n`],
    ['<r>SECRET</r>', { rules: { excludeCDATA: true } }, `<r>${ANY}</r>\n`],
  ])('%s with %j', (received, options, content) => {
    expect(updated(undefined, received, options)).toBe(content);
    expect(updated('<old/>', received, options)).not.toContain('SECRET');
  });
});

describe('a path that selects nothing', () => {
  const login = '<login xmlns="urn:l"><password>SECRET</password></login>';

  test.each(['//password', '//x | //password/text()'])(
    'refuses the write if %s only overlooks a namespace',
    (ignore) => {
      const path = fileWith(undefined);
      expect(() => update(path, login, { ignore })).toThrow('overlooks a namespace');
      expect(existsSync(path)).toBe(false);
    },
  );

  test('is otherwise named on the terminal', () => {
    const output = update(fileWith(undefined), login, {
      ignore: '//*:pasword',
      compareAs: { '//x': 'numbers', '/*': 'tokens' },
    });
    expect(output.match(/the path '.*?'/g)).toEqual(["the path '//*:pasword'", "the path '//x'"]);
    expect(update(fileWith(undefined), login, { ignore: '//password', namespaces: {} })).toContain(
      "'//password' selects nothing",
    );
  });
});

describe.each([
  ['a golden file', (received, options) => update(fileWith(undefined), received, options)],
  ['formatXml', (received, options) => terminalOutputOf(() => formatXml(received, options))],
])('for %s, a path that misses a namesake by its namespace', (_, outputFor) => {
  const received = '<r><password>SECRET</password><db xmlns="urn:d"><password>SECRET</password></db></r>';

  test('names that on the terminal, without its value', () => {
    expect(outputFor(received, { ignore: '//password' })).toBe(
      "xml-expect: the ignore path '//password' does not leave out /r/*:db/*:password, because of a namespace. " +
        'To mean any namespace, put *: before its names.\n',
    );
    expect(outputFor(received, { ignore: '//password/text()', namespaces: { '': 'urn:d' } })).toContain(
      '/*:r/*:password/text()',
    );
  });

  test.each([
    { ignore: '//*:password' },
    { ignore: ['//password', '//*:db'] },
    { ignore: '//password', namespaces: {} },
    { ignore: '//d:password', namespaces: { d: 'urn:d' } },
  ])('is not named with %j', (options) => {
    expect(outputFor(received, options)).toBe('');
  });
});
