import { ASSERTIONS, projectDefaults } from '@xml-expect/core/internal';

/** Calls an assertion as an adapter with project defaults does. */
export const check = (name, defaults, received, ...values) =>
  ASSERTIONS.find(({ matcher }) => matcher === name).check(
    received,
    { defaults: projectDefaults(defaults), negated: false },
    ...values,
  );
