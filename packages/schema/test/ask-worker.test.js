import { Worker } from 'node:worker_threads';
import { XmlSchema } from '@xml-expect/schema';

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';

test('after a timeout, the next validation works', () => {
  // The pattern backtracks on each <b>, so that this document would take many minutes.
  const schema = XmlSchema.from(`<xs:schema ${XS}><xs:element name="a"><xs:complexType><xs:sequence>
    <xs:element name="b" minOccurs="0" maxOccurs="unbounded"><xs:simpleType><xs:restriction base="xs:string">
      <xs:pattern value="(x{1,2}){1,50}y"/>
    </xs:restriction></xs:simpleType></xs:element>
  </xs:sequence></xs:complexType></xs:element></xs:schema>`);
  const endless = `<a>${`<b>${'x'.repeat(30)}</b>`.repeat(20_000)}</a>`;
  process.env.XML_EXPECT_TIMEOUT = '100';
  try {
    expect(() => schema.validate(endless)).toThrow(/timed out.*XML_EXPECT_TIMEOUT/);
  } finally {
    delete process.env.XML_EXPECT_TIMEOUT;
  }
  expect(schema.validate('<a/>').valid).toBe(true);
});

test('a call that wakes the thread before its answer is there does no harm', async () => {
  const schema = XmlSchema.from('<!ELEMENT a EMPTY>');
  const key = Object.getOwnPropertySymbols(Worker).find(({ description }) => description.startsWith('xml-expect'));
  const script = `const { parentPort, workerData } = require('node:worker_threads');
    parentPort.postMessage('started');
    for (;;) Atomics.notify(workerData, 0);`;
  const waker = new Worker(script, { eval: true, workerData: Worker[key].signal });
  await new Promise((started) => waker.once('message', started));
  try {
    for (let round = 0; round < 50; round++)
      expect(schema.validate(round % 2 ? '<a/>' : '<b/>').valid).toBe(round % 2 === 1);
  } finally {
    await waker.terminate();
  }
});
