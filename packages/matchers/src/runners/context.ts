/** The members of a matcher's `this` from which we learn about its runner. Few are documented, so real runs pin them. */
export interface SnapshotContext {
  promise?: string | undefined;
  testPath?: string | undefined;
  currentTestName?: string | undefined;
  snapshotState?: unknown;
}

/** The update modes of Jest and Vitest. Undefined for any other value. */
export const updateModeOf = (value: unknown) => (['all', 'new', 'none'] as const).find((mode) => mode === value);

export const EXPECTED_TO_FAIL = 'A test that is expected to fail never writes a golden file.';

export const POLLING = 'Here a golden file is not written while polling. Wait for the final value, and assert on that.';
