import { quoted } from '../base/printable';
import type { Changes } from '../changes/changes';
import { NodePaths } from '../changes/node-path';
import type { Finding } from '../diff/finding';
import type { ComparisonOptions } from '../diff/options/comparison-options';
import { prefixesAt } from '../diff/values/attribute-value';
import { KIND_NAMES, KINDS, type KindName, meanTheSame } from '../diff/values/kinds';
import { ATTRIBUTE, isText, originalOf } from '../tree/node';

// Shorter texts are Base64 by chance.
const SHORTEST_BASE64 = 16;

/** The options, as source, with which a failure in the values of one name would pass. */
export function kindThatPasses(
  { job, entries }: Changes,
  passes: (more: ComparisonOptions) => boolean,
): string | undefined {
  const findings = entries.filter(({ isIndentation }) => !isIndentation).map(({ finding }) => finding);
  const ownerOf = ({ type, test }: Finding) =>
    type === 'TEXT_VALUE' && isText(test) ? test.parent : type === 'ATTR_VALUE' && test;
  const [first] = findings;
  const owner = first && ownerOf(first);
  if (!first || !owner) return undefined;
  if (!findings.every((finding) => (ownerOf(finding) || undefined)?.name.local === owner.name.local)) return undefined;

  const isAttribute = owner.type === ATTRIBUTE;
  const name = new NodePaths(job.test.tree, job.settings.namespaces).nameTest(originalOf(owner).name, isAttribute);
  const path = `//${isAttribute ? '@' : ''}${name}`;
  const ignoreIndentation = findings.length < entries.length || job.settings.ignoreIndentation;
  const { [path]: _, ...others } = job.settings.compareAs ?? {};
  const kind = KIND_NAMES.find(
    (each) => suits(each, first) && passes({ ignoreIndentation, compareAs: { ...others, [path]: each } }),
  );
  const indentation = findings.length < entries.length ? 'ignoreIndentation: true, ' : '';
  return kind && `${indentation}compareAs: { ${quoted(path)}: '${kind}' }`;
}

/** A quick look at one pair of values, before the whole assertion is tried again. */
function suits(kind: KindName, { control, test }: Finding): boolean {
  if (kind === 'xml') return /^\s*</.test(control.value) && /^\s*</.test(test.value);
  if (kind === 'base64' && control.value.length < SHORTEST_BASE64) return false;
  const [expected, received] = [control, test].map((node) => KINDS[kind].read(node.value, prefixesAt(node)));
  return expected !== undefined && received !== undefined && meanTheSame(expected, received, 0);
}
