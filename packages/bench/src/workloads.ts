import { DefaultNodeMatcher, ElementSelectors, type XmlOptions, xml } from '@xml-expect/core';
import { ours, PAID_PRICES, type PEERS } from './contenders';
import type { Variation } from './documents';

export interface Workload {
  name: string;
  records: number;
  expected?: Variation;
  /** How the received document differs from the expected one. */
  received?: Variation;
  run(control: string, test: string, records: number): void;
  peer: keyof typeof PEERS;
  /** The most that our time may be, as a part of the peer's. */
  target?: number;
}

const passing = (options?: XmlOptions) => (control: string, test: string) =>
  ours(test).toBeSimilarXml(control, options);

/** `expect` builds the whole report before it throws. */
const failing = (report: RegExp, options?: XmlOptions) => (control: string, test: string) => {
  try {
    ours(test).toBeSimilarXml(control, options);
  } catch (error) {
    if (report.test((error as Error).message)) return;
    throw error;
  }
  throw new Error('The assertion should have failed.');
};

const anyOrder = { ignoreChildNodesOrder: true };
const byId = { nodeMatcher: new DefaultNodeMatcher(ElementSelectors.byNameAndAttributes('id')) };
const usual = { records: 5000, peer: "xmldom's parse" } as const;
const textual = { records: 5000, peer: 'jest-xml-matcher' } as const;

const fastest = { records: 5000, peer: 'txml' } as const;
const countingPrices: Workload['run'] = (_, test, records) =>
  ours(test).toHaveXPathCount(PAID_PRICES, Math.ceil(records / 3));

const order = xml`
  <order id="${/^\d+$/}" status="${/^(open|paid)$/}">
    <customer>${/./}</customer>
    <placed>${xml.dateTime()}</placed>
    ${xml.each(xml`<line><sku>${/^SKU-/}</sku><price>${/^[\d.]+$/}</price></line>`)}
    ${xml.optional(xml`<note>${/./}</note>`)}
  </order>`;

export const WORKLOADS: Workload[] = [
  { ...textual, name: 'Passing', run: passing(), target: 0.6 },
  { ...usual, name: 'Passing', run: passing(), peer: 'chai-xml' },
  { ...textual, name: 'Passing, `ignoreWhitespace`', run: passing({ ignoreWhitespace: true }), target: 0.6 },
  { ...textual, name: 'Passing, 1 KB', records: 5, run: passing(), target: 1 },
  {
    ...usual,
    name: 'Failing, one record inserted',
    received: { inserted: true },
    run: failing(/\b1 difference:/),
    target: 1.5,
  },
  { ...usual, name: 'Any order, passing', received: { shuffled: true }, run: passing(anyOrder), target: 1 },
  {
    ...usual,
    name: 'Any order, failing in one value',
    received: { shuffled: true, edited: true },
    run: failing(/\b1 difference:/, anyOrder),
    target: 2,
  },
  {
    ...usual,
    name: "`byNameAndAttributes('id')`, shuffled",
    received: { shuffled: true },
    run: passing(byId),
    target: 2,
  },
  { ...usual, name: 'Failing, nothing in common', received: { unrelated: true }, run: failing(/differences:/) },
  {
    ...usual,
    name: 'One XPath, from the string',
    run: countingPrices,
    peer: 'xmldom and xpath',
    target: 1 / 30,
  },
  { ...usual, name: 'One XPath, from the string', run: countingPrices, peer: 'libxml2-wasm', target: 2 },
  {
    ...fastest,
    name: "Passing, `ignore: '//@ref'`",
    expected: { ref: 'a' },
    received: { ref: 'b' },
    run: passing({ ignore: '//@ref' }),
    target: 1.2,
  },
  {
    ...fastest,
    name: "Passing, `ignore: '//order/@ref'`",
    expected: { ref: 'a' },
    received: { ref: 'b' },
    run: passing({ ignore: '//order/@ref' }),
    target: 1.2,
  },
  {
    ...fastest,
    name: "Passing, `ignore: '//order/@ref'`, nested attributes",
    expected: { ref: 'a', attributed: true },
    received: { ref: 'b', attributed: true },
    run: passing({ ignore: '//order/@ref' }),
    target: 1.2,
  },
  {
    ...fastest,
    name: 'Any order, passing, nested attributes',
    expected: { attributed: true },
    received: { shuffled: true, attributed: true },
    run: passing(anyOrder),
    target: 1.5,
  },
  { ...fastest, name: 'Passing, `placeholders` on', run: passing({ placeholders: true }), target: 1 },
  {
    ...fastest,
    name: 'Passing, with a placeholder',
    expected: { placeholder: true },
    run: passing({ placeholders: true }),
    target: 1,
  },
  { ...fastest, name: 'Any order, passing', received: { shuffled: true }, run: passing(anyOrder), target: 1.5 },
  { ...fastest, name: 'Failing in one value', received: { edited: true }, run: failing(/\b1 difference:/), target: 2 },
  {
    ...fastest,
    name: 'Passing, `compareAs`',
    received: { padded: true },
    run: passing({ compareAs: { '//price': 'numbers' } }),
    target: 1.4,
  },
  {
    ...fastest,
    name: 'Passing, `ignoreFieldOrder`',
    received: { fieldsShuffled: true },
    run: passing({ ignoreFieldOrder: true }),
  },
  { ...fastest, name: "Passing, `alsoCompare: 'all'`", run: passing({ alsoCompare: 'all' }) },
  {
    ...fastest,
    name: '`toContainXml` with `exact`',
    run: (_, test) => ours(test).not.toContainXml('<line><sku>SKU-1</sku></line>', { exact: true }),
  },
  {
    ...fastest,
    name: 'Two ids in each record',
    expected: { ids: 'placeholders' },
    received: { ids: 'values' },
    run: passing({ placeholders: true }),
    target: 3,
  },
  {
    ...fastest,
    name: 'Two ids in each record, in any order',
    expected: { ids: 'placeholders' },
    received: { ids: 'values', shuffled: true },
    run: passing({ placeholders: true, ...anyOrder }),
    target: 5,
  },
  {
    ...fastest,
    name: 'Two ids in each record, with `ids`',
    peer: '`same` by hand',
    expected: { ids: 'other values' },
    received: { ids: 'values' },
    run: passing({ ids: ['//@key'] }),
    target: 1.3,
  },
  {
    ...fastest,
    name: '`xml.each`, 10,000 records',
    records: 10_000,
    run: (_, test) => ours(test).toBeSimilarXml(xml`<orders>${xml.each(order)}</orders>`, { ignoreIndentation: true }),
  },
  {
    ...fastest,
    name: 'A golden file, with a placeholder',
    expected: { placeholder: true },
    run: (_, test) => ours(test).toMatchXmlFile('control.xml'),
  },
];
