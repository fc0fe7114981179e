export default { test: { include: ['golden/in-vitest.mjs'], testTimeout: 60_000 } };
