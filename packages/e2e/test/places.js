import { join } from 'node:path';
import { repository } from '../shell.js';

/** The project in which these tests run, which has the all-in-one package in its node_modules. */
export const folder = join(repository, 'packages/e2e/test');

/** The folder with the commands of the runners. */
export const binaries = join(repository, 'node_modules/.bin');
