// Writes dist/browser/ in the working directory. It holds our dependencies too, since they are CommonJS, and Vite
// does not convert that for a set-up file in node_modules.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/** @type {import('esbuild').Plugin} */
const withoutNode = {
  name: 'without Node',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.+\/(.*\/)?platform$/ }, ({ resolveDir, path }) => ({
      path: join(resolveDir, `${path}.browser.ts`),
    }));
    // Validation and XSLT call requireNode before they use any of these.
    bundler.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: 'absent' }));
    bundler.onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: 'module.exports = {}' }));
  },
};

/**
 * @param {Record<string, string>} entries
 * @param {string[]} external
 */
export async function buildForBrowsers(entries, external) {
  const { metafile } = await build({
    entryPoints: Object.fromEntries(Object.entries(entries).filter(([name]) => !/jest|vitest|worker|^bin/.test(name))),
    absWorkingDir: process.cwd(),
    outdir: 'dist/browser',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    external,
    plugins: [withoutNode],
    metafile: true,
  });
  const folders = new Set(
    Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  if (folders.size > 0) writeFileSync('dist/browser/LICENSES.txt', [...folders].map(noticeFor).join('\n\n'));
}

export function noticeFor(/** @type {string} */ folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = ['LICENSE', 'LICENSE.md'].map((base) => join(folder, base)).find(existsSync);
  return `${name} ${version} (${license})\n\n${file ? readFileSync(file, 'utf8') : `By ${author.name ?? author}`}`;
}
