import { CHAR, NAME_CHAR, NAME_START_CHAR } from 'xmlchars/xml/1.0/ed5.js';
import { skipSpace } from '../../tree/whitespace';
import type { Entities } from './entities';

const NAME = new RegExp(`[${NAME_START_CHAR}][${NAME_CHAR}]*`, 'uy');
const NAME_TOKEN = new RegExp(`[${NAME_CHAR}]+`, 'uy');
const NOT_A_CHARACTER = new RegExp(`[^${CHAR}]`, 'u');

/** The tokens of a DOCTYPE, or of a parameter entity that is referred to at `referenceOffset`. */
export class DtdScanner {
  constructor(
    private readonly text: string,
    public index: number,
    private readonly entities: Entities,
    private readonly referenceOffset?: number,
  ) {}

  get offset(): number {
    return this.referenceOffset ?? this.index;
  }

  get atEnd(): boolean {
    return this.index >= this.text.length;
  }

  fail(cause: string): never {
    return this.entities.fail(`in the DOCTYPE, ${cause}`, this.offset);
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.index);
  }

  seesLiteral(): boolean {
    return this.sees('"') || this.sees("'");
  }

  take(token: string): boolean {
    const seen = this.sees(token);
    if (seen) this.index += token.length;
    return seen;
  }

  takeAny(...tokens: string[]): string | undefined {
    return tokens.find((token) => this.take(token));
  }

  takeSpace(): boolean {
    const start = this.index;
    this.index = skipSpace(this.text, start);
    return this.index > start;
  }

  expect(token: string): void {
    if (!this.take(token)) this.fail(`"${token}" is expected`);
  }

  expectSpace(): void {
    if (!this.takeSpace()) this.fail('a space is expected');
  }

  name(): string {
    return this.match(NAME);
  }

  /** Namespaces in XML forbids colons in the names of entities, notations and instructions. */
  nameWithoutColon(): string {
    const name = this.name();
    return name.includes(':') ? this.fail('this name cannot contain a colon') : name;
  }

  nameToken(): string {
    return this.match(NAME_TOKEN);
  }

  literal(): string {
    return this.until(this.takeAny('"', "'") ?? this.fail('a quoted value is expected'));
  }

  /** Reads the text before `terminator`, and moves past both. */
  until(terminator: string): string {
    const end = this.text.indexOf(terminator, this.index);
    if (end < 0) this.fail(`the closing ${terminator} is missing`);
    const content = this.text.slice(this.index, end);
    if (NOT_A_CHARACTER.test(content)) this.fail('there is a character that XML does not allow');
    this.index = end + terminator.length;
    // In an entity, a carriage return came from a character reference and stays.
    if (this.referenceOffset !== undefined) return content;
    return content.replace(this.entities.version === '1.1' ? /\r[\n\x85]?|[\x85\u2028]/g : /\r\n?/g, '\n');
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text)?.[0] ?? this.fail('a name is expected');
    this.index += found.length;
    return found;
  }
}
