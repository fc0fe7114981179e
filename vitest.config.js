// The unit tests, on the source. The suites in Jest and Mocha, and those in packages/e2e, test the build.
import { fromSource } from './scripts/from-source.mjs';

export default {
  plugins: [fromSource()],
  test: {
    globals: true,
    include: [
      'packages/{core,matchers,schema,xslt,office}/test/**/*.test.js',
      'packages/e2e/test/{docs,layout}.test.js',
    ],
    setupFiles: ['./packages/vitest/src/index.ts', './packages/schema/src/vitest.ts'],
    // Nothing is configured globally, so the files can share their modules. That halves the time.
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 120_000,
    coverage: {
      include: ['packages/{core,matchers,schema,xslt,office}/src/**'],
      reporter: ['text', 'html'],
      skipFull: true,
    },
  },
};
