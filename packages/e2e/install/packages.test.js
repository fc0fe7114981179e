import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository, succeed } from '../shell.js';
import { PACKAGES } from './package-names.js';
import { scratch, tarball } from './projects.js';

const { version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));

/** Vitest cannot be required, so the entries for it are ES modules alone. */
const ESM_ONLY = { 'xml-expect': ['./vitest', './schema/vitest'], vitest: ['.'], schema: ['./vitest'] };

describe.each(['xml-expect', ...PACKAGES])('the packed package "%s"', (name) => {
  test('has a manifest that is fit to publish', () => {
    const manifest = JSON.parse(succeed(['tar', '-xzOf', tarball(name), 'package/package.json'], scratch));
    expect(manifest.version).toBe(version);
    expect(manifest.scripts?.prepare).toBeUndefined();
    if (PACKAGES.includes(name)) expect(manifest.publishConfig).toEqual({ access: 'public' });
    const ours = Object.entries(manifest.dependencies).filter(([dependency]) => dependency.startsWith('@xml-expect/'));
    expect(ours.filter(([, range]) => range !== version)).toEqual([]);
  });

  test('passes publint and arethetypeswrong', () => {
    succeed(['publint', 'run', '--strict', tarball(name)], repository);
    const esmOnly = ESM_ONLY[name];
    if (esmOnly) succeed(['attw', tarball(name), '--profile', 'esm-only'], repository);
    if (name !== 'vitest')
      succeed(['attw', tarball(name), ...(esmOnly ? ['--exclude-entrypoints', ...esmOnly] : [])], repository);
  });
});
