// From Vitest 5, a matcher after `resolves` is typed as a promise, so that a linter sees a missing `await`.
import 'xml-expect/vitest';
import 'xml-expect/schema/vitest';
import { expect } from 'vitest';

const later = Promise.resolve('<a/>');
export const promises: Promise<void>[] = [
  expect(later).resolves.toBeSimilarXml('<a/>'),
  expect(later).resolves.not.toBeValidXml('<!ELEMENT b EMPTY>'),
];
// @ts-expect-error: without `resolves` there is nothing to await
export const direct: Promise<void> = expect('<a/>').toBeSimilarXml('<a/>');
