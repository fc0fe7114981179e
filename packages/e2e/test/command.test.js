import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { repository, run } from '../shell.js';

const folder = mkdtempSync(join(tmpdir(), 'command-'));
afterAll(() => rmSync(folder, { recursive: true }));
cpSync(join(repository, 'test-fixtures'), folder, { recursive: true });

const bin = join(repository, 'dist/bin.js');
writeFileSync(join(folder, 'xml-expect'), `#!/bin/sh\nexec node "${bin}" "$@"\n`, { mode: 0o755 });

/** Runs a line of the shell in a folder with the fixtures and these files. */
function shell(line, files = {}) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return run(['sh', '-c', line], folder, { PATH: `${folder}:${process.env.PATH}` });
}
const diff = (expected, received, flags = '') =>
  shell(`xml-expect diff ${flags} e.xml r.xml`, { 'e.xml': expected, 'r.xml': received });

describe('diff', () => {
  test('prints the report, with the names of the files and without colour', () => {
    const { status, output } = shell('FORCE_COLOR=1 xml-expect diff e.xml r.xml', {
      'e.xml': '<a n="1"/>',
      'r.xml': '<a n="2"/>',
    });
    expect(status).toBe(1);
    expect(output).toMatchInlineSnapshot(`
      "1 difference:
      1) n of <a>: Expected attribute value '1' but was '2', at /a/@n (expected e.xml:1:4, received r.xml:1:4)

      - Expected
      + Received
      - <a n="1"/>
      + <a n="2"/>
      "
    `);
  });

  test('takes flags of each kind, and standard input', () => {
    const files = {
      'e.xml': '<p:a xmlns:p="urn:a=b" at="1" pid="1"><p:l><i>1</i><i>2</i></p:l><n>1.0</n><t/></p:a>',
      'r.xml': '<a xmlns="urn:a=b" at="2">\n<l><i xmlns="">2</i><i xmlns="">1</i></l><n xmlns="">1.01</n><u/></a>',
      'rules.xml':
        '<nodeRules><rule><appliesOn><nodeName name="p:a"/><nodeName name="a"/></appliesOn><excludeAttributes><attribute name="pid"/></excludeAttributes></rule></nodeRules>',
    };
    const flags =
      "--ignore-indentation --ignore //@at --ignore '//t | //q:u' --namespace q=urn:a=b --numeric-tolerance 0.1 --rules rules.xml --ignore-child-nodes-order //q:l";
    expect(shell(`xml-expect diff e.xml - ${flags} <r.xml`, files)).toMatchObject({ status: 0, output: '' });
    expect(shell(`xml-expect diff e.xml - ${flags} --identical <r.xml`).status).toBe(1);
  });

  test.each([
    ['<a><b/></a>', '<a>\n<b/></a>', '--ignore-indentation'],
    ['<a><b/><c/></a>', '<a><c/><b/></a>', "--ignore-field-order '//a'"],
    ['<a n="1.0"/>', '<a n="1"/>', "--compare-as '//@n=numbers'"],
    ['<a id="abc12345"><b href="#abc12345"/></a>', '<a id="xyz98765"><b href="#xyz98765"/></a>', "--ids '//@id'"],
  ])('gives its advice for %j and %j as flags that work', (expected, received, flags) => {
    const { output } = diff(expected, received);
    expect(output).toMatch(new RegExp(`^Hint: .*(with|pass) ${flags}\\.`, 'm'));
    expect(output).not.toMatch(/\{|project default/);
    expect(diff(expected, received, flags).status).toBe(0);
  });

  test('leaves text that looks like advice alone', () => {
    expect(diff('<a>x</a>', '<a>pass { a: true }</a>').output).toContain("but was 'pass { a: true }'");
  });

  test('reads an Office file by what it shows, and any other zip file as an archive', () => {
    expect(shell('xml-expect diff --ignore-indentation archives/report.xlsx.xml - <archives/report.xlsx').status).toBe(
      0,
    );
    expect(shell('cp archives/report.xlsx a.zip; xml-expect format a.zip').stdout).toMatch(/^<archive>/);
  });
});

test('validate prints each problem with its place, and goes on after a file that it cannot read', () => {
  const invoice = (total) =>
    `<invoice xmlns="urn:example:invoice"><line amount="5"/>\n<total>${total}</total></invoice>`;
  const order = (qty) => `<order xmlns="urn:example:order" id="1">\n <line sku="A-1" qty="${qty}"/></order>`;
  const files = { 'a.xml': order(1), 'b.xml': order('x'), 'c.xml': invoice(6) };
  expect(shell('xml-expect validate a.xml --schema schemas/order.xsd', files)).toMatchObject({ status: 0, output: '' });
  const twice = shell('xml-expect validate none.xml b.xml --schema schemas/order.xsd');
  expect(twice).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^b\.xml:2:2: Element .*'x' is not a valid value.*\n$/),
  });
  const ruled = shell('xml-expect validate c.xml --schema schemas/order.xsd --schema schemas/invoice-rules.sch');
  expect(ruled).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/No matching global.*\nc\.xml:\d:\d: .*\[SUM\]\nc\.xml:\d:\d: warning: /),
  });
});

test('validate is told how to give a missing part', () => {
  const files = {
    'main.dtd': '<!ENTITY % a SYSTEM "https://example.org/a?xsd=1"> %a;',
    'a.dtd': '<!ELEMENT a EMPTY>',
    'a.xml': '<a/>',
  };
  expect(shell('xml-expect validate a.xml --schema main.dtd', files).output).toContain('Pass it in --source.');
  expect(shell("xml-expect validate a.xml --schema main.dtd --source 'https://example.org/a?xsd=1=a.dtd'").status).toBe(
    0,
  );
});

test("format serves as git's textconv, by the recipe in the manual", () => {
  const recipe = /```sh\n(echo [^`]*textconv[^`]*)```/.exec(
    readFileSync(join(repository, 'docs/command.md'), 'utf8'),
  )[1];
  const steps = `mkdir repo; cd repo; git init -q; cp ../archives/report.xlsx .; git add .; ${recipe.replace('npx ', '')} git diff --cached`;
  expect(shell(steps).stdout).toMatch(/^\+ +<B>Oslo<\/B>$/m);
});

test('a closed pipe is no crash', () => {
  const { output } = shell('xml-expect format long.xml | head -n 1', {
    'long.xml': `<l>${'<i/>'.repeat(100_000)}</l>`,
  });
  expect(output).toBe('<l>\n');
});

test.skipIf(spawnSync('script', ['--version']).status !== 0)('a terminal gets colour', () => {
  const line = "TERM=xterm script -qec 'xml-expect diff e.xml r.xml' /dev/null";
  expect(shell(line, { 'e.xml': '<a>1</a>', 'r.xml': '<a>2</a>' }).output).toContain('\x1b[31m');
});

test.each([
  ['diff a.xml', 'diff takes <expected> <received>, but got 1 file.'],
  ['diff a.xml none.xml', 'There is no file none.xml.'],
  ['diff - -', 'Only one file can be standard input.'],
  ['diff a.xml a.xml --ignore-coments', "Unknown flag '--ignore-coments'. Did you mean '--ignore-comments'?"],
  ['diff a.xml a.xml --at /a --at /b', '--at is given twice.'],
  ['diff a.xml a.xml --numeric-tolerance x', "--numeric-tolerance takes <number>, but got 'x'."],
  ['diff a.xml a.xml --ignore //p:a', 'Pass --namespace p=...'],
  ['diff a.xml a.xml --limit size=1', 'raise that with --limit size=<number>.'],
  ['format two.xml', 'For a piece of a document, pass --fragments.'],
  ['validate a.xml', 'Give a schema with --schema.'],
  ['dif', "Unknown command 'dif'. Did you mean 'diff'?"],
])('%s is an error without a stack', (words, message) => {
  const { status, stdout, output } = shell(`xml-expect ${words}`, { 'a.xml': '<a/>', 'two.xml': '<a/><a/>' });
  expect([status, stdout, output]).toEqual([2, '', expect.stringContaining(message)]);
  expect(output).not.toMatch(/^\s+at /m);
});

test('--version and --help', () => {
  expect(shell('xml-expect --version').stdout.trim()).toBe(
    JSON.parse(readFileSync(join(repository, 'package.json'))).version,
  );
  expect(shell('xml-expect --help').stdout.match(/(?<=^Usage: xml-expect )\w+/gm)).toEqual([
    'diff',
    'validate',
    'format',
    'unused',
  ]);
  expect(shell('xml-expect diff --help').stdout).toMatchInlineSnapshot(`
    "Usage: xml-expect diff <expected> <received> [flags]
    Checks that two files are similar, and prints the report if they are not.
      --identical
      --ignore-indentation
      --ignore-comments
      --ignore-whitespace
      --normalize-whitespace
      --ignore-element-content-whitespace
      --ignore-prolog
      --ignore-namespaces
      --ignore-child-nodes-order [<text>...]
      --ignore-field-order [<text>...]
      --ignore <text>...
      --ids <text>...
      --placeholders
      --numeric-tolerance <number>
      --compare-as <xpath>=<kind>...
      --also-compare <text>...
      --namespace <prefix>=<uri>...
      --rules <text>
      --at <text>
      --fragments
      --limit <name>=<number>...

    The file - is standard input. A zip file is read as an archive, and an .xlsx, .docx or .pptx by what it shows.
    A flag with ... can be repeated. The exit status is 0, 1 for a difference or an invalid file, and 2 for an error.
    "
  `);
});
