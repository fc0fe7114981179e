// Tests that run the all-in-one package in other processes.
export default {
  test: {
    globals: true,
    globalSetup: 'packages/e2e/test/install-root.js',
    include: ['packages/e2e/test/*.test.js'],
    exclude: ['**/{docs,layout}.test.js'],
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
};
