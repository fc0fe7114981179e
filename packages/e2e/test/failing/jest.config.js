export default { testMatch: ['**/in-jest.cjs'], transform: {} };
