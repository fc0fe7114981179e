export default { test: { include: ['test/{vitest,pieces,builders}.test.js'], testTimeout: 60_000 } };
