import { xml } from '@xml-expect/core';
import { fc, holds } from '../../arbitraries.js';
import { similar } from '../../support.js';

const IDS = ['a', 'b', 'c'];

/** Whether the values can be cut up so that each id has one text that is not empty, and no two ids have the same. */
function canRead([pieces, ...otherPieces], [text, ...otherTexts], values = {}) {
  if (!pieces) return true;
  const [first, ...rest] = pieces;
  if (first === undefined) return text === '' && canRead(otherPieces, otherTexts, values);
  return [...text, ''].some((_, end) => {
    const part = text.slice(0, end);
    const goOn = (known) => canRead([rest, ...otherPieces], [text.slice(end), ...otherTexts], known);
    if (!IDS.includes(first)) return (first.test?.(part) ?? first === part) && goOn(values);
    if (first in values) return values[first] === part && goOn(values);
    return part !== '' && !Object.values(values).includes(part) && goOn({ ...values, [first]: part });
  });
}

test('several ids in one value agree just when the text can be cut up for them', () => {
  const piece = fc.constantFrom(...IDS, ...IDS, '-', '-', '1', /^1*$/);
  // Each text is made for its pieces, so that it often fits. An id mostly has its usual value, which two ids may share.
  const usual = { a: '1', b: '2', c: '1' };
  const textFor = ([each, text]) => (each === '-' ? each : (text ?? usual[each] ?? '1'));
  const value = fc
    .array(fc.tuple(piece, fc.constantFrom(null, null, null, null, '2', '12', '1-1', '')), {
      minLength: 1,
      maxLength: 4,
    })
    .map((pairs) => [pairs.map(([each]) => each), pairs.map(textFor).join('')]);
  const verdicts = new Set();
  holds(1000, fc.array(value, { minLength: 1, maxLength: 3 }), (values) => {
    const [pieces, texts] = [0, 1].map((side) => values.map((each) => each[side]));
    const holesFor = (list) => list.map((each) => (IDS.includes(each) ? xml.same(each) : each));
    const verdict = similar(
      xml`<l>${pieces.map((list) => xml`<i k="${holesFor(list)}"/>`)}</l>`,
      `<l>${texts.map((text) => `<i k="${text}"/>`).join('')}</l>`,
    );
    verdicts.add(verdict);
    expect(verdict).toBe(canRead(pieces, texts));
  });
  expect(verdicts.size).toBe(2);
});
