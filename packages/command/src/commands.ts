// The commands that read files. Each passes its flags on as options, and gives the status with which to exit.
import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { assertXml, formatXml, NodeRules, type XmlInput } from '@xml-expect/core';
import {
  aBoolean,
  anArrayOf,
  anObject,
  aString,
  checkIdentical,
  checkSimilar,
  FORMAT_OPTIONS,
  isZip,
  printable,
  type Shape,
  XML_OPTIONS,
} from '@xml-expect/core/internal';
import { Input } from '@xml-expect/office';
import { XmlSchema } from '@xml-expect/schema';
import { Schematron } from '@xml-expect/xslt';
import { reportWithFlags, withFlags } from './advice';

interface Command {
  readonly usage: string;
  readonly about: string;
  readonly options: Record<string, Shape>;
  /** How many files it takes. */
  readonly files: readonly [least: number, most: number];
  run(files: readonly string[], options: Record<string, unknown>): number;
}

export const [PASSED, FAILED, ERROR] = [0, 1, 2];

const print = (text: string) => process.stdout.write(`${text}\n`);

export function printError(error: unknown): number {
  const [first = '', ...rest] = String((error as Error).message)
    .split('\n')
    .map((line) => printable(line, 1_000));
  // Under the first line stands either a piece of the user's text, or a list of what a schema lacks.
  const lines = [withFlags(first), ...((error as Error).name === 'XmlSchemaError' ? rest.map(withFlags) : rest)];
  process.stderr.write(`xml-expect: ${lines.join('\n')}\n`);
  return ERROR;
}

function holds(assertion: () => unknown): boolean {
  try {
    assertion();
    return true;
  } catch {
    return false;
  }
}

function inputOf(file: string): XmlInput {
  const stats = file === '-' ? undefined : statSync(file, { throwIfNoEntry: false });
  if (file !== '-' && stats?.isDirectory() !== false) throw new Error(`There is no file ${file}.`);
  const bytes = readFileSync(file === '-' ? 0 : file);
  // By its name, a file is named in reports and finds its neighbours. A pipe can be read only once.
  const source = stats?.isFile() ? Input.fromFile(file) : bytes;
  if (!isZip(bytes)) return source;
  const office = Input.fromOffice(source);
  const isOffice = extname(file)
    ? /^\.(xls|doc|ppt)[xm]$/i.test(extname(file))
    : holds(() => assertXml(office).hasXPath('/*'));
  return isOffice ? office : Input.fromArchive(source);
}

const shapes = Object.fromEntries(Object.entries(XML_OPTIONS).map(([name, { shape }]) => [name, shape]));
const someFiles = anArrayOf(aString, 'files');

const diff: Command = {
  usage: '<expected> <received>',
  about: 'Checks that two files are similar, and prints the report if they are not.',
  options: { identical: aBoolean, ...shapes, rules: aString },
  files: [2, 2],
  run(files, { identical, rules, ...options }) {
    const [expected, received] = files.map(inputOf);
    if (rules !== undefined) options.rules = NodeRules.from(inputOf(rules as string));
    const verdict = (identical ? checkIdentical : checkSimilar)(
      received,
      { defaults: {}, negated: false },
      expected,
      options,
    );
    if (!verdict.pass)
      print(reportWithFlags(verdict.message({ colour: process.stdout.isTTY && process.stdout.hasColors() })));
    return verdict.pass ? PASSED : FAILED;
  },
};

const RULES =
  '/*[contains(namespace-uri(), "/schematron") or namespace-uri() = "http://www.w3.org/1999/XSL/Transform"]';

const validate: Command = {
  usage: '<file>... --schema <file>...',
  about: 'Validates files against XSDs, WSDLs, RELAX NG, DTDs and Schematron, and prints each problem.',
  options: {
    schema: someFiles,
    rules: someFiles,
    sources: anObject,
    ...Object.fromEntries(['at', 'ignore', 'namespaces', 'limits'].map((name) => [name, shapes[name] as Shape])),
  },
  files: [1, Number.POSITIVE_INFINITY],
  run(files, { schema = [], rules = [], sources = {}, ...options }) {
    const given = (schema as string[]).map((file) => {
      const input = inputOf(file);
      return file.endsWith('.json') || holds(() => assertXml(input).hasXPath(RULES)) ? Schematron.from(input) : input;
    });
    const all = [...given, ...(rules as string[]).map((file) => Schematron.from(inputOf(file)))];
    if (all.length === 0) throw new Error('Give a schema with --schema.');
    const parts = Object.entries(sources as Record<string, string>).map(([key, file]) => [key, inputOf(file)]);
    const validator = XmlSchema.from(all, { sources: Object.fromEntries(parts) });

    const statusOf = (file: string) => {
      const { valid, problems, warnings = [] } = validator.validate(inputOf(file), options);
      const notes = warnings.map((each) => ({ ...each, message: `warning: ${withFlags(each.message)}` }));
      for (const { line, column, id, message } of [...problems, ...notes])
        print(
          printable(
            `${file}:${line}:${column}: ${message}${id && !message.includes(id) ? ` [${id}]` : ''}`,
            Number.POSITIVE_INFINITY,
          ),
        );
      return valid ? PASSED : FAILED;
    };
    return files.reduce((status, file) => {
      try {
        return Math.max(status, statusOf(file));
      } catch (error) {
        return printError(error);
      }
    }, PASSED);
  },
};

const format: Command = {
  usage: '<file>',
  about: 'Prints a file with one element on each line.',
  options: FORMAT_OPTIONS,
  files: [1, 1],
  run([file], options) {
    print(formatXml(inputOf(file as string), options));
    return PASSED;
  },
};

export const COMMANDS = new Map(Object.entries({ diff, validate, format }));
