import { DOCTYPE } from '../../tree/node';
import type { NodeFilter } from '../plugins';

/** Filters for the `nodeFilter` option. */
export const NodeFilters: {
  /**
   * Every node but the DOCTYPE.
   *
   * @example
   * const nodeFilter = NodeFilters.Default;
   * expect('<!DOCTYPE a><a/>').toBeSimilarXml('<a/>', { nodeFilter });
   */
  readonly Default: NodeFilter;
  /**
   * Every node.
   *
   * @example
   * const nodeFilter = NodeFilters.AcceptAll;
   * expect('<a/>').toBeSimilarXml('<a/>', { nodeFilter });
   */
  readonly AcceptAll: NodeFilter;
  /**
   * Nodes that all of the filters keep.
   *
   * @example
   * const nodeFilter = NodeFilters.satisfiesAll(NodeFilters.Default, ({ nodeName }) => nodeName !== 'log');
   * expect('<a><log/></a>').toBeSimilarXml('<a/>', { nodeFilter });
   */
  readonly satisfiesAll: (...filters: NodeFilter[]) => NodeFilter;
  /**
   * Nodes that any of the filters keeps.
   *
   * @example
   * const nodeFilter = NodeFilters.satisfiesAny(({ nodeName }) => nodeName === 'a', ({ nodeType }) => nodeType === 3);
   * expect('<a><log/></a>').toBeSimilarXml('<a/>', { nodeFilter });
   */
  readonly satisfiesAny: (...filters: NodeFilter[]) => NodeFilter;
} = {
  Default: ({ nodeType }) => nodeType !== DOCTYPE,
  AcceptAll: () => true,
  satisfiesAll:
    (...filters) =>
    (node) =>
      filters.every((filter) => filter(node)),
  satisfiesAny:
    (...filters) =>
    (node) =>
      filters.some((filter) => filter(node)),
};
