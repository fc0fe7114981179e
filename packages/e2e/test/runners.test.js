import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { repository, run } from '../shell.js';

const ESCAPE = '\u001B[';
const runFailing = ([name, ...values], variables) =>
  run(
    [join(repository, 'node_modules/.bin', name), ...values],
    join(repository, 'packages/e2e/test/failing'),
    variables,
  );

describe.each([
  ['Jest', ['jest'], 'in-jest.cjs:5'],
  ['Vitest', ['vitest', 'run'], 'in-vitest.js:6'],
  ['Mocha', ['mocha', '--timeout', '0', 'in-mocha.js'], 'in-mocha.js:8'],
])('a failure in %s', (_, command, usersLine) => {
  test("has each change, exactly one diff, and a stack that starts at the user's line", () => {
    const { status, output } = runFailing(command, { NO_COLOR: '1' });
    expect(status).toBe(1);
    expect(output).toContain(`1) qty of <line sku="B-2">: Expected attribute value '1' but was '2'`);
    expect(output).toContain('2) Missing element <note>');
    expect(output.match(/^\s*[-+]\s+<line sku="B-2"/gm)).toHaveLength(2);
    expect(output.match(/^\s*(?:at|❯) .*:\d+:\d+\)?$/gm).find((line) => !line.includes('(expected'))).toContain(
      usersLine,
    );
    expect(output).not.toContain(ESCAPE);
  });

  test('is coloured when the runner is', () => {
    const { output } = runFailing(command, { FORCE_COLOR: '1' });
    const added = output.split('\n').find((line) => /^\s*\+\s+<line/.test(stripVTControlCharacters(line)));
    expect(added).toContain(`${ESCAPE}31m`);
  });
});

test("Jest's --json has both sides as strings, for IDEs", () => {
  const [failure] = JSON.parse(runFailing(['jest', '--json']).stdout).testResults[0].assertionResults[0].failureDetails;
  expect(failure.matcherResult).toMatchObject({
    expected: expect.stringContaining('qty="1"'),
    actual: expect.stringContaining('qty="2"'),
  });
});

test('in Jest, the changed characters are marked', () => {
  expect(runFailing(['jest'], { FORCE_COLOR: '1' }).output).toContain(`qty="${ESCAPE}7m2${ESCAPE}27m"`);
});
