import { addToGroup, cached, once } from '../base/groups';
import { kindTestOf } from '../diff/positional-xpaths';
import { declaredPrefix, type Name, XML_NAMESPACE } from '../tree/name';
import {
  ATTRIBUTE,
  DOCTYPE,
  ELEMENT,
  indexAmong,
  isElement,
  NAMESPACE,
  originalOf,
  realAttributes,
  walk,
  type XmlNode,
} from '../tree/node';
import { type Tree, wholeRootOf } from '../tree/tree';
import type { Namespaces } from '../xpath/options';
import { type RecordName, RecordNames } from './record-names';

const MAX_LENGTH = 240;

const namespaceStep = (prefix: string) => (prefix ? `namespace::${prefix}` : 'namespace::*[not(name())]');

/**
 * Writes readable XPaths, such as /pom/dependency[artifactId="web"], that each select one node under the same
 * `namespaces`.
 */
export class NodePaths {
  private readonly keys: RecordNames;
  private readonly byLocalName = new Map<string, XmlNode[]>();
  private readonly tests = new Map<Name, string[]>();
  private readonly groups = new Map<number, Map<string, XmlNode[]>>();

  constructor(
    readonly tree: Tree,
    private readonly namespaces: Namespaces = {},
    identify: (element: XmlNode) => readonly XmlNode[] = () => [],
    /** Whether an element's text may name a record in a path. A report refuses one that has changed. */
    mayName?: (child: XmlNode) => boolean,
  ) {
    this.keys = new RecordNames((name, isAttribute) => this.nameTest(name, isAttribute), identify, mayName);
  }

  of(rewritten: XmlNode): string {
    const node = originalOf(rewritten);
    if (node.type === DOCTYPE) return '/';
    let path = '';
    for (let level = node; level.parent; level = level.parent) {
      path = `/${this.stepTo(level, node)}${path}`;
      if (path.length > MAX_LENGTH) return this.byNumber(node);
    }
    return path || '/';
  }

  /** The short form of a path that is too long to read, such as (//item)[73]. */
  private byNumber(node: XmlNode): string {
    if (node.type !== ELEMENT) {
      const step = this.stepTo(node, node);
      const position = realAttributes(node.parent as XmlNode).indexOf(node);
      return `${this.byNumber(node.parent as XmlNode)}/${step.length > 100 ? `@*[${position + 1}]` : step}`;
    }
    const test = this.nameTest(node.name).length > 100 ? '*' : this.nameTest(node.name);
    return `(//${test})[${indexAmong(this.elementsByTest().get(test) ?? [], node) + 1}]`;
  }

  private readonly elementsByTest = once(() => {
    const elements = new Map<string, XmlNode[]>();
    walk(wholeRootOf(this.tree), (node) => {
      if (node.type === ELEMENT)
        for (const test of ['*', ...this.testsMatching(node)]) addToGroup(elements, test, node);
    });
    return elements;
  });

  stepTo(node: XmlNode, target: XmlNode): string {
    if (node.type === ATTRIBUTE) return this.attributeStep(node);
    if (node.type === NAMESPACE) return namespaceStep(node.name.local);
    const parent = node.parent as XmlNode;
    const test = node.type === ELEMENT ? this.nameTest(node.name) : kindTestOf(node);
    const siblings = this.childrenByTest(parent).get(test) ?? [];
    const predicate = node.type === ELEMENT ? this.keys.keyOf(node, siblings, target)?.predicate : undefined;
    return test + (predicate ?? (siblings.length > 1 ? `[${indexAmong(siblings, node) + 1}]` : ''));
  }

  private attributeStep(attribute: XmlNode): string {
    const prefix = declaredPrefix(attribute.name.qualified);
    // xmlns="" has no namespace node, so the path ends at its element.
    if (prefix !== undefined) return attribute.value === '' ? '.' : namespaceStep(prefix);
    const test = this.nameTest(attribute.name, true);
    if (!test.startsWith('*:')) return `@${test}`;
    const namesakes = realAttributes(attribute.parent as XmlNode).filter(
      ({ name }) => name.local === attribute.name.local,
    );
    return `@${test}${namesakes.length > 1 ? `[${namesakes.indexOf(attribute) + 1}]` : ''}`;
  }

  /** What the path to `target` names this element by, if it does. */
  keyOf(rewritten: XmlNode, target?: XmlNode): RecordName | undefined {
    const element = originalOf(rewritten);
    return this.keys.keyOf(element, this.namesakesOf(element), target ?? element);
  }

  wordsOf(element: XmlNode): ReturnType<RecordNames['wordsOf']> {
    return this.keys.wordsOf(element, this.namesakesOf(element));
  }

  /** The siblings of an element that the name test for `like` selects. */
  private namesakesOf(element: XmlNode, like = element): readonly XmlNode[] {
    return this.childrenByTest(element.parent as XmlNode).get(this.nameTest(like.name)) ?? [];
  }

  elementsNamed(local: string): XmlNode[] {
    return cached(this.byLocalName, local, () => {
      const elements: XmlNode[] = [];
      walk(wholeRootOf(this.tree), (node) => node.name.local === local && isElement(node) && elements.push(node));
      return elements;
    });
  }

  /** Whether the name test for one element selects another too. */
  isNamesake(element: XmlNode, other: XmlNode): boolean {
    return isElement(other) && this.testsMatching(other).includes(this.nameTest(element.name));
  }

  /** The place of an element among the siblings that the name test for `like` selects, from 1; and their number. */
  positionOf(element: XmlNode, like = element): [position: number, count: number] {
    const siblings = this.namesakesOf(element, like);
    return [indexAmong(siblings, element) + 1, siblings.length];
  }

  private childrenByTest(parent: XmlNode): Map<string, XmlNode[]> {
    return cached(this.groups, parent.order, () => {
      const children = new Map<string, XmlNode[]>();
      for (const child of parent.children) {
        const tests = child.type === ELEMENT ? this.testsMatching(child) : [kindTestOf(child)];
        for (const test of tests) addToGroup(children, test, child);
      }
      return children.set(
        'node()',
        parent.children.filter(({ type }) => type !== DOCTYPE),
      );
    });
  }

  private testsMatching({ name }: XmlNode): string[] {
    return cached(this.tests, name, () => [...new Set([this.nameTest(name), `*:${name.local}`])]);
  }

  /**
   * The name test for a step. Its prefix is one from `namespaces`, or one that the document binds only once, or else
   * the wildcard.
   */
  nameTest({ uri, local }: Name, isAttribute = false): string {
    if (uri === (isAttribute ? null : this.uriOf(''))) return local;
    return `${(uri !== null && this.prefixesByUri().get(uri)) || '*'}:${local}`;
  }

  private readonly prefixesByUri = once(() => {
    const prefixes = [...Object.keys(this.namespaces), 'xml', ...this.tree.prefixes.keys()].filter(Boolean);
    return new Map(prefixes.reverse().map((prefix) => [this.uriOf(prefix), prefix]));
  });

  private uriOf(prefix: string): string | null {
    if (Object.hasOwn(this.namespaces, prefix)) return this.namespaces[prefix] || null;
    if (prefix === 'xml') return XML_NAMESPACE;
    const uris = [...((prefix && this.tree.prefixes.get(prefix)) || [])];
    return uris.length === 1 ? (uris[0] as string) : null;
  }
}
