import { SaxesParser } from 'saxes';
import { keepingOneInstance } from '../base/groups';

const keepOneInstance = keepingOneInstance(() => withNamedHandlers('1.0').write('<a b="c"><d/>'));

/** Makes a saxes parser that reports all errors to one callback. */
export function createTokenizer(version: '1.0' | '1.1', onError: (message: string) => never): SaxesParser {
  keepOneInstance();
  const parser = withNamedHandlers(version);
  parser.on('error', ({ message }) => onError(message));
  return parser;
}

/**
 * `on` adds each handler to the parser under a computed key, and after seven of those V8 turns the parser into
 * a dictionary, which makes it six times slower. Naming the keys beforehand prevents that.
 */
function withNamedHandlers(version: '1.0' | '1.1'): SaxesParser {
  const parser = new SaxesParser({ position: false, defaultXMLVersion: version, forceXMLVersion: true });
  const handlers = parser as unknown as Record<`${Handled}Handler`, undefined>;
  handlers.textHandler = undefined;
  handlers.cdataHandler = undefined;
  handlers.commentHandler = undefined;
  handlers.piHandler = undefined;
  handlers.attributeHandler = undefined;
  handlers.openTagHandler = undefined;
  handlers.closeTagHandler = undefined;
  handlers.xmldeclHandler = undefined;
  handlers.doctypeHandler = undefined;
  handlers.errorHandler = undefined;
  return parser;
}

type Handled =
  'text' | 'cdata' | 'comment' | 'pi' | 'attribute' | 'openTag' | 'closeTag' | 'xmldecl' | 'doctype' | 'error';
