import { cached } from '../../base/groups';
import { asPiece, readLabelled } from '../../input/read';
import { XmlParseError } from '../../parse/xml-parse-error';
import { isElement, type XmlNode } from '../../tree/node';
import type { Tree } from '../../tree/tree';
import type { Settings } from '../options/settings';
import type { Prints } from '../pairing/way';
import type { Side } from '../side';
import type { Embedding } from './compare-as';

/** What this needs of a job. */
interface Inner {
  readonly test: Side;
  readonly testPrints: Prints;
  passes(): boolean;
}

/** Compares documents that are carried as text, under the options of the outer ones but for those with paths. */
export class Embedded<InnerJob extends Inner> implements Embedding {
  private readonly trees = new Map<string, Tree | undefined>();

  constructor(
    private readonly settings: Settings,
    private readonly createJob: (control: Tree, test: Tree, settings: Settings) => InnerJob,
  ) {}

  private read(value: string): Tree | undefined {
    return cached(this.trees, value, () => {
      try {
        return readLabelled(value, 'The embedded XML', asPiece(this.settings), true);
      } catch (error) {
        if (error instanceof XmlParseError && error.reason !== 'limit') return undefined;
        throw error;
      }
    });
  }

  private settingsFor(allowsPlaceholders: boolean): Settings {
    const { ignoreChildNodesOrder, placeholders } = this.settings;
    return this.settings.with({
      ignore: undefined,
      compareAs: undefined,
      ignoreChildNodesOrder: ignoreChildNodesOrder === true,
      placeholders: allowsPlaceholders && placeholders,
    });
  }

  /** Undefined unless both values are XML. Text that a template interpolated holds no placeholder. */
  jobFor(control: XmlNode, expected: string, received: string): InnerJob | undefined {
    const [first, second] = [this.read(expected), this.read(received)];
    return first && second && this.createJob(first, second, this.settingsFor(!control.pieces));
  }

  passes(control: XmlNode, expected: string, received: string): boolean | undefined {
    if (!this.read(expected) && !this.read(received)) return undefined;
    return this.jobFor(control, expected, received)?.passes() ?? false;
  }

  printOf(value: string): number | undefined {
    const tree = this.read(value);
    const job = tree && this.createJob(tree, tree, this.settingsFor(false));
    return job?.test.root.children.filter(isElement).reduce((sum, node) => sum + job.testPrints.of(node), 0);
  }
}
