import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command as a user would: without what the runner of this test, or npm, has put in the environment. */
export function run([command, ...values], cwd, variables = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(VITEST|JEST|XML_EXPECT|(CI|GITHUB_ACTIONS)$|NODE_(ENV|PATH)$|npm_(?!config_(registry|cache))|(NO|FORCE)_COLOR$)/.test(
        name,
      ),
  );
  const PATH = join(cwd, 'node_modules/.bin') + delimiter + (variables.PATH ?? process.env.PATH);
  const env = { ...Object.fromEntries(inherited), ...variables, PATH };
  const { status, stdout, stderr, error } = spawnSync(command, values, {
    cwd,
    env,
    encoding: 'utf8',
    timeout: 900_000,
  });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

/** The output of a command that must succeed. */
export function succeed(...command) {
  const { status, output } = run(...command);
  if (status !== 0) throw new Error(`${command[0].join(' ')} ended with ${status}:\n${output}`);
  return output;
}
