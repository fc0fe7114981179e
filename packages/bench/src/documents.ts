/** What to change in the usual document. */
export interface Variation {
  /** Shuffles the records, and the children of each. */
  shuffled?: boolean;
  /** Shuffles only the children of each record. */
  fieldsShuffled?: boolean;
  /** Writes the id of each record as a placeholder, and adds a reference to the next. */
  ids?: 'placeholders' | 'values' | 'other values';
  /** Adds a record at the front. */
  inserted?: boolean;
  /** Changes one value, in the middle. */
  edited?: boolean;
  /** Changes every name and value. */
  unrelated?: boolean;
  /** Gives each record a `ref` attribute that starts with this. */
  ref?: string;
  /** Has attributes on the nested elements too, in place of some texts. */
  attributed?: boolean;
  /** Writes each price with one more zero. */
  padded?: boolean;
  /** Has a placeholder for the first customer. */
  placeholder?: boolean;
}

/** Indented `order` records. 5,000 of them are 1.1 MB. */
export function orders(count: number, variation: Variation = {}): string {
  const { shuffled, fieldsShuffled, ids, inserted, edited, unrelated, ref, padded, placeholder } = variation;
  const arrange = shuffled ? seededShuffle() : (items: string[]) => items;
  const arrangeFields = fieldsShuffled ? seededShuffle() : arrange;
  const idFor = (id: number) =>
    ids === 'placeholders' ? `\${xmlunit.same(n${id})}` : `${ids === 'values' ? 'x' : 'y'}${id}`;
  const record = (id: number) => {
    const links = ids ? ` key="${idFor(id)}" next="#${idFor((id + 1) % count)}"` : '';
    const price = edited && id === count >> 1 ? '0.01' : `${(id * 37) % 900}.${10 + (id % 90)}`;
    const children = [
      `    <customer>Customer number ${id}</customer>\n`,
      `    <placed>2026-03-${10 + (id % 19)}</placed>\n`,
      `    <line>\n      <sku>SKU-${id % 977}</sku>\n      <price>${price}${padded ? 0 : ''}</price>\n    </line>\n`,
      `    <note>Leave at the door</note>\n`,
    ];
    if (variation.attributed) {
      children[0] = `    <customer no="${id}" tier="b">\n      <city zip="${1000 + (id % 800)}"/>\n    </customer>\n`;
      children[2] = `    <line n="1">\n      <item sku="SKU-${id % 977}" unit="kg"/>\n      <price cur="EUR">${price}</price>\n    </line>\n`;
    }
    return `  <order id="${id}" status="${id % 3 ? 'open' : 'paid'}"${links}${ref ? ` ref="${ref}${id}"` : ''}>\n${arrangeFields(children).join('')}  </order>\n`;
  };
  const records = Array.from({ length: count }, (_, id) => record(id));
  if (inserted) records.unshift(record(count));
  let xml = `<orders>\n${arrange(records).join('')}</orders>\n`;
  if (unrelated) xml = xml.replace(/[a-z]+|\d+/g, (word) => (/\d/.test(word) ? `9${word}9` : `${word}x`));
  if (placeholder) xml = xml.replace('Customer number 0', '${xmlunit.ignore}');
  // Through bytes, so that no contender pays for flattening the string.
  return Buffer.from(xml).toString();
}

export function seededShuffle(): (items: string[]) => string[] {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed;
  };
  return (items) =>
    items
      .map((item) => ({ item, rank: random() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
}
