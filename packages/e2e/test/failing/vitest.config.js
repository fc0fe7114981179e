export default { test: { include: ['in-vitest.js'], testTimeout: 60_000 } };
