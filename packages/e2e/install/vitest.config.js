export default {
  test: {
    globals: true,
    include: ['packages/e2e/install/*.test.js'],
    reporters: ['verbose'],
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
};
