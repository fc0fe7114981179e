export default {
  test: {
    globals: true,
    globalSetup: 'packages/e2e/install/prepare.js',
    maxWorkers: '100%',
    include: ['packages/e2e/install/*.test.js'],
    reporters: ['verbose'],
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
};
