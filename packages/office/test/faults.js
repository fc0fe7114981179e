import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import { changed, textsIn } from './files.js';

const another = (value) =>
  /\d$/.test(value) ? value.replace(/\d$/, (digit) => (Number(digit) + 1) % 10) : `${value}x`;

function placesIn(document) {
  return [...document.getElementsByTagName('*')].flatMap((element) => {
    const path = `${element.parentNode.localName ?? ''}/${element.localName}`;
    const attributes = [...element.attributes].filter(({ name }) => !name.startsWith('xmlns'));
    const texts = [...element.childNodes].filter((node) => node.nodeType === 3 && node.data.trim());
    return [
      ...(element === document.documentElement
        ? []
        : [[`remove ${path}`, () => element.parentNode.removeChild(element)]]),
      [`add ${path}/@new`, () => element.setAttribute('new', '1')],
      [`add ${path}/new`, () => element.appendChild(document.createElementNS('urn:new', 'new'))],
      ...attributes.flatMap(({ name, localName, value }) => [
        [`change ${path}/@${localName}`, () => element.setAttribute(name, another(value))],
        [`remove ${path}/@${localName}=${value}`, () => element.removeAttribute(name)],
      ]),
      ...texts.flatMap((text) => [
        [
          `change ${path}/text()=${text.data}`,
          () => element.replaceChild(document.createTextNode(another(text.data)), text),
        ],
        [`remove ${path}/text()`, () => element.removeChild(text)],
      ]),
    ];
  });
}

/** Each small change that can be made to a file, such as "remove row/c/@t=s", with a function that gives the changed file. */
export const faultsOf = (file) =>
  textsIn(file).flatMap(([part, text]) => {
    const parse = () => new DOMParser().parseFromString(text.replace(/^\uFEFF/, ''), 'text/xml');
    return placesIn(parse()).map(([name], index) => ({
      name,
      part,
      apply() {
        const document = parse();
        placesIn(document)[index][1]();
        return changed(file, { [part]: new XMLSerializer().serializeToString(document) });
      },
    }));
  });
