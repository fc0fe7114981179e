import { validateXml, XmlSchema } from '@xml-expect/schema';
import { body, boxed, envelope, folderWith, number, removeScratch, verdicts, xsd } from './schemas.js';

afterAll(removeScratch);

describe('parts are loaded, or it is an error', () => {
  test.each(['my types/s.xsd', 'größe.xsd', '100%.xsd'])('from %s', (name) => {
    const file = folderWith({
      [name]: body,
      'import.xsd': envelope(`<xs:import namespace="urn:b" schemaLocation="${name}"/>`),
      'include.xsd': xsd('urn:b', `<xs:include schemaLocation="${name}"/>`),
    });
    expect(verdicts(file('import.xsd'))).toEqual([true, false]);
    expect(verdicts(file('include.xsd'), {}, (value) => `<n xmlns="urn:b">${value}</n>`)).toEqual([true, false]);
  });

  test('in RELAX NG and in a DTD too', () => {
    const rng = 'xmlns="http://relaxng.org/ns/structure/1.0"';
    const file = folderWith({
      'my größe/n.rng': `<element ${rng} name="n"><attribute name="k"><value>1</value></attribute></element>`,
      'main.rng': `<externalRef ${rng} href="my größe/n.rng"/>`,
      'my größe/n.ent': '<!ATTLIST n k (1) #REQUIRED>',
      'main.dtd': '<!ELEMENT n EMPTY><!ENTITY % n SYSTEM "my größe/n.ent"> %n;',
    });
    for (const name of ['main.rng', 'main.dtd'])
      expect(verdicts(file(name), {}, (value) => `<n k="${value}"/>`)).toEqual([true, false]);
  });

  test('circular includes and sources work in a folder with a ~', () => {
    const file = folderWith({
      'a.xsd': envelope(
        '<xs:include schemaLocation="b.xsd"/><xs:import namespace="urn:b" schemaLocation="given.xsd"/>',
      ),
      'b.xsd': xsd('urn:e', `<xs:include schemaLocation="a.xsd"/>${number('m')}`),
    });
    expect(verdicts(file('a.xsd'), { sources: { 'given.xsd': body } })).toEqual([true, false]);
  });

  test('a second import of a namespace counts, unless it is a copy', () => {
    const imports = ['one', 'two', 'copy']
      .map((name) => `<xs:import namespace="urn:b" schemaLocation="${name}.xsd"/>`)
      .join('');
    const file = folderWith({
      'e.xsd': envelope(imports),
      'one.xsd': xsd('urn:b', number('m')),
      'two.xsd': body,
      'copy.xsd': `${body} `,
    });
    expect(verdicts(file('e.xsd'))).toEqual([true, false]);
  });

  test('an import that cannot be loaded is an error', () => {
    const file = folderWith({ 'e.xsd': envelope('<xs:import namespace="urn:b" schemaLocation="no größe.xsd"/>') });
    expect(() => validateXml(boxed('x'), file('e.xsd'))).toThrow('no größe.xsd, but there is no such file');
  });

  test('a source that nothing refers to still checks, though it declares no root', () => {
    const options = { sources: { 'misspelt.xsd': body } };
    expect(verdicts(envelope(), options)).toEqual([true, false]);
    expect('<n xmlns="urn:b">1</n>').not.toBeValidXml(envelope(), options);
    expect(() => validateXml('<a/>', '<!ELEMENT a EMPTY>', { sources: { 'a.ent': '<!ELEMENT b EMPTY>' } })).toThrow(
      "Nothing uses the entry 'a.ent'",
    );
  });
});

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const problemsOf = (xml, schema, options) =>
  validateXml(xml, schema, options).problems.map(({ path, message }) => `${path}: ${message}`);

test('a location with a drive letter is a file', () => {
  const main = `<xs:schema ${XS}><xs:include schemaLocation="C:\\schemas\\part.xsd"/></xs:schema>`;
  const part = `<xs:schema ${XS}><xs:element name="a"/></xs:schema>`;
  expect(problemsOf('<a/>', main, { sources: { 'C:/schemas/part.xsd': part } })).toEqual([]);
  expect(() => XmlSchema.from(main)).toThrow(/C:.schemas.part\.xsd, but there is no such file/);
});
