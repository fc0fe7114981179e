import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { repository } from '../shell.js';

test('imports in the core only point left', () => {
  const layers = ['base', 'input', 'xpath', 'diff', 'rules', 'report', 'assert'];
  const source = join(repository, 'packages/core/src');
  const rankOf = (path) => layers.indexOf(relative(source, path).split(sep)[0]);
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts') && name.includes(sep));
  const imports = files.flatMap((name) =>
    [...readFileSync(join(source, name), 'utf8').matchAll(/from '(\.[^']*)'/g)].map(([, target]) => [name, target]),
  );
  expect(imports.length).toBeGreaterThan(100);
  expect(
    imports.filter(([name, target]) => rankOf(join(source, name, '..', target)) > rankOf(join(source, name))),
  ).toEqual([]);
});

test('these names are public, and none may go', async () => {
  const namesIn = async (name) => Object.keys(await import(`@xml-expect/${name}`)).sort();
  const core = await namesIn('core');
  const names = { core: core.join(' ') };
  for (const name of ['matchers', 'jest', 'vitest', 'chai']) {
    const all = await namesIn(name);
    expect(all).toEqual(expect.arrayContaining(core));
    names[name] = all.filter((key) => !core.includes(key)).join(' ');
  }
  for (const name of ['schema', 'xslt']) names[name] = (await namesIn(name)).join(' ');
  expect(names).toMatchInlineSnapshot(`
    {
      "chai": "createXmlPlugin xmlPlugin",
      "core": "ComparisonControllers ComparisonResult ComparisonType DefaultComparisonFormatter DefaultNodeMatcher DiffBuilder DifferenceEvaluators ElementSelectors Input NodeFilters NodeRules XPathEngine XPathError XmlAssertionError XmlParseError assertXml formatXml parseXml xml xmlOptions xmlSerializer",
      "jest": "createMatchers matchers",
      "matchers": "createMatchers matchers",
      "schema": "XmlSchema XmlSchemaError schemaMatchers schemaPlugin validateXml",
      "vitest": "createMatchers matchers",
      "xslt": "Input XsltError",
    }
  `);
});
