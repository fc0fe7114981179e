test('an array of expected values must be as long as the list of nodes', () => {
  expect('<l><v>1</v><v>2</v></l>').not.toHaveXPathValue('//v', ['1', '2', '3']);
  expect('<l><v>1</v><v>2</v></l>').not.toHaveXPathValue('//v', ['1']);
  expect('<l/>').not.toHaveXPathValue('//v', ['1']);
});
