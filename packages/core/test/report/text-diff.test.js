import { repeat, reportOf } from '../support.js';

describe('a long text', () => {
  const style = (...changed) =>
    `<svg>\n<style>\n${repeat(40, (n) => `  .c${n + 1} { fill: ${changed.includes(n + 1) ? 'red' : 'tan'} }\n`)}</style>\n</svg>`;

  test('is compared line by line, at the line of its first change', () => {
    expect(reportOf(style(), style(6, 34))).toMatchInlineSnapshot(`
      "1 difference:
      1) <style>: Expected text value '.c6 { fill: tan }' but was '.c6 { fill: red }', at //style (expected 8:15, received 8:15)
         The text differs in 2 places, the first in its line 6.

      - Expected
      + Received
        <svg>
          <style>
            ... 3 unchanged lines
            .c4 { fill: tan }
            .c5 { fill: tan }
      -     .c6 { fill: tan }
      +     .c6 { fill: red }
            .c7 { fill: tan }
            .c8 { fill: tan }
            ... 23 unchanged lines
            .c32 { fill: tan }
            .c33 { fill: tan }
      -     .c34 { fill: tan }
      +     .c34 { fill: red }
            .c35 { fill: tan }
            .c36 { fill: tan }
            ... 4 unchanged lines"
    `);
  });

  test('on one line shows each changed place', () => {
    const path = (...changed) => `<path d="${repeat(90, (n) => `L ${changed.includes(n) ? 777 : n} ${n} `)}"/>`;
    expect(reportOf(path(), path(10, 50, 80)).match(/^[-+] <.*/gm)).toMatchInlineSnapshot(`
      [
        "- <path d="…6 6 L 7 7 L 8 8 L 9 9 L 10 10 L 11 11 L 12 12 L 13…47 47 L 48 48 L 49 49 L 50 50 L 51 51 L 52 52 L 53…77 77 L 78 78 L 79 79 L 80 80 L 81 81 L 82 82 L 83…"/>",
        "+ <path d="…6 6 L 7 7 L 8 8 L 9 9 L 777 10 L 11 11 L 12 12 L 13…47 47 L 48 48 L 49 49 L 777 50 L 51 51 L 52 52 L 53…77 77 L 78 78 L 79 79 L 777 80 L 81 81 L 82 82 L 83…"/>",
      ]
    `);
  });
});
