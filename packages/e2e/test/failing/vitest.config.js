export default { test: { include: ['in-vitest.js'], server: { deps: { external: [/\/dist\//] } } } };
