import { createRequire } from 'node:module';
import { realProcess, withoutMocks } from './built-ins';

interface Jest {
  disableAutomock(): unknown;
  enableAutomock(): unknown;
  isMockFunction(value: unknown): boolean;
}

/** Jest's own object, if Jest now answers each `require` with a mock. It does not tell that, so we require a file to see. */
function automockingJest(): Jest | undefined {
  try {
    if (realProcess() === process) return undefined;
    const require = createRequire(import.meta.url);
    const jest: Jest = require('@jest/globals').jest;
    return jest.isMockFunction(require('./libraries.cjs').loadXPath) ? jest : undefined;
  } catch {
    // Outside Jest, "@jest/globals" is missing or throws.
    return undefined;
  }
}

/** Requires code in the middle of a test, which may have mocked the file system or called `jest.enableAutomock()`. */
export function loadOnDemand<Loaded>(load: () => Loaded): Loaded {
  return withoutMocks(() => {
    const jest = automockingJest();
    jest?.disableAutomock();
    try {
      return load();
    } finally {
      jest?.enableAutomock();
    }
  });
}
