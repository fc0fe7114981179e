import { nearest } from '../../base/nearest';
import { quoted } from '../../base/printable';
import { anArrayOf } from '../../base/shape';
import type { Tree } from '../../tree/tree';

const EXTRAS = ['namespaceDeclarations', 'attributeOrder', 'prolog'] as const;

/** Something that even identical documents may differ in. */
export type Extra = (typeof EXTRAS)[number];

export const someExtras = anArrayOf(
  {
    expected: '',
    accepts(entry) {
      if (typeof entry !== 'string' || EXTRAS.includes(entry as Extra)) return typeof entry === 'string';
      throw new TypeError(`Unknown entry ${quoted(entry)} in alsoCompare. Did you mean '${nearest(entry, EXTRAS)}'?`);
    },
  },
  `an array of ${EXTRAS.join(', ')}`,
);

interface Asking {
  alsoCompare?: readonly Extra[] | undefined;
  ignoreNamespaces?: boolean | undefined;
  ignoreProlog?: boolean | undefined;
}

/** Whether `alsoCompare` asks for something that this option would leave out. */
export function isAskedFor(option: string, { alsoCompare = [] }: Asking): boolean {
  if (option === 'ignoreProlog') return alsoCompare.includes('prolog');
  return option === 'ignoreNamespaces' && alsoCompare.includes('namespaceDeclarations');
}

/** Throws if `alsoCompare` asks for something that cannot be compared, since that check would silently pass. */
export function requireComparable(options: Asking, trees: readonly Tree[], isPartial: boolean): void {
  const refuse = (why: string) => new TypeError(`alsoCompare asks for ${why}.`);
  for (const option of ['ignoreProlog', 'ignoreNamespaces'] as const) {
    if (options[option] && isAskedFor(option, options)) throw refuse(`what ${option} leaves out. Turn one of them off`);
  }
  if (!options.alsoCompare?.includes('prolog')) return;
  if (trees.some(({ focus }) => focus))
    throw refuse('the prolog, which the option at leaves out. Turn one of them off');
  if (!isPartial && trees.some(({ lostDeclaration, blursDeclaration }) => lostDeclaration || blursDeclaration)) {
    throw refuse('the prolog, but this DOM cannot tell what its XML declaration was. Pass the XML as a string');
  }
}
