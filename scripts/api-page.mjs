// Makes the API page from the TSDoc comments, with TypeDoc.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application, ReflectionKind } from 'typedoc';

const HEAD = `# API

This page is made from the comments in the source, which your editor shows too. \`npm run api\` writes it. The examples leave
out their imports. \`XmlMatchers\` has the matchers, and [Assertions](assertions.md) has their names in Chai.
`;

/** Leaves out the sections that only repeat a signature, and turns the headings of tags into plain lines. */
function compact(/** @type {string} */ markdown) {
  return markdown
    .split(/^(?=#+ )/m)
    .filter(
      (section) =>
        !/^#{4,} (Type Parameters|Parameters|Returns|Overrides|Inherited from|Implementation of)\n/.test(section),
    )
    .map((section) =>
      section.replace(/^#{4,} (Example|Call Signature)\n\n/, '').replace(/^#{4,} (Throws|Default Value)\n\n/, '$1: '),
    )
    .join('')
    .replaceAll('***\n\n', '');
}

/** The page, and the names of the functions, methods and options that lack an example. */
export async function apiPage() {
  const out = mkdtempSync(join(tmpdir(), 'api-'));
  const application = await Application.bootstrapWithPlugins({
    entryPoints: ['scripts/api-entry.ts'],
    plugin: ['typedoc-plugin-markdown'],
    out,
    readme: 'none',
    disableSources: true,
    excludeInternal: true,
    excludeProtected: true,
    excludeExternals: true,
    skipErrorChecking: true,
    logLevel: 'Error',
    jsDocCompatibility: { defaultTag: false },
    // These belong to the plugin, whose options TypeDoc's types do not know.
    ...{
      router: 'module',
      expandParameters: true,
      hidePageHeader: true,
      hidePageTitle: true,
      useCodeBlocks: true,
      parametersFormat: 'table',
    },
  });
  const project = await application.convert();
  if (!project) throw new Error('TypeDoc could not read the source.');

  // An inherited member is described once, where it is declared.
  const kinds = ReflectionKind.Method | ReflectionKind.Property | ReflectionKind.Function;
  const members = () => /** @type {import('typedoc').DeclarationReflection[]} */ (project.getReflectionsByKind(kinds));
  const isInBase = (/** @type {import('typedoc').DeclarationReflection} */ { name, parent }) =>
    parent?.isDeclaration() &&
    parent.extendedTypes?.some((base) => base.type === 'reference' && base.reflection?.getChildByName([name]));
  for (const member of members().filter(isInBase)) project.removeReflection(member);

  const needsExample = (/** @type {import('typedoc').DeclarationReflection} */ { kind, parent }) =>
    kind !== ReflectionKind.Property
      ? parent?.kindOf([ReflectionKind.ClassOrInterface, ReflectionKind.Project])
      : /Options$|^Limits$/.test(parent?.name ?? '');
  const lacking = members()
    .filter(needsExample)
    .filter((member) => ![member, ...(member.signatures ?? [])].some(({ comment }) => comment?.getTag('@example')))
    .map((member) => member.getFullName());

  await application.generateOutputs(project);
  const [main = '', tag = ''] = ['README.md', 'xml-expect/namespaces/xml.md'].map((name) =>
    readFileSync(join(out, name), 'utf8'),
  );
  // TypeDoc gives `xml.same` a page of its own. Here it follows the other functions.
  const same = tag.replace(/^.*?^### /ms, '### xml.').replaceAll('../../README.md', '');
  const page = `${HEAD}\n${compact(`${main.replace(/^## Namespaces\n.*?(?=^## )/ms, '')}\n${same}`)}`;
  rmSync(out, { recursive: true });
  return { page, lacking };
}
