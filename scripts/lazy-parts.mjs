// Most of the time that loading takes goes into compiling code, and a runner loads us anew for each test file. So the
// build for Node puts what a passing comparison does not need into parts, each of which is loaded on first use.
//
// The source knows nothing of this. An import of a file in a part becomes an object that loads that part when it is read. A part
// is a function that is handed the other modules, and does not require them. So there is one copy of each, even after
// jest.resetModules(), and the same parts serve the ES module build and the CommonJS build.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { mustReplace } from './must-replace.mjs';

const source = fileURLToPath(new URL('../packages/core/src', import.meta.url));

/** The files of each part, by their ids: their paths in the core's source, without ".ts". */
const PARTS = {
  engine: /^(parse|diff|tree\/graft|assert\/(fragment-|contain-xml|unread-entities|write-out|template-partners))/,
  xpath: /^(xpath|assert\/(xpath-|has-xpath|each-value|fluent\/(node-|value-|typed-|list-)))/,
  reports: /^(changes|report|golden|assert\/(failure|match-file))/,
  others: /^(dom|rules|write|input\/archive)/,
};

/**
 * The files that always load, although a pattern above matches them. They hold a public value, are used while such a file
 * loads, or serve the token shortcut. If one is missing here, its whole part loads at start, and the footprint test fails.
 */
const ALWAYS = new RegExp(
  `^(${[
    'parse/(token-stream|tokenizer|namespace-scope|xml-parse-error|decode)',
    'diff/(comparison|path-traits|same-(tokens|parts)|options/.*|xmlunit/.*|values/(kinds|placeholder.*))',
    'xpath/(options|query|xpath-engine|xpath-error)',
    'assert/pieces',
    'changes/node-path',
    'report/report',
    'rules/node-rules',
    'write/(escape|serialize)',
  ].join('|')})$`,
);

const partOf = (/** @type {string} */ id) =>
  ALWAYS.test(id) ? undefined : Object.entries(PARTS).find(([, files]) => files.test(id))?.[0];
const idOf = (/** @type {string} */ path) => relative(source, path).replaceAll(sep, '/').replace(/\.ts$/, '');
const pathOf = (/** @type {string} */ id) => join(source, `${id}.ts`);

/** Code that imports modules, and an expression for an object that has them by their ids. */
function importing(/** @type {string[]} */ ids) {
  const imports = ids.map((id, index) => `import * as module${index} from './${id}';`).join('\n');
  return { imports, table: `{ ${ids.map((id, index) => `'${id}': module${index}`).join(', ')} }` };
}

/** Runs in the user's process, and hands out the modules by their ids. */
const RUNTIME = `
  const modules = {};
  // A plain copy of a module is quicker to read than its getters.
  const copies = {};
  const copyOf = (id) => (copies[id] ??= { ...modules[id] });
  let load;
  const use = (id, part) => (modules[id] ? copyOf(id) : exports.lazily(id, part));
  // The proxy is the prototype, since a bundler copies a module's own properties at once and keeps only that.
  exports.lazily = (id, part) =>
    Object.create(new Proxy({}, {
      get(_, name) {
        if (name === '__esModule') return undefined;
        if (!modules[id]) Object.assign(modules, load(part, use));
        return copyOf(id)[name];
      },
    }));
  exports.start = (always, loadPart) => {
    Object.assign(modules, always);
    load = loadPart;
  };`;

/** Builds the parts. It returns the plugin for the main build, and a function that writes the parts into its folder. */
export async function lazyParts(/** @type {string} */ tsconfig) {
  const options = {
    tsconfig,
    write: false,
    logLevel: /** @type {const} */ ('error'),
    platform: /** @type {const} */ ('node'),
    target: 'node20',
    absWorkingDir: source,
  };
  const ids = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => idOf(join(source, path)))
    .sort();
  const shared = new Set(['base/platform']);

  /** @param {string} part */
  async function codeOf(part) {
    /** @type {import('esbuild').Plugin} */
    const othersApart = {
      name: 'other files apart',
      setup: (bundler) =>
        bundler.onResolve({ filter: /^\./ }, ({ resolveDir, path }) => {
          const id = idOf(resolve(resolveDir, path));
          if (!partOf(id)) shared.add(id);
          return partOf(id) === part ? undefined : { path: `own:${id}`, external: true };
        }),
    };
    const { imports, table } = importing(ids.filter((id) => partOf(id) === part));
    const stdin = { contents: `${imports}\nexport const own = ${table};`, resolveDir: source };
    const { outputFiles } = await build({
      ...options,
      stdin,
      bundle: true,
      format: 'cjs',
      packages: 'external',
      plugins: [othersApart],
    });
    const code = mustReplace(String(outputFiles?.[0]?.text), /^module\.exports = .*/m, '');
    const body = mustReplace(code, /require\("own:(.*?)"\)/g, (_, id) => `use('${id}', '${partOf(id) ?? ''}')`);
    return `module.exports = (use) => {\n${body}\nreturn own;\n};\n`;
  }
  const codes = new Map(
    await Promise.all(Object.keys(PARTS).map(async (part) => /** @type {const} */ ([part, await codeOf(part)]))),
  );

  const { imports, table } = importing([...shared].sort());
  const virtual = /** @type {Record<string, string>} */ ({
    runtime: RUNTIME,
    start: `${imports}
      import { loadOnDemand } from './base/platform';
      import { loadPart } from './base/libraries';
      import { start } from 'lazy:runtime';
      start(${table}, (part, use) => loadOnDemand(() => loadPart(part)(use)));`,
  });

  /** @type {import('esbuild').Plugin} */
  const plugin = {
    name: 'lazy parts',
    setup(bundler) {
      bundler.onResolve({ filter: /^lazy:/ }, ({ path }) => ({
        path: path.slice(5),
        namespace: 'lazy',
        sideEffects: true,
      }));
      bundler.onResolve({ filter: /^\./ }, ({ resolveDir, path }) => {
        const id = idOf(resolve(resolveDir, path));
        return ids.includes(id) && partOf(id) ? { path: id, namespace: 'lazy' } : undefined;
      });
      bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
        contents: virtual[path] ?? `module.exports = require('lazy:runtime').lazily('${path}', '${partOf(path)}');`,
        resolveDir: source,
      }));
      bundler.onLoad({ filter: /(index|internal)\.ts$/ }, ({ path }) =>
        dirname(path) === source
          ? { contents: `import 'lazy:start';\n${readFileSync(path, 'utf8')}`, loader: 'ts' }
          : undefined,
      );
    },
  };

  const librariesFile = await build({ ...options, entryPoints: [pathOf('base/libraries')], format: 'esm' });
  const asExports = mustReplace(String(librariesFile.outputFiles?.[0]?.text), /^const /gm, 'exports.');
  const libraries = mustReplace(asExports, /^export \{.*?\};/ms, '');

  function write(/** @type {string} */ folder) {
    for (const [part, code] of codes) writeFileSync(join(folder, `${part}.cjs`), code);
    // Each path is spelled out, so that a bundler finds it.
    const loaders = [...codes.keys()].map((part) => `${part}: () => require('./${part}.cjs')`);
    writeFileSync(
      join(folder, 'libraries.cjs'),
      `${libraries}\nexports.loadPart = (part) => ({ ${loaders.join(', ')} })[part]();\n`,
    );
  }
  return { plugin, write };
}
