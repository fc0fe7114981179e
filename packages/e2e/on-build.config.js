// The unit tests once more: on the built packages, and with another seed for the property tests.
export default {
  test: {
    globals: true,
    include: ['packages/{core,matchers,schema,xslt,office}/test/**/*.test.js'],
    setupFiles: ['./packages/vitest/dist/index.js', './packages/schema/dist/vitest.js'],
    server: {
      deps: { external: [/\/packages\/(core|matchers|xslt|office)\/dist\//, /\/packages\/schema\/dist\/(?!vitest)/] },
    },
    env: { SEED: process.env.SEED ?? '2' },
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
};
