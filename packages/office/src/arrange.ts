// Puts the parts where the form has them, and replaces the id of each relationship by what it leads to. A sheet or a slide
// holds the parts that only it uses, under names that count within it, so that the numbers in part names do not matter:
//
//   <slide><p:sld>… <c:chart r:id="chart"/> …</p:sld><part name="chart">…</part></slide>
import { cached, groupBy } from '@xml-expect/core/internal';
import { addFields, element, freeName, type Node, rename, take, valueAt } from './nodes';
import type { Page, Part, Relationship } from './parts';
import { holdsId } from './relationships';

// Real files go three deep: a sheet has a drawing, which has a chart, which has a workbook.
const MAX_DEPTH = 6;
const USUAL_TYPE =
  /^application\/vnd\.openxmlformats-officedocument\.(spreadsheetml\.worksheet|presentationml\.slide)\+xml$/;

const compare = (first: string, second: string) => Number(first > second) - Number(first < second);
/** Numbers are padded, so that image10.png comes after image9.png. */
const sortKey = ({ type, target }: Relationship) =>
  `${type} ${target.replace(/\d+/g, (digits) => digits.padStart(9, '0'))}`;
const firstUse = ({ uses }: Relationship) => uses[0]?.order ?? Number.MAX_SAFE_INTEGER;
const isBinary = (part: Part) => valueAt(part.element, 'sha256') !== undefined && part.relationships.length === 0;

export class Arrangement {
  private readonly pages: ReadonlyMap<Part, Page>;
  /** For each part, the relationships that lead to it, and those of them that were given the part to hold. */
  private readonly links: ReadonlyMap<Part | undefined, { source: Part; relationship: Relationship }[]>;
  private readonly holding = new Set<Relationship>();

  constructor(sources: readonly Part[], pages: readonly Page[]) {
    this.pages = new Map(pages.map((page) => [page.part, page]));
    const links = sources.flatMap((source) => source.relationships.map((relationship) => ({ source, relationship })));
    this.links = groupBy(links, ({ relationship }) => relationship.part);
  }

  /** The `<sheet>` or `<slide>`. */
  page(page: Page): Node {
    const { part, entry, kind } = page;
    if (!USUAL_TYPE.test(part.contentType ?? '')) addFields(entry, typeOf(part));
    rename(entry, kind);
    entry.children = [...part.element.children, ...this.relationshipsOf(part, page), ...entry.children];
    entry.offset = part.element.offset;
    for (const each of entry.attributes as Node[]) each.offset = entry.offset;
    return entry;
  }

  /** Whether the pages show a part in each place where it is used. Ask it once all pages are made. */
  isShown(part: Part): boolean {
    return (
      this.pages.has(part) || Boolean(this.links.get(part)?.every(({ relationship }) => this.holding.has(relationship)))
    );
  }

  /** The `<part>`. A picture can be in several places, so this is a new element. */
  part(part: Part, name = part.name, page?: Page, depth = 0): Node {
    const own = part.element.attributes.slice(1).map(({ name, value }): [string, string] => [name.local, value]);
    const children = [...part.element.children, ...this.relationshipsOf(part, page, depth)];
    return element('part', [['name', name], ...typeOf(part), ...own], children, part.element);
  }

  /** Replaces the ids in a part. It gives a `<relationship>` for each that says more than its uses, and the parts to hold. */
  relationshipsOf(source: Part, page?: Page, depth = 0): Node[] {
    const names = new Map<Part, string>();
    const taken = new Set<string>();
    const [listed, held] = [[], []] as [[key: string, node: Node][], Node[]];
    const inOrder = source.relationships.toSorted(
      (a, b) => firstUse(a) - firstUse(b) || compare(sortKey(a), sortKey(b)),
    );
    for (const relationship of inOrder) {
      const { part, type, uses } = relationship;
      const linked = part && this.pages.get(part);
      let target = linked ? (linked === page ? `this ${page.kind}` : linked.label) : relationship.target;
      if (page && part && !linked && depth < MAX_DEPTH && this.belongsTo(source, part, type)) {
        this.holding.add(relationship);
        target = cached(names, part, () => {
          const word = type.replace(/.*\//, '');
          const name = freeName(word, (each) => taken.has(each));
          taken.add(name);
          held.push(this.part(part, name, page, depth + 1));
          return name;
        });
      }
      for (const use of uses.filter(holdsId)) use.value = target;
      if (!relationship.isImplied) listed.push([`${type} ${target}`, elementFor(relationship, target)]);
    }
    return [...listed.sort(([a], [b]) => compare(a, b)).map(([, node]) => node), ...held];
  }

  private belongsTo(source: Part, part: Part, type: string): boolean {
    if (isBinary(part)) return true;
    return (
      type !== 'slideLayout' &&
      !part.isDissolved &&
      Boolean(this.links.get(part)?.every((link) => link.source === source))
    );
  }
}

const typeOf = ({ contentType }: Part): [string, string][] =>
  contentType === undefined ? [] : [['contentType', contentType]];

function elementFor({ element: node, id, type, isExternal, uses }: Relationship, target: string): Node {
  for (const name of ['Id', 'Type', 'Target']) take(node, name);
  const fields = new Map([
    ['type', type],
    ['target', target],
  ]);
  if (
    /^(In|Ex)ternal$/.test(valueAt(node, 'TargetMode') ?? '') &&
    take(node, 'TargetMode') === 'External' &&
    isExternal
  )
    fields.set('external', 'true');
  // An attribute that we do not know may hold the id. It stays as it is, and so the id does too.
  if (id && !uses.every(holdsId)) fields.set('id', id);
  addFields(node, fields);
  rename(node, 'relationship');
  return node;
}
