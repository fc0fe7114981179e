// Work that a plain implementation would do in quadratic time.
import {
  DefaultNodeMatcher,
  DiffBuilder,
  ElementSelectors,
  formatXml,
  Input,
  type XmlInput,
  type XmlOptions,
  type XmlTemplate,
  xml,
} from '@xml-expect/core';
import { expect } from 'expect';
import { workbook } from './archives';
import { ours } from './contenders';
import { seededShuffle } from './documents';
import { median, milliseconds } from './timing';

interface Corner {
  name: string;
  /** How many records, words or cells. */
  size: number;
  /** Makes the documents, and returns the work. `tail` makes a text that no cache has seen. */
  prepare(size: number): (tail: string) => unknown;
}

const listOf = (size: number, make: (index: number) => string) =>
  Array.from({ length: size }, (_, index) => make(index));
const inRoot = (records: string[]) => `<r>${records.join('')}</r>`;

function counting(path: string, count: number): Corner {
  return {
    name: `\`${path}\``,
    size: 4000,
    prepare(size) {
      const text = inRoot(listOf(size, (id) => `<i id="${id}" ref="${id + 1}"/>`));
      return (tail) => ours(text + tail).toHaveXPathCount(path, count);
    },
  };
}

function pairing(name: string, ...selectors: (typeof ElementSelectors.byName)[]): Corner {
  return {
    name,
    size: 4000,
    prepare(size) {
      const records = listOf(size, (id) => `<i><name>${id}</name><n>1</n></i>`);
      const [control, test] = [inRoot(records), inRoot(seededShuffle()(records))];
      return () => ours(test).toBeSimilarXml(control, { nodeMatcher: new DefaultNodeMatcher(...selectors) });
    },
  };
}

const byChild = ElementSelectors.byXPath('./name', ElementSelectors.byNameAndText);
const onlyRecords = ElementSelectors.conditionalBuilder()
  .whenElementIsNamed('i')
  .thenUse(byChild)
  .elseUse(ElementSelectors.byName)
  .build();

/** An assertion that fails, with its report. */
function failing(expected: XmlInput, received: string, options?: XmlOptions): () => void {
  return () => expect(() => ours(received).toBeSimilarXml(expected, options)).toThrow('difference');
}

const log = (size: number) => `<t>${listOf(size, (n) => `INFO ${n} ERR${n}x 2026-13-45 took ${n}.5 ms`).join(' ')}</t>`;
const same = (name: number) => `\${xmlunit.same(n${name})}`;
const value = (name: number) => `c${name}`;

function clips(name: string, options: XmlOptions, dangles: boolean): Corner {
  return {
    name: `Alike clip paths ${name}`,
    size: 250,
    prepare(size) {
      const drawing = (idOf: typeof same) =>
        listOf(size, (n) => `<clipPath id="${idOf(n)}"><rect/></clipPath><g clip-path="url(#${idOf(n)})"/>`);
      const arrange = options.ignoreChildNodesOrder ? seededShuffle() : (items: string[]) => items;
      const [control, test] = [inRoot(drawing(same)), inRoot(arrange(drawing(value)))];
      const all = { placeholders: true, ...options };
      return dangles
        ? failing(control, test.replace('#c6)', '#none)'), all)
        : () => ours(test).toBeSimilarXml(control, all);
    },
  };
}

function listing(name: string, check: (entry: XmlTemplate, feed: string) => () => unknown): Corner {
  return {
    name,
    size: 2500,
    prepare(size) {
      const entry = xml`<i><id>${/^\d+$/}</id>${xml.each(xml`<tag>${/./}</tag>`, { min: 0 })}</i>`;
      return check(
        entry,
        inRoot(listOf(size, (n) => `<i><id>${n === 7 ? 'x' : n}</id>${'<tag>a</tag>'.repeat(n % 4)}</i>`)),
      );
    },
  };
}

export const CORNERS: Corner[] = [
  {
    name: '`isDateTime` between two `ignore`, in a log',
    size: 500,
    prepare: (size) =>
      failing('<t>${xmlunit.ignore} ${xmlunit.isDateTime} ${xmlunit.ignore}</t>', log(size), { placeholders: true }),
  },
  {
    name: '`stringMatching` between two `any(String)`, in a log',
    size: 500,
    prepare: (size) =>
      failing(xml`<t>${expect.any(String)} ${expect.stringMatching(/^ERR\d+$/)} ${expect.any(String)}</t>`, log(size)),
  },
  {
    name: 'Ids in one attribute value',
    size: 1000,
    prepare(size) {
      const [control = '', test = ''] = [same, value].map((idOf) => `<a refs="${listOf(size, idOf).join(' ')}"/>`);
      return () => ours(test).toBeSimilarXml(control, { placeholders: true });
    },
  },
  clips('in order, one dangling', {}, true),
  clips('in any order, passing', { ignoreChildNodesOrder: true }, false),
  clips('in any order, one dangling', { ignoreChildNodesOrder: true }, true),
  listing('`xml.each` in any order, one record wrong', (entry, feed) =>
    failing(xml`<r>${xml.each(entry)}</r>`, feed, { ignoreChildNodesOrder: true }),
  ),
  listing(
    '`xml.each` as a value',
    (entry, feed) => () => ours(feed).toHaveXPathValue('/r/i[id != "x"]', xml.each(entry), { ignoreIndentation: true }),
  ),
  {
    name: 'An archive with a sheet, against its XML form',
    size: 25_000,
    prepare(size) {
      const zip = workbook(size);
      const form = formatXml(Input.fromArchive(zip));
      return (tail) => ours(Input.fromArchive(zip)).toBeSimilarXml(form + tail, { ignoreIndentation: true });
    },
  },
  counting('//i[not(@ref = //i/@id)]', 1),
  counting('//i[not(@id < //i/@id)]', 1),
  counting('//i[@id = count(//i) - 1]', 1),
  counting('//i[preceding-sibling::*[self::i][1]/@id = 3]', 1),
  {
    name: 'A report among siblings with a prefix each',
    size: 4000,
    prepare(size) {
      const control = inRoot(listOf(size, (id) => `<p${id}:i xmlns:p${id}="urn:${id}">${id}</p${id}:i>`));
      return () => DiffBuilder.compare(control).withTest(control.replace('>77<', '>x<')).build().toString();
    },
  },
  pairing('`byXPath`, shuffled', byChild, ElementSelectors.byName),
  pairing('`byXPath` in `conditionalBuilder`, shuffled', onlyRecords),
  {
    name: 'Three holes in one text, failing',
    size: 4000,
    prepare(size) {
      const text = `<t>${listOf(size, (index) => `w${index}`).join(' ')}</t>`;
      const anything = () => true;
      const templates = [
        xml`<t>${anything} ${anything} ${/^\d+$/}</t>`,
        xml`<t>${anything} ${/^\d+$/} ${anything}</t>`,
      ];
      return () => templates.map((template) => ours(text).not.toBeSimilarXml(template));
    },
  },
  {
    name: '`toContainXml` in any order, with a late key',
    size: 250,
    prepare(size) {
      const fields = listOf(60, (index) => `<f${index}>same</f${index}>`).join('');
      const records = listOf(size, (id) => `<i>${fields}<key>${id}</key></i>`);
      const [text, fragment] = [inRoot(records), inRoot(seededShuffle()(records)).replaceAll('<f0>same</f0>', '')];
      return (tail) => ours(text + tail).toContainXml(fragment, { ignoreChildNodesOrder: true });
    },
  },
];

/** The times at its size, and at four times that. */
export function timeCorner({ size, prepare }: Corner): [number, number] {
  const works = [prepare(size), prepare(4 * size)];
  const rounds = Array.from({ length: 7 }, (_, round) =>
    works.map((work) => milliseconds(() => work(' '.repeat(round)))),
  );
  return works.map((_, index) => median(rounds.map((times) => times[index] as number))) as [number, number];
}
