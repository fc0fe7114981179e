import { Input } from 'xml-expect';

test('jsdom is no browser, and reads files', () => {
  expect(typeof document).toBe('object');
  expect(() => Input.fromFile('a.xml')).not.toThrow();
});
