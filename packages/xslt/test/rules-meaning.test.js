import { Schematron } from '@xml-expect/xslt';

const SCH = 'xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
const schema = (content, binding = 'xslt2') => `<schema ${SCH} queryBinding="${binding}">${content}</schema>`;
const pattern = (...rules) =>
  `<pattern>${rules.map(([context, content]) => `<rule context="${context}">${content}</rule>`).join('')}</pattern>`;
const report = (test, text = 'fired') => `<report test="${test}">${text}</report>`;
const said = (rules, xml) =>
  Schematron.from(rules)
    .validate(xml)
    .problems.map(({ message }) => message);

test('inside an XSD, an expression that is no XPath 1.0 has the meaning of 2.0, and any other keeps that of 1.0', () => {
  const checks = [
    report('xs:date(@from) > xs:date(@to)', 'dates'),
    report('sum(i/xs:decimal(@v)) ne xs:decimal(@total)', 'wrong sum'),
    '<let name="from" value="xs:date(@from)"/><let name="same" value="$from"/>',
    report('$same > $global', 'variables'),
    report('@a > @b', 'numbers'),
    report('@a > @b and exists(@a)', 'wrong strings'),
    report('exists(@a)', '<value-of select="i/@v"/> of <value-of select="i/string(@v)"/>'),
    report('f:later(xs:date(@from), xs:date(@to))', 'function'),
    report('*:i[1]/@v > *:i[2]/@v', 'wrong order'),
  ];
  const rules = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:f"><xs:annotation><xs:appinfo ${SCH}>
    <xsl:function name="f:later"><xsl:param name="a"/><xsl:param name="b"/><xsl:sequence select="$a > $b"/></xsl:function>
    <let name="global" value="$next"/><let name="next" value="xs:date(/r/@to)"/>
    ${pattern(['r[xs:date(@from) > xs:date(@to)]', checks.join('')])}
    ${pattern(['r', `<let name="from" value="@a"/>${report('$from > @b', 'other variable')}`])}
  </xs:appinfo></xs:annotation></xs:schema>`;
  const xml = '<r from="2026-02-01" to="2026-01-01" total="0.3" a="10" b="9"><i v="0.1"/><i v="0.2"/></r>';
  expect(said(rules, xml)).toEqual(['dates', 'variables', 'numbers', '0.1 of 0.1 0.2', 'function', 'other variable']);
});

test.each(['xslt', 'xslt2'])('in %s, a computed number in a context is a position', (binding) => {
  const contexts = {
    'i[last() - 1]': 'c',
    'i[count(j)]': 'b',
    'i[$n]': 'b',
    'i[last()]': 'd',
    'i[2]': 'b',
    'i[j][$n]': 'c',
    'i[$n][j]': 'b',
    'l[$n - 1]/i[$n + 1]': 'c',
    'i[number(@at)] | i[1]': 'ad',
    'i[(3)]': 'c',
    'i[count(j[@x = 1]) * 3]': 'c',
    'i[@at]': 'cd',
    'i[string(@at)][$s]': 'cd',
    "i[@id = ']' or j]": 'bc',
    ...(binding === 'xslt2' && { 'i[if (@at = 4) then 4 else 1]': 'ad', 'i[@at/xs:integer(.)]': 'd' }),
  };
  const patterns = Object.keys(contexts).map((context, index) =>
    pattern([context, report('true()', `${index} <value-of select="@id"/>`)], ['i', '']),
  );
  const xml = '<l><i id="a"/><x/><i id="b"><j/><j/></i><i id="c" at="1"><j x="1"/></i><i id="d" at="4"/></l>';
  const messages = said(
    schema(`<let name="n" value="2"/><let name="s" value="'x'"/>${patterns.join('')}`, binding),
    xml,
  );
  const matched = (index) => messages.flatMap((each) => (each.startsWith(`${index} `) ? each.at(-1) : [])).join('');
  expect(Object.fromEntries(Object.keys(contexts).map((context, index) => [context, matched(index)]))).toEqual(
    contexts,
  );
});

describe.each(['xslt', 'xslt2'])('in %s, a variable that fails', (binding) => {
  const checks = [
    '\n<let name="n" value="xs:decimal(@n)"/>',
    '\n<let name="twice" value="$n * 2"/><let name="all" value="i"/>',
    '\n<assert test="if (@n castable as xs:decimal) then $twice > $n else false()">No number in <value-of select="count($all)"/></assert>',
    report('@use and (some $n in ($twice, 1) satisfies $n > 0)'),
    `\n${report('@bad and xs:date(@bad)')}`,
  ];
  const rules = schema(
    `<let name="g" value="xs:decimal(/r/@n)"/>${pattern(['r', checks.join('') + report('@global and $g')])}`,
    binding,
  );

  test('is no error where it is not used', () => {
    expect(said(rules, '<r n="x"><i/><i/></r>')).toEqual(['No number in 2']);
    expect(said(rules, '<r n="1"/>')).toEqual([]);
  });

  test('is an error with its own line where it is used, and hides no other', () => {
    expect(() => said(rules, '<r n="x" use="1"/>')).toThrow(
      /^The Schematron rules fail at line 2: Supplied value "x".*\(FORG0001\)/,
    );
    expect(() => said(rules, '<r n="x" bad="y"/>')).toThrow(/at line 5: .*date/);
  });
});

test('a root in a namespace that the rules declare is of their kind', () => {
  const rules = schema(
    `<ns prefix="h" uri="urn:html"/><ns prefix="e" uri="urn:epub"/>${pattern(["*[@e:type='answers']", report('true()')])}`,
  );
  expect(said(rules, '<html xmlns="urn:html"/>')).toEqual([]);
  expect(() => said(rules, '<html xmlns="urn:other"/>')).toThrow('None of the Schematron rules applies');
});

test.each(['l/attribute::k', '.[. instance of attribute()]', 'i | l/(@k)', '@k[. = 1]'])(
  'a rule on %s is offered attributes',
  (context) => {
    const rules = schema(`${pattern(['x', ''], [context, report('. = 1')])}`, 'xslt3');
    expect(said(rules, '<l k="1"/>')).toEqual(['fired']);
  },
);
