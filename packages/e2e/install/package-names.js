/** The separate packages. The all-in-one package has an entry for each of them. */
export const PACKAGES = ['core', 'matchers', 'jest', 'vitest', 'chai', 'schema', 'xslt', 'office'];
