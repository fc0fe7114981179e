import type { XmlDefaults, XmlOptionsBuilder } from '@xml-expect/core';
import {
  checkContains,
  checkFile,
  checkIdentical,
  checkSimilar,
  checkWellFormed,
  checkWellFormedFragment,
  checkXPath,
  checkXPathCount,
  checkXPathValue,
  mergeDefaults,
  projectDefaults,
  refuseSurplus,
  refusingSurplus,
  XmlAssert,
} from '@xml-expect/core/internal';
import { addMethod, addProperty, asserterFor, type ChaiPlugin, messageIn } from './add-method';

const CHECKS = {
  similarXml: checkSimilar,
  identicalXml: checkIdentical,
  matchXmlFile: checkFile,
  containXml: checkContains,

  xpath: checkXPath,
  xpathCount: checkXPathCount,
  xpathValue: checkXPathValue,
};

/** A Chai plugin with a project's defaults. A call's own options win, and namespaces merge. */
export function createXmlPlugin(defaultOptions?: XmlDefaults | XmlOptionsBuilder, ...surplus: []): ChaiPlugin {
  refuseSurplus('createXmlPlugin', [defaultOptions, ...surplus], 1);
  const defaults = projectDefaults(defaultOptions);
  return (chai, utils) => {
    for (const [name, check] of Object.entries(CHECKS)) addMethod(chai, utils, name, check, defaults);
    addProperty(chai, utils, 'wellFormedXml', checkWellFormed, defaults);
    addProperty(chai, utils, 'wellFormedXmlFragment', checkWellFormedFragment, defaults);
    const xml = (received: unknown, options?: unknown, message?: unknown) =>
      new XmlAssert(received, mergeDefaults(defaults, options), asserterFor(chai, messageIn(message)));
    Object.assign(chai.assert, { xml: refusingSurplus('assert.xml', xml) });
  };
}

/** The Chai plugin: `chai.use(xmlPlugin)`. */
export const xmlPlugin = createXmlPlugin();
