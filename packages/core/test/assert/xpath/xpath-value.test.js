test('an array of expected values must be as long as the list of nodes', () => {
  expect('<l><v>1</v><v>2</v></l>').not.toHaveXPathValue('//v', ['1', '2', '3']);
  expect('<l><v>1</v><v>2</v></l>').not.toHaveXPathValue('//v', ['1']);
  expect('<l/>').not.toHaveXPathValue('//v', ['1']);
});

describe('a pattern in an XPath', () => {
  test.each(['^\\p{L}+\\-\\d+$', '^[\\p{L}-.]+\\d\\d$', '^.\\-12{?$'])(
    '%s has whole characters and harmless escapes',
    (pattern) => {
      expect('<a>𝒜-12</a>').toHaveXPath(`/a[matches(., '${pattern}')]`);
    },
  );

  test.each(['\\i\\c*', '\\p{IsBasicLatin}', '[a-z-[aeiou]]'])(
    '%s, which JavaScript would misread, is an error',
    (pattern) => {
      expect(() => expect('<a>x</a>').not.toHaveXPath(`/a[matches(., '${pattern}')]`)).toThrow(
        /regular expression|subtracts/,
      );
    },
  );
});
