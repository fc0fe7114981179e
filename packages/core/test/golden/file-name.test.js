import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Input, xmlOptions } from '@xml-expect/core';
import { ASSERTIONS } from '@xml-expect/core/internal';
import { fc, holds } from '../arbitraries.js';
import { folder, useFolder } from './files.js';

useFolder();

const { check } = ASSERTIONS.find(({ matcher }) => matcher === 'toMatchXmlFile');
/** Calls the assertion as a runner does from the test of that name. */
const inTest = (testFile, testName, received, ...values) =>
  check(
    received,
    { defaults: {}, negated: false, runner: () => ({ testPath: join(folder, testFile), testName, writes: 'new' }) },
    ...values,
  );
const filesOf = (testFile) => readdirSync(join(folder, '__golden__', testFile));

// Users commit these files, so none of these names may change.
test.each(
  [
    ['writes the feed (v2.0)', 'writes the feed (v2.0).xml'],
    ['Feed > is valid?', 'Feed _ is valid_~87252b038f.xml'],
    ['../../up', '_._.._up~29b1894910.xml'],
    ['nul', '_nul~99e6242759.xml'],
    ['', '~e3b0c44298.xml'],
    ['größe 😀', 'größe _~0a8dfb82a2.xml'],
    ['x'.repeat(101), 'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx~c675a2e604.xml'],
  ].map((row, index) => [...row, index]),
)('the test %j has the file %s', (name, file, index) => {
  inTest(`${index}.test.js`, name, '<a/>');
  expect(filesOf(`${index}.test.js`)).toEqual([file]);
});

test('each name has a file of its own, which is legal on Windows', () => {
  const names = new Set();
  const piece = fc.constantFrom(
    ...'aA_~. /\\:*?"<>|\0\né😀',
    'e\u0301',
    '..',
    'con',
    'COM1',
    '𠀀'.repeat(70),
    'a'.repeat(99),
  );
  holds(200, fc.array(piece, { maxLength: 3 }), (pieces) => {
    names.add(pieces.join(''));
    inTest('all.test.js', pieces.join(''), '<a/>');
  });
  const files = filesOf('all.test.js');
  expect(new Set(files.map((file) => file.normalize().toLowerCase())).size).toBe(names.size);
  expect(files.filter((file) => /[<>:"/\\|?*\p{Cc}]|^[ .]|^(con|com1) *\./iu.test(file))).toEqual([]);
});

test('a second call in one test uses the same file, and one that disagrees asks for a path', () => {
  expect(['<a/>', '<a></a>'].map((received) => inTest('two.test.js', 't', received).pass)).toEqual([true, true]);
  expect(inTest('two.test.js', 't', '<b/>').message()).toContain('Give one of them a path');
  expect(filesOf('two.test.js')).toEqual(['t.xml']);
});

test('options in either form may come first, and nothing may follow them', () => {
  inTest('options.test.js', 't', '<a k="1"/>', { ignore: '//@k' });
  expect(inTest('options.test.js', 't', '<a k="2"/>', xmlOptions().ignore('//@k')).pass).toBe(true);
  expect(() => inTest('more.test.js', 't', '<a/>', {}, {})).toThrow('is given by its path');
  expect(() => inTest('more.test.js', 't', '<a/>', Input.fromFile('a.xml'))).toThrow('is given by its path');
  expect(() => inTest('more.test.js', undefined, '<a/>')).toThrow('needs a path');
  expect(existsSync(join(folder, '__golden__/more.test.js'))).toBe(false);
});
