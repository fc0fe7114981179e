#!/usr/bin/env node
// The command of the core by itself. The all-in-one package has more commands, which need the other packages.

import { runUnused, USAGE_OF_UNUSED } from './unused';

const [command, ...words] = process.argv.slice(2);
const usage = `${USAGE_OF_UNUSED}\n\nThe package xml-expect also has the commands diff, validate and format.`;

if (command === 'unused') process.exitCode = runUnused(words);
else if (command === '--help' || command === '-h') console.log(usage);
else {
  console.error(usage);
  process.exitCode = 2;
}
