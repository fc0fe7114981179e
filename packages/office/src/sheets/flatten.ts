// Writes an element of a style, and all that is in it, as attributes. Their names are the paths to the values, and the common
// ones are shorter:
//
//   <font><b/><sz val="9"/><color theme="1"/></font>   bold="true" size="9" font.color.theme="1"
import { isElement, isVisibleText, realAttributes } from '@xml-expect/core/internal';
import { type Fields, freeName, type Node } from '../nodes';

const SHORT_NAMES = new Map(
  Object.entries({
    'font.b': 'bold',
    'font.i': 'italic',
    'font.u': 'underline',
    'font.strike': 'strike',
    'font.sz': 'size',
    'font.name': 'font',
    'font.rFont': 'font',
    'font.color.rgb': 'color',
    'fill.patternFill.fgColor.rgb': 'fill',
    'fill.patternFill.patternType': 'pattern',
  }),
);
const FLAG = /^font\.(b|i|strike|outline|shadow|condense|extend)$/;
/** These say nothing while they are empty. */
const CONTAINER =
  /^(font|fill(\.patternFill)?|border(\.(left|right|start|end|top|bottom|diagonal|vertical|horizontal))?|alignment|protection|)$/;
// Real styles go three deep.
const MAX_PATH = 200;

/** `path` is the name for `node` itself. With '', its attributes keep their names. */
export function flatten(node: Node, path: string, fields: Fields = new Map()): Fields {
  const put = (name: string, value: string) =>
    fields.set(
      freeName(SHORT_NAMES.get(name) ?? name, (each) => fields.has(each)),
      value,
    );
  // What is in another namespace must not be taken for its namesake.
  const below = ({ name }: Node, uri: string | null) =>
    [path, name.uri === uri ? name.local : `_${name.local}`].filter(Boolean).join('.');
  const attributes = realAttributes(node);
  for (const each of attributes) {
    if (each.name.key !== 'val' || !path) put(below(each, null), each.value);
    else if (!FLAG.test(path) || !/^(0|false)$/.test(each.value))
      put(path, FLAG.test(path) && each.value === '1' ? 'true' : each.value);
  }
  const children = node.children.filter((child) => isElement(child) || isVisibleText(child));
  for (const child of children) {
    if (!isElement(child)) put(path || 'text', child.value);
    else
      flatten(
        child,
        below(child, node.name.uri)
          .slice(-MAX_PATH)
          .replace(/^[^\p{L}_]/u, '_'),
        fields,
      );
  }
  if (attributes.length + children.length === 0 && !CONTAINER.test(path))
    put(path, path === 'font.u' ? 'single' : 'true');
  return fields;
}
