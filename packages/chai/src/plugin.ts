import type { XmlDefaults, XmlOptionsBuilder } from '@xml-expect/core';
import {
  checkContains,
  checkIdentical,
  checkSimilar,
  checkWellFormed,
  checkXPath,
  checkXPathCount,
  checkXPathValue,
  mergeDefaults,
  XmlAssert,
} from '@xml-expect/core/internal';
import { addMethod, asserterFor, type ChaiPlugin } from './add-method';

const CHECKS = {
  similarXml: checkSimilar,
  identicalXml: checkIdentical,
  containXml: checkContains,
  wellFormedXml: checkWellFormed,
  xpath: checkXPath,
  xpathCount: checkXPathCount,
  xpathValue: checkXPathValue,
};

/** A Chai plugin with a project's defaults. A call's own options win, and namespaces merge. */
export function createXmlPlugin(defaultOptions?: XmlDefaults | XmlOptionsBuilder): ChaiPlugin {
  const defaults = mergeDefaults({}, defaultOptions);
  return (chai, utils) => {
    for (const [name, check] of Object.entries(CHECKS)) addMethod(chai, utils, name, check, defaults);
    const xml = (received: unknown, options?: unknown) =>
      new XmlAssert(received, mergeDefaults(defaults, options), asserterFor(chai));
    Object.assign(chai.assert, { xml });
  };
}

/** The Chai plugin: `chai.use(xmlPlugin)`. */
export const xmlPlugin = createXmlPlugin();
