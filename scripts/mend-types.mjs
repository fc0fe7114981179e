// Changes to the bundled declarations in dist/ in the working directory.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const XMLDOM = "'@xmldom/xmldom'";

/** The bundler drops this import. Without it, our types are lost on a user who imports us before Vitest. */
export function importVitestIn(/** @type {string} */ path) {
  writeFileSync(path, `import 'vitest';\n${readFileSync(path, 'utf8')}`);
}

/**
 * xmldom's types are an ambient module, so two versions of them merge. Importing ours would retype the code of a user
 * who has 0.8. Our declarations therefore get a private copy.
 */
export function keepXmldomPrivate() {
  const users = readdirSync('dist')
    .filter((file) => /\.d\.c?ts$/.test(file))
    .map((file) => ({ path: `dist/${file}`, text: readFileSync(`dist/${file}`, 'utf8') }))
    .filter(({ text }) => text.includes(XMLDOM));
  if (users.length === 0) return;
  for (const { path, text } of users) writeFileSync(path, text.replaceAll(XMLDOM, "'./xmldom.cjs'"));

  const { resolve: find } = createRequire(resolve('package.json'));
  const read = (/** @type {string} */ file) => readFileSync(find(`@xmldom/xmldom/${file}`), 'utf8');
  const [before, body] = read('index.d.ts').split(`declare module ${XMLDOM}`);
  if (before !== '' || !body)
    throw new Error("xmldom's types are no longer one ambient module. Are they safe to import?");
  writeFileSync(
    'dist/xmldom.d.cts',
    `/*\nThe types of @xmldom/xmldom.\n\n${read('LICENSE')}*/\ndeclare namespace xmldom${body}export = xmldom;\n`,
  );
}
