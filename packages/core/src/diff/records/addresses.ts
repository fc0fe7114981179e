// Says which record an element of a golden file is, in words that are the same before and after an update if we can be sure
// that it is the same record. This goes by the two files alone, and so does not trust the pairing that the update guessed.
//
//   <item sku="A">…</item>         its key
//   <row r="2"><c>Tea</c></row>    its literal values, without the counter
//   <c>${xmlunit.ignore}</c>       nothing tells it from others, so its place in the list, and the address of its parent

import { cached } from '../../base/groups';
import { digestOf, utf8Bytes } from '../../base/platform';
import type { XmlNode } from '../../tree/node';
import { indexAmong, localNameOfValue } from '../../tree/node';
import type { Tree } from '../../tree/tree';
import { trim } from '../../tree/whitespace';
import { valuesUnder } from '../ids/value-index';
import type { RulesPlugin } from '../options/settings';
import { isLiteral } from './keys';
import { RecordKeys } from './record-keys';

/** The place in a list is told by the neighbours, or by the position in a list that is as long as it was. */
export type Method = 'neighbours' | 'position';

/** What tells an element from its siblings, and whether that tells it from all other elements too. */
type Step = [step: unknown, isEnough: boolean];

export class Addresses {
  private readonly keys: RecordKeys;

  private readonly steps = { neighbours: new Map<XmlNode, Step>(), position: new Map<XmlNode, Step>() };
  private readonly common = new Map<string, Set<string>>();
  private readonly lists = new Map<string, Set<string | undefined>>();
  private readonly runs = new Map<readonly XmlNode[], Map<XmlNode, string>>();

  constructor(before: Tree, after: Tree, rules: RulesPlugin | undefined) {
    this.keys = new RecordKeys([before.root, after.root], rules);
  }

  of(start: XmlNode | null, method: Method): string {
    const steps: unknown[] = [];
    for (let element = start; element?.parent; element = element.parent) {
      const from = element;
      const [step, isEnough] = cached(this.steps[method], from, () => this.stepTo(from, method));
      steps.push(step);
      if (isEnough) break;
    }
    return JSON.stringify(steps);
  }

  private stepTo(element: XmlNode, method: Method): Step {
    const { local } = element.name;
    const counts = this.keys.tables().map((tables) => tables.elementsNamed(local).length);
    // The only element of its name may have been renamed.
    if (counts.every((count) => count <= 1)) return [counts.includes(0) || local, true];
    const isListed = this.isListed(element);
    // Outside a list, a <name> that has changed is an edit. One that is still there says where its element is.
    const keys = this.keys.of(element).filter(({ weight, isInBoth }) => isListed || weight === 'sure' || isInBoth);
    const namesakes = this.keys.namesakesOf(element);
    const key = keys.find(({ isCounter }) => !isCounter || method === 'position');
    if (key) {
      const step = [local, key.where, key.values.map(({ value }) => trim(value)), key.isCounter && namesakes.length];
      return [step, key.isUnique === true];
    }
    if (!isListed) return [local, false];
    const literals = this.literalsOf(element);
    if (literals.some((value) => !this.commonIn(local).has(value) && !value.endsWith('\0')))
      return [[local, digestOf(utf8Bytes(String(literals)))], true];
    const place =
      method === 'position'
        ? [indexAmong(namesakes, element), namesakes.length]
        : this.neighboursIn(namesakes).get(element);
    return [[local, literals, place], false];
  }

  /** Whether either file has several elements of this name in a parent of that name. */
  private isListed({ name: { local }, parent }: XmlNode): boolean {
    const parents = cached(this.lists, local, () => {
      const all = this.keys.tables().flatMap((tables) => tables.elementsNamed(local));
      return new Set(
        all.filter((each) => this.keys.namesakesOf(each).length > 1).map((each) => each.parent?.name.local),
      );
    });
    return parents.has(parent?.name.local);
  }

  /** The values in an element, in their order. One that has a placeholder is a NUL. */
  private literalsOf(element: XmlNode): string[] {
    const written = (node: XmlNode) => `${localNameOfValue(node)} ${isLiteral(node) ? trim(node.value) : '\0'}`;
    return valuesUnder(element)
      .filter((node) => !this.keys.isCounter(node))
      .map(written);
  }

  /** The values that several elements of one name have, in either file. */
  private commonIn(local: string): Set<string> {
    return cached(this.common, local, () => {
      const common = new Set<string>();
      for (const tables of this.keys.tables()) {
        const seen = new Set<string>();
        for (const element of tables.elementsNamed(local))
          for (const value of new Set(this.literalsOf(element))) (seen.has(value) ? common : seen).add(value);
      }
      return common;
    });
  }

  /** For each element of a list, the nearest ones on both sides that are not like it. */
  private neighboursIn(list: readonly XmlNode[]): Map<XmlNode, string> {
    return cached(this.runs, list, () => {
      const runs: string[] = [];
      const places = list.map((element) => {
        const text = String(this.literalsOf(element));
        return text === runs.at(-1) ? runs.length - 1 : runs.push(text) - 1;
      });
      return new Map(
        list.map((element, index) => [element, String([-1, 1].map((step) => runs[Number(places[index]) + step]))]),
      );
    });
  }
}
