require('xml-expect/jest');
const { expected, received } = require('./documents.cjs');

test('the order', () => {
  expect(received).toBeSimilarXml(expected);
});
