import { assertXml } from '@xml-expect/core';
import { validateXml, XmlSchema } from '@xml-expect/schema';
import { body, boxed, envelope, folderWith, number, removeScratch, verdicts, xsd } from './schemas.js';

afterAll(removeScratch);

describe('several schemas', () => {
  const importing = (location) => envelope(`<xs:import namespace="urn:b" ${location}/>`);

  test.each(['', 'schemaLocation="https://example.org/b.xsd"'])(
    'form one set, in which the import %j finds its schema',
    (location) => {
      expect(verdicts([importing(location), body])).toEqual([true, false]);
      expect(verdicts([body, importing(location)])).toEqual([true, false]);
      expect(verdicts(importing(location), { sources: { 'urn:b': body } })).toEqual([true, false]);
    },
  );

  test('may share a namespace', () => {
    expect(verdicts([envelope(), xsd('urn:b', number('m')), body])).toEqual([true, false]);
  });

  test('form one set in the fluent API too', () => {
    const schemas = [envelope(), body].map((schema) => XmlSchema.from(schema));
    expect(() =>
      assertXml(boxed('x'))
        .isNotValidAgainst(...schemas)
        .isValidAgainst(...schemas),
    ).toThrow('is not valid');
  });

  test('of other kinds must pass as well', () => {
    const both = [
      xsd('', number('n')),
      '<element xmlns="http://relaxng.org/ns/structure/1.0" name="n"><choice><value>1</value><value>x</value></choice></element>',
    ];
    expect(['1', '2', 'x'].map((value) => validateXml(`<n>${value}</n>`, both).valid)).toEqual([true, false, false]);
    expect(() => expect('<n/>').not.toBeValidXml([])).toThrow('at least one schema');
  });

  test('a source from a file finds its own neighbours', () => {
    const file = folderWith({ 'b.xsd': xsd('urn:b', '<xs:include schemaLocation="n.xsd"/>'), 'n.xsd': body });
    const sources = { 'https://example.org/b.xsd': file('b.xsd') };
    expect(verdicts(importing('schemaLocation="https://example.org/b.xsd"'), { sources })).toEqual([true, false]);
  });

  test('at validates one element, with the lines of the whole', () => {
    expect(boxed(1)).toBeValidXml(body, { at: '/*/*' });
    expect(validateXml(`\n${boxed('x')}`, body, { at: '//b:n', namespaces: { b: 'urn:b' } }).problems).toMatchObject([
      { path: '/*:box/*:n', line: 2 },
    ]);
    expect(() => expect(boxed(1)).not.toBeValidXml(body, { at: '/none' })).toThrow('selects none');
  });
});
