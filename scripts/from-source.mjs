import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const packages = fileURLToPath(new URL('../packages', import.meta.url));

/** A Vite plugin that gives tests the source of our packages in place of their build. */
export function fromSource() {
  return {
    name: 'xml-expect from source',
    enforce: 'pre',
    config: () => ({
      resolve: {
        alias: [
          { find: /^@xml-expect\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
          { find: /^@xml-expect\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
        ],
      },
    }),
    /** Node itself starts the validation worker, and cannot read TypeScript. */
    transform(/** @type {string} */ code, /** @type {string} */ id) {
      if (!id.endsWith('/ask-worker.ts')) return undefined;
      const outfile = `${packages}/schema/node_modules/.cache/schema-worker.mjs`;
      buildSync({
        entryPoints: [`${packages}/schema/src/worker.ts`],
        outfile,
        bundle: true,
        platform: 'node',
        format: 'esm',
        external: ['libxml2-wasm'],
      });
      return { code: code.replace("'./schema-worker.js'", JSON.stringify(outfile)), map: null };
    },
  };
}
