export default {
  test: {
    globals: true,
    include: ['packages/{core,matchers,schema,xslt,e2e}/test/*.test.js'],
    setupFiles: ['./packages/vitest/dist/index.js', './packages/schema/dist/vitest.js'],
    // The built packages are loaded as a user's installed ones are.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
  },
};
