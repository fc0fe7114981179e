// Writes the declaration files. TypeScript emits those of all source files once, and each package bundles its share.
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';

/** Emits a declaration file for each source file, and returns the folder. `npm run typecheck` is what checks the types. */
export function emitDeclarations(/** @type {string} */ repository) {
  const outDir = join(repository, 'node_modules/.cache/xml-expect-declarations');
  rmSync(outDir, { recursive: true, force: true });
  const config = JSON.parse(readFileSync(join(repository, 'tsconfig.json'), 'utf8'));
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, repository);
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, rootDir: repository };
  const sources = fileNames.filter((name) => name.endsWith('.ts'));
  const { diagnostics } = ts.createProgram(sources, { ...options, ...emitting, outDir }).emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return outDir;
}

/**
 * Bundles the declarations of some entries into dist/ in the working directory, for ES modules and for CommonJS.
 * @param {Record<string, string>} input For each entry, the path of its emitted declaration file.
 * @param {string} [ownPackages] The folder with the declarations of our packages, if those are to be bundled too.
 */
export async function bundleDeclarations(input, ownPackages) {
  /** @type {import('rollup').Plugin} */
  const packages = {
    name: 'packages',
    resolveId(id, importer) {
      if (!importer) return id;
      if (id.startsWith('.')) return join(dirname(importer), `${id}.d.ts`);
      const [scope, name, entry = 'index'] = id.split('/');
      return ownPackages && scope === '@xml-expect' ? join(ownPackages, `${name}/src/${entry}.d.ts`) : false;
    },
  };
  const bundle = await rollup({
    input,
    plugins: [packages, dts()],
    onwarn({ code, message }) {
      if (code === 'UNRESOLVED_IMPORT' || code === 'MISSING_EXPORT') throw new Error(message);
    },
  });
  for (const ending of ['d.ts', 'd.cts'])
    await bundle.write({ dir: 'dist', entryFileNames: `[name].${ending}`, chunkFileNames: `types-[hash].${ending}` });
}
