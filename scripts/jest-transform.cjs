// Lets Jest run the tests, which are ES modules, as CommonJS.
const { transformSync } = require('esbuild');

/** @type {(source: string, sourcefile: string) => { code: string, map: string }} */
exports.process = (source, sourcefile) =>
  transformSync(source, { format: 'cjs', sourcefile, sourcemap: true, supported: { 'dynamic-import': false } });
