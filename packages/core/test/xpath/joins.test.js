import { XPathEngine } from '@xml-expect/core';
import { fc, holds } from '../arbitraries.js';
import { repeat } from '../support.js';

const OPERATORS = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const values = ['1', '1.0', '2', '-3', 'x'];
// Lists of one or two values are those in which a comparison can be false.
const lists = fc
  .subarray(values, { minLength: 1 })
  .chain((some) => fc.array(fc.constantFrom(...some), { minLength: 1, maxLength: 14, size: 'max' }));

test('many nodes compare as if each met each', () => {
  const operators = fc.constantFrom(...Object.keys(OPERATORS));
  holds(400, lists, lists, operators, (left, right, operator) => {
    const elements = (name, texts) => texts.map((text) => `<${name}>${text}</${name}>`).join('');
    const answer = (path) => new XPathEngine().evaluate(path, `<r>${elements('a', left)}${elements('b', right)}</r>`);
    const test = OPERATORS[operator];
    const read = operator.includes('<') || operator.includes('>') ? Number : String;
    expect([`//a ${operator} //b`, `//a ${operator} 1`, `1 ${operator} //b`].map(answer)).toEqual(
      [
        left.some((a) => right.some((b) => test(read(a), read(b)))),
        left.some((a) => test(Number(a), 1)),
        right.some((b) => test(1, Number(b))),
      ].map(String),
    );
  });
});

test.each([
  ['count(//i[not(@ref = //i/@id)])', '1'],
  ["//i[//i/@id = concat(@id, '9')][last()]/@id", '1'],
  ['//i[@id = count(//i) - 1]/@id', '19'],
  ['//i[preceding-sibling::*[self::i][1]/@id = 3]/@id', '4'],
  ['//i[1]/following-sibling::*[self::i][position() mod 2 = 0][3]/@id', '6'],
  ['//i[1]/following-sibling::i[position() > last() - 2][1]/@id', '18'],
  ['count(//i[1]/following-sibling::i[@id][0])', '0'],
  ['count(//i[string() = name(/r) or position() = 2])', '1'],
])('%s is %s', (path, value) => {
  const records = `<r>${repeat(20, (id) => `<i id="${id}" ref="${id + 1}"/><gap/>`)}</r>`;
  expect(new XPathEngine().evaluate(path, records)).toBe(value);
});
