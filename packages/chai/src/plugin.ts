import type { FluentOptions, XmlDefaults } from '@xml-expect/core';
import {
  ASSERTIONS,
  mergeDefaults,
  projectDefaults,
  refuseSurplus,
  refusingSurplus,
  XmlAssert,
} from '@xml-expect/core/internal';
import { addAssertion, asserterFor, type ChaiPlugin, messageIn } from './add-method';

/**
 * A Chai plugin with a project's defaults. A call's own options win, and namespaces merge.
 *
 * @example
 * use(createXmlPlugin({ ignoreIndentation: true }));
 * expect('<a><b/></a>').to.be.similarXml('<a>\n  <b/>\n</a>');
 */
export function createXmlPlugin(defaultOptions?: XmlDefaults | FluentOptions, ...surplus: []): ChaiPlugin {
  refuseSurplus('createXmlPlugin', [defaultOptions, ...surplus], 1);
  const defaults = projectDefaults(defaultOptions);
  return (chai, utils) => {
    for (const assertion of ASSERTIONS) addAssertion(chai, utils, assertion, defaults);
    const xml = (received: unknown, options?: unknown, message?: unknown) =>
      new XmlAssert(received, mergeDefaults(defaults, options), asserterFor(chai, messageIn(message)));
    Object.assign(chai.assert, { xml: refusingSurplus('assert.xml', xml) });
  };
}

/**
 * The Chai plugin: `chai.use(xmlPlugin)`.
 *
 * @example
 * use(xmlPlugin);
 * expect('<a/>').to.be.similarXml('<a></a>');
 */
export const xmlPlugin = createXmlPlugin();
