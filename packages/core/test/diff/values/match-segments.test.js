import { xml } from '@xml-expect/core';
import { fc, holds } from '../../arbitraries.js';
import { similar } from '../../support.js';

test('several holes match just when the text can be cut up for them', () => {
  const piece = fc.constantFrom('a', 'b', 'ab', /^a+$/, /b/, /^b*$/, /a$|^b/, /^a\b/, /^(?!ab)./);
  const canCut = ([first, ...rest], text) =>
    first === undefined
      ? text === ''
      : [...text, ''].some(
          (_, end) =>
            (typeof first === 'string' ? text.slice(0, end) === first : first.test(text.slice(0, end))) &&
            canCut(rest, text.slice(end)),
        );
  holds(1500, fc.array(piece, { minLength: 2, maxLength: 5 }), fc.stringMatching(/^[ab]{0,6}$/), (pieces, text) => {
    const strings = ['<t k="', ...pieces.slice(1).map(() => ''), '"/>'];
    const control = xml(Object.assign(strings, { raw: strings }), ...pieces);
    expect(similar(control, `<t k="${text}"/>`)).toBe(canCut(pieces, text));
  });
});
