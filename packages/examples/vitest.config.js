export default { test: { include: ['test/vitest.test.js'], testTimeout: 60_000 } };
