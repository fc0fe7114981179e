import { createRequire } from 'node:module';
import { once } from './groups';

/** Jest loads every module again for each test file, so a large library waits until something needs it. */
export function lazyModule<Exports>(name: string): () => Exports {
  return once(() => createRequire(import.meta.url)(name));
}
