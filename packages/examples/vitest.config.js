export default { test: { include: ['test/{vitest,pieces,builders,archives}.test.js'], testTimeout: 60_000 } };
