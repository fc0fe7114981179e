import { xml } from '@xml-expect/core';
import { dice, fc, holds } from '../arbitraries.js';
import { reportOf } from '../support.js';

const kind = (as) => ({ compareAs: { '//@v | //t': as } });
const on = { placeholders: true };

/** How the n-th item is expected, how it is received, and the same with a fault. "NEW" and "777" stand for nothing else. */
const VALUES = {
  numbers: [
    (n) => `${n},${n}.5`,
    (n) => `${n}.001,${n}.499`,
    (n) => `${n}.001,777`,
    kind({ as: 'numbers', tolerance: 0.01 }),
  ],
  tokens: [(n, count) => `w${count - 1 - n}`, (n) => `w${n}`, () => 'NEW', kind('tokens')],
  ignoreCase: [(n) => `word${n}`, (n) => `WORD${n}`, () => 'NEW', kind('ignoreCase')],
  base64: [() => 'abcd\nefgh', () => 'abcdefgh', () => 'abcdNEWh', kind('base64')],
  xml: [(n) => `<i n="${n}"/>`, (n) => `<i  n='${n}'></i>`, () => '<i n="NEW"/>', { ...kind('xml'), fragments: true }],
  same: [
    (n) => `#\${xmlunit.same(d)} .c${n}{fill:black}`,
    (n) => `#d-17 .c${n}{fill:black}`,
    (n) => `#d-17 .c${n}{fill:NEW}`,
    on,
  ],
  'a wrong id': [(n) => `#\${xmlunit.same(d)} .c${n}{}`, (n) => `#d17 .c${n}{}`, (n) => `#NEW .c${n}{}`, on],
  ids: [
    (n) => `#e42 .c${n}{fill:black}`,
    (n) => `#d-17 .c${n}{fill:black}`,
    (n) => `#d-17 .c${n}{fill:NEW}`,
    { ids: '//@id' },
  ],
  isNumber: [
    (n) => `job ${n} took \${xmlunit.isNumber} ms, ok`,
    (n) => `job ${n} took -${n}.5 ms, ok`,
    (n) => `job ${n} took 5 ms, NEW`,
    on,
  ],
  'a wrong number': [
    (n) => `job ${n} took \${xmlunit.isNumber} ms`,
    (n) => `job ${n} took 3${n} ms`,
    (n) => `job ${n} took NEW ms`,
    on,
  ],
  isDateTime: [
    (n) => `\${xmlunit.isDateTime} job ${n} ok;`,
    (n) => `2026-03-01T08:00:00Z job ${n} ok;`,
    (n) => `2026-03-01 job ${n} NEW;`,
    on,
  ],
  ignore: [
    (n) => `by \${xmlunit.ignore}: job ${n} ok;`,
    (n) => `by Ann Lee: job ${n} ok;`,
    (n) => `by Bo: job ${n} NEW;`,
    on,
  ],
  'a RegExp': [
    (n) => [`job ${n} by `, /^\w+ \w+$/, ' ok;'],
    (n) => `job ${n} by Ann Lee ok;`,
    (n) => `job ${n} by Ann Lee NEW;`,
  ],
  'a matcher': [
    (n) => [`job ${n} in `, expect.any(Number), 'ms ok'],
    (n) => `job ${n} in 1.5ms ok`,
    (n) => `job ${n} in 2ms NEW`,
  ],
  'a function': [
    (n) => [`job ${n} by `, (v) => v.length < 5, ' ok;'],
    (n) => `job ${n} by a-b ok;`,
    (n) => `job ${n} by a-b NEW;`,
  ],
};

test.each(Object.entries(VALUES))(
  'the entry and the diff show one changed token of a long value: %s',
  (name, [expected, received, faulty, options]) => {
    holds(12, fc.noShrink(dice), (roll) => {
      const count = 20 + roll(name === 'a function' ? 1 : 25);
      const [at, isAttribute] = [roll(count), roll(2) === 0];
      const separator = isAttribute || roll(2) ? ' ' : '\n';
      const partsOf = (item) =>
        Array.from({ length: count }, (_, n) => [item(n, count), n < count - 1 ? separator : '']).flat(2);
      const document = (parts, id) =>
        isAttribute ? xml`<r id="${id}" v="${parts}"/>` : xml`<r id="${id}"><t>${parts}</t></r>`;
      const [first, second] = [partsOf(expected), partsOf((n) => (n === at ? faulty : received)(n))];
      const ids = {
        same: ['${xmlunit.same(d)}', 'd-17'],
        'a wrong id': ['${xmlunit.same(d)}', 'd17'],
        ids: ['e42', 'd-17'],
      }[name] ?? ['x', 'x'];
      const control = document(first, ids[0]);
      const report = reportOf(options ? String(control) : control, String(document(second, ids[1])), options);
      const [entry, diff] = report.split('- Expected');
      expect([report, /NEW|777/.test(entry), name === 'xml' || /^\+.*(NEW|777)/m.test(diff)]).toEqual([
        report,
        true,
        true,
      ]);
    });
  },
);

test('what is accepted is no change, and a short value is shown as it is written', () => {
  const log = (line) => `<t>${[1, 2, 3, 4, 5].map(line).join('\n')}</t>`;
  const received = log((n) => `job ${n} took ${n}0 ms, ${n < 5 ? 'ok' : 'FAILED'}`);
  expect(
    reportOf(
      log((n) => `job ${n} took \${xmlunit.isNumber} ms, ok`),
      received,
      on,
    ),
  ).toMatchInlineSnapshot(`
    "1 difference:
    1) <t>: Expected text value 'job 5 took 50 ms, ok' but was 'job 5 took 50 ms, FAILED', at /t (expected 3:27, received 5:19)

    - Expected
    + Received
      <t>
        ... 2 unchanged lines
        job 3 took 30 ms, ok
        job 4 took 40 ms, ok
    -   job 5 took 50 ms, ok
    +   job 5 took 50 ms, FAILED"
  `);
  expect(reportOf('<t>${xmlunit.isNumber} ms, ok</t>', '<t>5 ms, no</t>', on)).toContain(
    "'${xmlunit.isNumber} ms, ok' but was '5 ms, no'",
  );
});
