import { xml } from '@xml-expect/core';
import { changesOf, reportOf } from '../support.js';

describe('prose', () => {
  test('is one entry, shown as it is written', () => {
    const pair = ['<p>Press <b>Save</b> and then wait.</p>', '<p>Press <b>Save</b> and then <i>wait</i>.</p>'];
    expect(reportOf(...pair)).toMatchInlineSnapshot(`
      "1 difference:
      1) <p>: expected the content 'Press <b>Save</b> and then wait.' but was 'Press <b>Save</b> and then <i>wait</i>.'
         → at /p (expected 1:1, received 1:1)

      - Expected
      + Received
      - <p>Press <b>Save</b> and then wait.</p>
      + <p>Press <b>Save</b> and then <i>wait</i>.</p>"
    `);
    expect(changesOf(...pair)).toHaveLength(3);
  });

  test('is cut between words, and takes one line when it was added', () => {
    const words = 'The editor writes a copy of each open file to the recovery folder, so that a crash loses ';
    const para = (time) => `<p>${words}<b>at most</b> ${time} of work. ${words}<i>nothing</i>.</p>`;
    const signed = (...pair) => reportOf(...pair).match(/^[-+] +<.*/gm);
    expect(signed(para('a minute'), para('two minutes'))).toMatchInlineSnapshot(`
      [
        "- <p>…so that a crash loses <b>at most</b> a minute of work. The editor writes a copy of…</p>",
        "+ <p>…so that a crash loses <b>at most</b> two minutes of work. The editor writes a copy of…</p>",
      ]
    `);
    expect(signed('<d><h/></d>', `<d><h/>${para('a minute')}</d>`)).toMatchInlineSnapshot(`
      [
        "+   <p>The editor writes a copy of each open file to the recovery folder, so…<b>at most</b> a minute of work. The editor writes a copy of each open file to the …<i>nothing</i>.</p>",
      ]
    `);
  });

  test('does not show what the options accept', () => {
    const report = reportOf(xml`<p>No. <b>${/\d/}</b> is new.</p>`, '<p>No. <b>7</b> is old.</p>');
    expect(report).toContain('- <p>No. <b>7</b> is new.</p>\n+ <p>No. <b>7</b> is old.</p>');
  });
});
