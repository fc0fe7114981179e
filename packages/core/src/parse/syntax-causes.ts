import { escapeCharacter, printable } from '../base/printable';
import type { XmlNode } from '../tree/node';
import { positionIn } from '../tree/position';
import { isBlank, skipSpace } from '../tree/whitespace';
import { BARE_AMPERSAND } from './dtd/entities';

export interface Fault {
  cause: string;
  offset: number;
  /** Set for a fault that would be allowed in a fragment, such as a second root element. */
  suitsFragment?: boolean;
}

/** Where the tokenizer stood when it gave up. */
export interface Stop {
  text: string;
  /** The start of the text or markup that it was reading. */
  tokenStart: number;
  position: number;
  /** The element that should have been closed next. */
  open: XmlNode | undefined;
}

const UNFINISHED = [
  ['<!--', 'this comment is never closed'],
  ['<![CDATA[', 'this CDATA section is never closed'],
  ['<?', 'this processing instruction is never closed'],
  ['<', 'this tag is cut off before its ">"'],
] as const;

const REWORDED = new Map([
  ['unquoted attribute value', 'an attribute value must be in quotes'],
  ['attribute without value', 'this attribute has no value'],
  ['malformed comment', 'a comment cannot contain "--"'],
  ['malformed character entity', 'this does not refer to a character that XML allows'],
  ['incorrect syntax', '"<!" must start a comment, a CDATA section or a DOCTYPE'],
  ['the string "]]>" is disallowed in char data', '"]]>" in text must be written as "]]&gt;"'],
]);

/** Turns a message from saxes into plain words, at the place to fix, which is often before the place it noticed. */
export function explainSyntaxError(saxesMessage: string, stop: Stop): Fault {
  const { text, tokenStart, position, open } = stop;
  const message = saxesMessage.replace(/\.$/, '');
  const here = Math.max(0, position - 1);
  const at = (offset: number, cause: string, suitsFragment = false) => ({ cause, offset, suitsFragment });
  const ampersand = bareAmpersandIn(stop);
  if (ampersand !== undefined) return at(ampersand, BARE_AMPERSAND);

  if (/^(unclosed tag|unexpected end|document must contain)/.test(message)) {
    const unfinished = UNFINISHED.find(([opening]) => text.startsWith(opening, tokenStart));
    if (unfinished) return at(tokenStart, unfinished[1]);
    if (!open) return at(text.length, 'there is no root element', true);
    return at(open.offset, `unclosed tag: <${printable(open.name.qualified)}> is never closed`);
  }
  if (/^(unexpected close tag|unmatched closing tag)/.test(message)) {
    const start = text.lastIndexOf('</', here);
    const endTag = printable(text.slice(start, position));
    if (!open) return at(start, `the end tag ${endTag} has no start tag`);
    const { line } = positionIn(text, open.offset);
    return at(
      start,
      `the end tag ${endTag} does not match the unclosed tag <${printable(open.name.qualified)}> from line ${line}`,
    );
  }
  if (message.startsWith('documents may contain only one root')) {
    return at(tokenStart, 'this is a second root element, and a document has only one; wrap them in one element', true);
  }
  if (message.startsWith('text data outside')) {
    return at(skipSpace(text, stop.tokenStart), 'there is text outside the root element', true);
  }
  if (message.includes('declaration must') && message.includes('at the start')) {
    const what = isBlank(text.slice(0, tokenStart)) ? 'a line break or space' : 'something else';
    return at(tokenStart, `the XML declaration must be at the very start, but ${what} comes before it`);
  }
  if (message.startsWith('duplicate attribute: ')) {
    return at(tokenStart, `the attribute "${printable(message.slice(21))}" appears twice in this tag`);
  }
  if (message === 'disallowed character') {
    if (text[here] === '<')
      return at(here, 'a "<" in an attribute value must be written as "&lt;"; or is a quote missing?');
    return at(here, `the character ${escapeCharacter(text[here] ?? '')} is not allowed in XML`);
  }
  if (message === 'disallowed character in tag name' && here === tokenStart + 1) {
    return at(tokenStart, 'a "<" that starts no tag must be written as "&lt;"');
  }
  return at(here, REWORDED.get(message) ?? printable(message));
}

/** saxes takes everything from an "&" to the next ";" for a name, and may fail a long way further on. */
function bareAmpersandIn({ text, tokenStart, position }: Stop): number | undefined {
  if (/^<[!?]/.test(text.slice(tokenStart, tokenStart + 2))) return undefined;
  const bare = /&(?![^\s&<>;"']+;)/g;
  bare.lastIndex = tokenStart;
  const offset = bare.exec(text)?.index;
  return offset !== undefined && offset < position ? offset : undefined;
}
