import 'xml-expect/vitest';
import { expect, test } from 'vitest';
import { expected, received } from './documents.cjs';

test('the order', () => {
  expect(received).toBeSimilarXml(expected);
});
