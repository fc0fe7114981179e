import { Input, NodeRules } from '@xml-expect/core';
import { fixture, messageOf } from '../support.js';

test.each([
  ['<rul/>', 'the unknown element <rul>; expected one of defaultRule, rule'],
  [
    '<defaultRule ordered="true"/>',
    "the unknown attribute 'ordered'; expected one of comparisonMode, orderIsSignificant",
  ],
  ['<defaultRule comparisonMode="Same"/>', "'Same'; expected one of AnyDiffOther, SameNodeName, OnAttributes"],
  ['<defaultRule excludeCDATA="yes"/>', "'yes'; expected one of true, false"],
  ['<defaultRule excludeCDATA="true" compareCDATA="true"/>', 'in contradiction'],
  ['<defaultRule><identification><attribute/></identification></defaultRule>', "has no attribute 'name'"],
  ['<defaultRule><descriptions/></defaultRule>', 'expected at least one description'],
  [
    '<defaultRule><CDATA><applyRegex replaceFrom="(" replaceTo=""/></CDATA></defaultRule>',
    "'(' is not a regular expression",
  ],
  ['<defaultRule><CDATA><applyRegex replaceFrom="a" replaceTo="$1"/></CDATA></defaultRule>', "'$1' refers to a group"],
  ['<rule nodeName="b"><extendsRule name="none"/></rule>', "the unknown rule 'none'; expected one of first"],
  [
    '<rule ruleName="x"><extendsRule name="y"/></rule><rule ruleName="y"><extendsRule name="x"/></rule>',
    'a cycle, x -> y -> x',
  ],
  ['<rule nodeName="a"/>', "two rules apply on 'a'"],
  ['<rule ruleName="first"/>', "two rules are named 'first'"],
  ['<rule/>', 'the rule applies on nothing'],
])('%s is an error with its line', (fault, problem) => {
  const message = messageOf(() =>
    NodeRules.from(`<nodeRules>\n<rule ruleName="first" nodeName="a"/>\n${fault}\n</nodeRules>`),
  );
  expect(message).toMatch(/^Invalid rules at line 3: /);
  expect(message).toContain(problem);
});

test('the error names the file', () => {
  expect(() => NodeRules.from(Input.fromFile(fixture('order.xml')))).toThrow(
    /^Invalid rules in test-fixtures.order\.xml at line 1: the root is <order>; expected <nodeRules>\.$/,
  );
});

test('in a plain object, it gives the path to the fault', () => {
  expect(() => NodeRules.from({ rules: [{ appliesOn: ['a'], CDATA: { trim: 'Trim' } }] })).toThrow(
    "Invalid rules at rules[0].CDATA: Unknown key 'trim'. Did you mean 'trimType'?",
  );
});
