import { PuzzleError, invalid } from '../model/errors.js';
import { cellsOf, toGrid, type Token, type TokenGrid } from './alphabet.js';

/** What follows the genre in a puzz.link address. */
export interface Link {
  rows: number;
  cols: number;
  /** The letters of the segment before the size. */
  flags?: string;
  /** All that follows the size, further slashes included. */
  body: string;
}

export const cutOffLink = (): PuzzleError => new PuzzleError('truncated', 'This link looks cut off. Copy all of it.');

/** Punctuation, and then what no board is spelt with: a space, a quote, a chat's markup, or anything past ASCII. */
const END = /^[.,;:!)=]{0,3}($|[/"'<>[\]|`]|\*\*|[^!-~])/;

export class LinkReader {
  readonly rows: number;
  readonly cols: number;
  readonly flags: string;
  readonly #body: string;
  #index = 0;

  constructor({ rows, cols, flags = '', body }: Link) {
    this.rows = rows;
    this.cols = cols;
    this.flags = flags;
    this.#body = body;
  }

  /** A link without a body is an empty board. */
  get isBlank(): boolean {
    // A space before three hexadecimal digits was a +.
    return /^($|[,;:!)]?\s(?![\da-f]{3})|\.\s)/.test(this.#body);
  }

  /** Whether all that is left is the rest of a sentence, if anything. */
  get isAtEnd(): boolean {
    return END.test(this.rest);
  }

  get rest(): string {
    return this.#body.slice(this.#index);
  }

  take(length = 1): string {
    if (this.#index + length > this.#body.length) throw cutOffLink();
    this.#index += length;
    return this.#body.slice(this.#index - length, this.#index);
  }

  /** Reads `length` digits in the given base. */
  number(base: number, length = 1): number {
    const digits = this.take(length);
    if ([...digits].some((digit) => Number.isNaN(parseInt(digit, base)))) throw this.unexpected(digits);
    return parseInt(digits, base);
  }

  unexpected(found: string): PuzzleError {
    return invalid(`This link has an unexpected "${found}" at character ${this.#index} of its board.`);
  }
}

export interface LinkCodec<Clues> {
  /** The flag letters that `read` understands. A link with any other is refused. */
  flags?: string;
  read(reader: LinkReader): Clues;
  /** Undefined if a link cannot hold the whole puzzle. */
  write(clues: Clues): Link | undefined;
}

/** One way in which links pack a list of tokens. */
export interface Packing {
  read(reader: LinkReader, count: number): Token[];
  /** Undefined if some token does not fit. */
  write(tokens: readonly Token[]): string | undefined;
}

/** Spells tokens differently on the genre's side of a packing: `{ '?': 'x' }`. */
export function renamed(packing: Packing, names: Record<Token, Token>): Packing {
  const swap = (tokens: readonly Token[], from: Token[], to: Token[]): Token[] =>
    tokens.map((token) => (from.includes(token) ? to[from.indexOf(token)] : token));
  const [packed, own] = [Object.keys(names), Object.values(names)];
  return {
    read: (reader, count) => swap(packing.read(reader, count), packed, own),
    write: (tokens) => packing.write(swap(tokens, own, packed)),
  };
}

/** The link of most genres: one packed grid of clues. */
export function gridLink(packing: Packing): LinkCodec<{ grid: TokenGrid }> {
  return {
    read: (reader) => ({ grid: toGrid(packing.read(reader, reader.rows * reader.cols), reader.cols) }),
    write({ grid }) {
      const body = packing.write(cellsOf(grid));
      return body === undefined ? undefined : { rows: grid.length, cols: grid[0].length, body };
    },
  };
}
