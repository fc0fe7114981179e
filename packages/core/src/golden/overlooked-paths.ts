import { quoted } from '../base/printable';
import { UsageError } from '../base/usage-error';
import type { Select } from '../diff/option-paths';
import { meansNoNamespace, type XPathOptions } from '../xpath/options';

/**
 * Throws if a path of `ignore` selects nothing only because it overlooks a namespace. The value that the user means to
 * keep out would then be written. `selectWith` reads paths under some options.
 */
export function refuseOverlooked(
  paths: readonly string[],
  options: XPathOptions,
  selectWith: (options: XPathOptions) => Select,
): void {
  if (options.ignoreNamespaces || meansNoNamespace(options)) return;
  const [select, byLocalNames] = [selectWith(options), selectWith({ ...options, ignoreNamespaces: true })];
  const branches = paths.flatMap((path) => (/[[(].*\|.*[\])]/s.test(path) ? path : path.split('|')));
  const overlooking = branches.find((path) => select(path).length === 0 && byLocalNames(path).length > 0);
  if (overlooking === undefined) return;
  throw new UsageError(
    `Nothing was written, since the ignore path ${quoted(overlooking.trim())} selects nothing only because it overlooks a ` +
      'namespace. Give its names a prefix, or *: for any namespace. If you do mean no namespace, pass { namespaces: {} }.',
  );
}
