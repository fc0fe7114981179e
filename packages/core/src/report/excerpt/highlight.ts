import { spansOf } from '../text-diff';
import type { ExcerptLine } from './line-diff';

// Each highlight adds escape codes, and a report has a limit on its size.
const MAX_MARKS = 80;
const MAX_MARKS_IN_LINE = 8;

/** Marks the changed characters in each "-" line and the "+" line that answers it. */
export function highlighted(lines: readonly ExcerptLine[], mark: (text: string) => string): ExcerptLine[] {
  const result = lines.map((line) => ({ ...line }));
  let left = MAX_MARKS;
  for (const { 0: block, index } of lines
    .map(({ sign }) => sign)
    .join('')
    .matchAll(/-+\++/g)) {
    const removed = block.indexOf('+');
    for (let offset = 0; offset < Math.min(removed, block.length - removed); offset++) {
      const [before, after] = [result[index + offset], result[index + removed + offset]] as [ExcerptLine, ExcerptLine];
      const spans = spansOf(before.text, after.text, 2);
      const changed = spans.filter(({ isSame }) => !isSame);
      const shared = spans.reduce((sum, { isSame, expected }) => sum + (isSame ? expected.trim().length : 0), 0);
      // Two lines that share less than a third are different things, and highlights all over them would not help.
      const areVersions = shared * 3 >= Math.min(before.text.trim().length, after.text.trim().length);
      if (!areVersions || changed.length > MAX_MARKS_IN_LINE || left < 2 * changed.length) continue;
      left -= 2 * changed.length;
      const marked = (side: 'expected' | 'received') =>
        spans.map((span) => (span.isSame || span[side] === '' ? span[side] : mark(span[side]))).join('');
      [before.text, after.text] = [marked('expected'), marked('received')];
    }
  }
  return result;
}
