import { assertXml } from '@xml-expect/core';
import { fileWith, matches, update, updated, useFolder } from '../golden/files.js';
import { contains, passes, reportOf, similar } from '../support.js';

useFolder();

const MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"';
const BOUND = 'xmlns:w14="urn:w14"';
const DOCUMENTS = {
  'mc:Ignorable': (declaration) => `<d ${MC} ${declaration} mc:Ignorable="w14"><p/></d>`,
  'mc:Ignorable below the declaration': (declaration) => `<d ${MC} ${declaration}><p mc:Ignorable="w14"/></d>`,
  'mc:Choice': (declaration) => `<d ${MC} ${declaration}><mc:Choice Requires="w14"/></d>`,
};

describe.each(Object.entries(DOCUMENTS))('a prefix in %s', (_, of) => {
  test.each([{}, { ignoreChildNodesOrder: true }, { ignoreWhitespace: true }, { placeholders: true }])(
    'must be bound as expected, with %j',
    (options) => {
      for (const [declaration, verdict] of [
        [BOUND, true],
        ['', false],
        ['xmlns:w14="urn:other"', false],
      ]) {
        expect(passes(() => assertXml(of(declaration)).and(of(BOUND)).withOptions(options).areSimilar())).toBe(verdict);
        expect(contains(of(declaration), of(BOUND), options)).toBe(verdict);
      }
    },
  );

  test('need not be bound if the expected XML does not bind it', () => {
    expect(similar(of(''), of(BOUND))).toBe(true);
  });

  test('is named in the report', () => {
    expect(reportOf(of(BOUND), of(''))).toContain("'w14 (urn:w14)' but was 'w14 (not declared)'");
  });

  test('is declared in a golden file, and an update follows it', () => {
    const path = fileWith(updated(undefined, of(BOUND)));
    expect(matches(path, of(''))).toBe(false);
    update(path, of('xmlns:w14="urn:other"'));
    expect([matches(path, of('xmlns:w14="urn:other"')), matches(path, of(BOUND))]).toEqual([true, false]);
  });
});
