// Lists what each package exports, with its types and without its comments, so that a change to it shows in review.
import ts from 'typescript';

const PACKAGES = ['core', 'matchers', 'jest', 'vitest', 'chai', 'schema', 'xslt', 'office'];
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

export function apiSurface() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const entries = PACKAGES.map((name) => `packages/${name}/src/index.ts`);
  const program = ts.createProgram(entries, ts.parseJsonConfigFileContent(config, ts.sys, process.cwd()).options);
  const checker = program.getTypeChecker();
  const show = (/** @type {ts.Type} */ type, more = 0) => checker.typeToString(type, undefined, FORMAT | more);

  const isPublic = (/** @type {ts.Declaration | undefined} */ node) =>
    !node ||
    (!node.getSourceFile().fileName.includes('node_modules') &&
      !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
      !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal'));

  /** @param {ts.Type} type */
  function membersOf(type, prefix = '') {
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()].filter(
      (each) => each.declaration && isPublic(each.declaration),
    );
    const members = type
      .getProperties()
      .filter(({ name, declarations }) => !/^(__@|#|prototype$)/.test(name) && isPublic(declarations?.[0]));
    const lineOf = (/** @type {ts.Symbol} */ member) =>
      `  ${prefix}${member.name}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${show(checker.getTypeOfSymbol(member))}`;
    return [
      ...signatures.map((each) => `  ${checker.signatureToString(each, undefined, FORMAT)}`),
      ...members.map(lineOf).sort(),
    ];
  }

  /** @param {ts.Symbol} symbol */
  function describe(symbol) {
    const declared = () => checker.getDeclaredTypeOfSymbol(symbol);
    const isClass = symbol.flags & ts.SymbolFlags.Class;
    return [
      symbol.name,
      ...(symbol.flags & ts.SymbolFlags.TypeAlias ? [`  = ${show(declared(), ts.TypeFormatFlags.InTypeAlias)}`] : []),
      ...(symbol.flags & ts.SymbolFlags.Value
        ? membersOf(checker.getTypeOfSymbol(symbol), isClass ? 'static ' : '')
        : []),
      ...(isClass || symbol.flags & ts.SymbolFlags.Interface ? membersOf(declared()) : []),
    ];
  }

  const described = new Set();
  const sections = entries.map((entry, index) => {
    const module = /** @type {ts.Symbol} */ (
      checker.getSymbolAtLocation(/** @type {ts.SourceFile} */ (program.getSourceFile(entry)))
    );
    const symbols = checker
      .getExportsOfModule(module)
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const again = symbols.filter((symbol) => described.has(symbol)).map(({ name }) => name);
    const lines = symbols.filter((symbol) => !described.has(symbol) && described.add(symbol)).flatMap(describe);
    return [
      `# @xml-expect/${PACKAGES[index]}`,
      ...(again.length > 0 ? [`As above: ${again.join(' ')}`] : []),
      ...lines,
    ].join('\n');
  });
  const chai = checker.resolveName('Chai', undefined, ts.SymbolFlags.Namespace, false);
  const inChai = chai
    ? checker
        .getExportsOfModule(chai)
        .filter(({ name }) => /^Assert(ion)?$/.test(name))
        .flatMap(describe)
    : [];
  return `${[...sections, ['# Added to Chai', ...inChai].join('\n')].join('\n\n')}\n`;
}
