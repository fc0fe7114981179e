import type { Changes } from '../changes/changes';
import { Job } from '../diff/job';
import { reportChanges } from '../report/difference-report';
import { hintsFor, type Retry } from '../report/hints';
import { outline } from '../report/markup';
import type { Report } from '../report/report';
import { isElement } from '../tree/node';
import type { Tree } from '../tree/tree';

/** The report for a failed comparison. `retry` repeats the assertion, for hints; listeners hear nothing of that. */
export function reportFailure(changes: Changes, retry = repeating(changes.job)): Report {
  return reportChanges(changes, changes.top ? hintsFor(changes, retry) : []);
}

function repeating({ control, test, settings }: Job): Retry {
  return (more, level) => new Job(control.tree, test.tree, settings.with(more), level).passes();
}

/** The start of a document, indented to stand under a sentence. */
export function preview(tree: Tree): string[] {
  return (tree.focus ? [tree.focus] : tree.root.children)
    .filter(isElement)
    .slice(0, 1)
    .flatMap((root) => outline(root, tree, 10))
    .map((line) => `  ${line}`);
}
