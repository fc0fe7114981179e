import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Input } from '@xml-expect/xslt';

export let folder;

/** Gives the tests of one file a temporary folder, whose name a URL must escape. */
export function useFolder() {
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'xslt é-'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));
}

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return Input.fromFile(join(folder, name));
}

/** What the command in the docs makes of a stylesheet. */
export function exported(name, text) {
  file(`${name}.xsl`, text);
  const options = [`-xsl:${name}.xsl`, `-export:${name}.sef.json`, '-nogo', '-relocate:on'];
  execFileSync(process.execPath, [resolve('packages/xslt/node_modules/xslt3/xslt3.js'), ...options], { cwd: folder });
  return Input.fromFile(join(folder, `${name}.sef.json`));
}

export const sheet = (body) =>
  `<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="xs">${body}</xsl:stylesheet>`;
export const giving = (expression) =>
  `<xsl:template match="/"><r><xsl:value-of select="${expression}"/></r></xsl:template>`;
export const transforming = (stylesheet, source = '<a/>') => Input.byTransforming(source).withStylesheet(stylesheet);
