import { isPlainObject, requireKeys, type Shape, withoutUndefined } from '../base/shape';

/** Bounds on what is read. Past one, reading stops with an error that names it. */
export interface Limits {
  /**
   * The most characters of a string, or bytes of anything else.
   *
   * @defaultValue 32,000,000
   * @example
   * expect('<a/>').toBeWellFormedXml({ limits: { size: 100_000_000 } });
   */
  size?: number | undefined;
  /**
   * The most levels of nested elements.
   *
   * @defaultValue 5,000
   * @example
   * expect('<a/>').toBeWellFormedXml({ limits: { depth: 10_000 } });
   */
  depth?: number | undefined;
  /**
   * The most elements, attributes, texts and other nodes in one document.
   *
   * @defaultValue 8,000,000
   * @example
   * expect('<a/>').toBeWellFormedXml({ limits: { nodes: 20_000_000 } });
   */
  nodes?: number | undefined;
  /**
   * The most characters that the entities of one document may expand to.
   *
   * @defaultValue 10,000,000
   * @example
   * expect('<a/>').toBeWellFormedXml({ limits: { entityExpansion: 1_000 } });
   */
  entityExpansion?: number | undefined;
}

export type ResolvedLimits = Readonly<Record<keyof Limits, number>>;

const DEFAULT_LIMITS: ResolvedLimits = {
  size: 32_000_000,
  depth: 5_000,
  nodes: 8_000_000,
  entityExpansion: 10_000_000,
};

const aLimit: Shape = { expected: 'a number, 0 or more', accepts: (value) => typeof value === 'number' && value >= 0 };

export function resolveLimits(limits: Limits | undefined): ResolvedLimits {
  if (limits === undefined) return DEFAULT_LIMITS;
  requireKeys(limits, { size: aLimit, depth: aLimit, nodes: aLimit, entityExpansion: aLimit }, 'limit');
  return { ...DEFAULT_LIMITS, ...(withoutUndefined(limits) as Partial<ResolvedLimits>) };
}

export const aLimitsObject: Shape = {
  expected: 'an object such as { depth: 10000 }',
  merges: true,
  accepts: (value) => isPlainObject(value) && Boolean(resolveLimits(value)),
};
