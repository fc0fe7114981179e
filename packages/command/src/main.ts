#!/usr/bin/env node
// The command `xml-expect` of the all-in-one package.
import { createRequire } from 'node:module';
import { counted, didYouMean, quoted } from '@xml-expect/core/internal';
import { runUnused, USAGE_OF_UNUSED } from '@xml-expect/core/unused';
import { COMMANDS, ERROR, PASSED, printError } from './commands';
import { flagsOf, parse } from './flags';

const ABOUT_ALL = `The file - is standard input. A zip file is read as an archive, and an .xlsx, .docx or .pptx by what it shows.
A flag with ... can be repeated. The exit status is 0, 1 for a difference or an invalid file, and 2 for an error.`;

/** With the name of a command, the help lists its flags. */
function helpFor(name: string): string {
  const usages = [...COMMANDS]
    .filter(([each]) => each === name || !COMMANDS.has(name))
    .map(([each, { usage, about, options }]) => {
      const flags =
        each === name ? [...flagsOf(options)].map(([flag, { value }]) => `  --${flag} ${value}`.trimEnd()) : [];
      return [`Usage: xml-expect ${each} ${usage} [flags]`, about, ...flags].join('\n');
    });
  const others = COMMANDS.has(name)
    ? []
    : [USAGE_OF_UNUSED, 'For the flags of a command, add --help to it. --version prints the version.'];
  return [...usages, ...others, ABOUT_ALL].join('\n\n');
}

function main([name = '', ...words]: readonly string[]): number {
  if (name === 'unused') return runUnused(words);
  const isAsked = (...flags: string[]) => [name, ...words].some((word) => flags.includes(word));
  if (isAsked('--help', '-h', '--version')) {
    console.log(isAsked('--version') ? createRequire(import.meta.url)('../package.json').version : helpFor(name));
    return PASSED;
  }
  const command = COMMANDS.get(name);
  if (!command) {
    if (name)
      printError(new Error(`Unknown command ${quoted(name)}.${didYouMean(name, [...COMMANDS.keys(), 'unused'])}\n`));
    console.error(helpFor(name));
    return ERROR;
  }
  const { files, options } = parse(words, flagsOf(command.options));
  const [least, most] = command.files;
  if (files.length < least || files.length > most)
    throw new Error(`${name} takes ${command.usage}, but got ${counted(files.length, 'file')}.`);
  if ([files, Object.values(options)].flat(2).filter((each) => each === '-').length > 1)
    throw new Error('Only one file can be standard input.');
  return command.run(files, options);
}

// A reader such as `head` may close the pipe before we are done. The status stays that of the files.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', ({ code }) => {
    if (code !== 'EPIPE') process.exitCode = ERROR;
  });
}
try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  process.exitCode = printError(error);
}
