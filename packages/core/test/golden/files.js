import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { assertXml } from '@xml-expect/core';
import { passes } from '../support.js';

export let folder;

/** Gives the tests of one file a temporary folder. */
export function useFolder() {
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'golden-'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));
}

let files = 0;

export function fileWith(content) {
  const path = join(folder, `${files++}.xml`);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

export function withVariables(variables, action) {
  const before = { ...process.env };
  Object.assign(process.env, variables);
  try {
    return action();
  } finally {
    for (const name of Object.keys(variables)) {
      if (name in before) process.env[name] = before[name];
      else delete process.env[name];
    }
  }
}

/** Updates a file, and returns what that wrote to the terminal. */
export const update = (path, received, options) =>
  terminalOutputOf(() =>
    withVariables({ XML_EXPECT_UPDATE: '1' }, () => assertXml(received).matchesFile(path, options)),
  );

export function terminalOutputOf(action) {
  // Jest's `process` is a copy.
  const { stderr } = runInThisContext('process');
  const { write } = stderr;
  let output = '';
  stderr.write = (text) => (output += text);
  try {
    action();
  } finally {
    stderr.write = write;
  }
  return output;
}

export const matches = (path, received, options) => passes(() => assertXml(received).matchesFile(path, options));

export function updated(content, received, options, encoding = 'utf8') {
  const path = fileWith(content);
  update(path, received, options);
  return readFileSync(path, encoding);
}
