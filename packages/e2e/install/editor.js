// What an editor shows for the installed package, asked of TypeScript's language service.
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Returns a function that gives the hover text and the completions at the "|" in some code. */
function editorIn(folder) {
  const ts = createRequire(join(folder, 'package.json'))('typescript');
  const file = join(folder, 'typing.mts');
  let [text, version] = ['', 0];
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  });
  return (code) => {
    const marked = `import { expect } from 'vitest'; import { assertXml, xml, xmlOptions } from 'xml-expect/vitest';\n${code}`;
    [text, version] = [marked.replace('|', ''), version + 1];
    const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, marked.indexOf('|')) ?? {};
    const completions = service
      .getCompletionsAtPosition(file, marked.indexOf('|'), {})
      ?.entries.map(({ name }) => name);
    return { comment: ts.displayPartsToString(documentation), tags: tags.map(({ name }) => name), completions };
  };
}

export function testEditorIn(folder) {
  let ask;
  beforeAll(() => {
    ask = editorIn(folder);
  });

  test.each([
    ["expect('').toBeSim|ilarXml('')", 'the same content'],
    ["expect('').toBeSimilarXml('', { ignoreCom|ments: true })", 'Removes comments'],
    ["expect('').toContainXml('', { ignoreCom|ments: true })", 'Removes comments'],
    ["expect('').toContainXml('', { ex|act: true })", 'as a whole'],
    ["expect('').toHaveXPath('', { ignoreName|spaces: true })", 'local names'],
    ["assertXml('', { a|t: '/a' })", 'the one element'],
    ["assertXml('').and('').withPlace|holders()", 'placeholders'],
    ["assertXml('').valueByXPath('').startsW|ith('')", 'this start'],
    ['xmlOptions().ignoreCom|ments()', 'Removes comments'],
    ["xml.sa|me('')", 'generated id'],
  ])('hovering over %s shows its comment and an example', (code, comment) => {
    expect(ask(code)).toMatchObject({
      comment: expect.stringContaining(comment),
      tags: expect.arrayContaining(['example']),
    });
  });

  test('completion offers the options, and no fluent methods among them', () => {
    const { completions } = ask("expect('').toBeSimilarXml('', { | })");
    expect(completions).toEqual(expect.arrayContaining(['ignoreFieldOrder', 'placeholders']));
    expect(completions.filter((name) => /^(with|allow|exact)/.test(name))).toEqual([]);
  });
}
