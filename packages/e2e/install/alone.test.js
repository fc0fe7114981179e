// The separate packages with no runner but Mocha, so that a dependency which they lack cannot come from another package.
import { project, TYPESCRIPT, testChai } from './projects.js';

const inProject = project('alone', ['separate'], [...TYPESCRIPT, 'mocha@11', 'chai@5', '@types/chai@5']).shellFor(
  'separate',
);

testChai(inProject);
test('node:test with assertXml', () => inProject('node --test node-test.mjs'));
test('a missing optional peer is named', () => inProject('node --test without-peers.mjs'));
