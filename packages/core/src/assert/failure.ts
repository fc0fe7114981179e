import type { ChangeSet } from '../changes/change-set';
import type { Comparator } from '../diff/comparator';
import { reportChanges } from '../report/difference-report';
import { hintsFor, type Retry } from '../report/hints/hints';
import { outline } from '../report/markup';
import type { Report } from '../report/report';
import { isElement } from '../tree/node';
import type { Tree } from '../tree/tree';
import { comparatorOf } from './repeats/write-out';

/** The report for a failed comparison. `retry` repeats the assertion, for hints; listeners hear nothing of that. */
export function reportFailure(changeSet: ChangeSet, retry = repeating(changeSet.comparator)): Report {
  return reportChanges(changeSet, changeSet.top ? hintsFor(changeSet, retry) : []);
}

function repeating({ control, test }: Comparator): Retry {
  return (settings, strictness) => comparatorOf(control.tree, test.tree, settings, strictness).verdictOn();
}

/** The start of a document, indented to stand under a sentence. */
export function preview(tree: Tree): string[] {
  return (tree.focus ? [tree.focus] : tree.root.children)
    .filter(isElement)
    .slice(0, 1)
    .flatMap((root) => outline(root, tree, 10))
    .map((line) => `  ${line}`);
}
