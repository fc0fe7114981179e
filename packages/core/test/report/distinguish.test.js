import { entriesOf } from '../poms.js';
import { reportOf } from '../support.js';

describe('an element that came or went is described by what tells it apart', () => {
  test('a child', () => {
    const filter = (...patterns) =>
      `<f>${patterns.map((bug) => `<Match><Class name="A"/><Bug pattern="${bug}"/></Match>`).join('')}</f>`;
    expect(entriesOf(filter('A', 'C'), filter('A', 'B', 'C', 'D'))).toMatchInlineSnapshot(`
      [
        "1) Unexpected element <Match> with <Bug pattern="B"/> in <f>",
        "2) Unexpected element <Match> with <Bug pattern="D"/> in <f>",
      ]
    `);
  });

  test('a field rather than a comment', () => {
    const plugin = (name) => `<plugin><!--\n    For ${name}.\n    --><goal>${name}</goal></plugin>`;
    const build = (...names) => `<b>${names.map(plugin).join('')}<!--\n    The end.\n    --></b>`;
    const report = reportOf(build('jar'), build('jar', 'war'));
    expect(report).toContain('1) Unexpected element <plugin> with <goal>war</goal>');
  });

  test('the end of a long name', () => {
    const strings = (...ends) =>
      `<r>${ends.map((end) => `<string name="${'settings_'.repeat(12)}${end}">x</string>`).join('')}</r>`;
    expect(reportOf(strings('title', 'summary'), strings('title'))).toMatchInlineSnapshot(`
      "1 difference:
      1) Missing element <string name="settings_set…s_settings_settings_summary"> in <r>
         → at //string[ends-with(@name, "ettings_settings_summary")] (expected 1:143)

      - Expected
      + Received
        <r>
          <string name="settings_settings_settings_settings_settings_settings_settings_settin…">x</string>
      -   <string name="settings_set…s_settings_settings_summary">x</string>"
    `);
  });
});
