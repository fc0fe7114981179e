#!/usr/bin/env node
// The command `xml-expect`.

import { printable } from '../base/printable';
import { printUnused } from './unused';

const USAGE = `Usage: xml-expect unused <folder> -- <test command>

Runs the tests, and prints the golden files in the folder that no test used. It deletes nothing.
It exits with 1 if there are any, and with the status of the tests if they fail.`;

const USAGE_ERROR = 2;

function main([command, folder, dashes, program, ...values]: readonly string[]): number {
  if (command === '--help' || command === '-h') {
    console.log(USAGE);
    return 0;
  }
  if (command !== 'unused' || !folder || dashes !== '--' || !program) {
    console.error(USAGE);
    return USAGE_ERROR;
  }
  try {
    return printUnused(folder, program, values);
  } catch (error) {
    console.error(`xml-expect: ${printable((error as Error).message, 500)}`);
    return USAGE_ERROR;
  }
}

process.exitCode = main(process.argv.slice(2));
