import type { Alphabet, Token, TokenGrid } from './alphabet.js';
import type { RoomGrid } from './rooms.js';

/** Grid text after its first line, read from the top. Errors name the line. */
export interface TextReader {
  readonly rows: number;
  readonly cols: number;
  /** The numbers that follow the size on the first line. */
  readonly extras: readonly number[];
  /** The next line, which must have `length` tokens where that is given. */
  line(alphabet: Alphabet, length?: number): Token[];
  /** The next `rows` lines of `cols` tokens. */
  grid(alphabet: Alphabet): TokenGrid;
  rooms(): RoomGrid;
}

export type TextLines = readonly (readonly (Token | number)[])[];

export interface TextCodec<Clues> {
  /** Its first line may have more than one number after the size. */
  hasManyExtras?: boolean;
  /** Rewrites a line of another spelling as one or more of this layout, before anything is read. */
  respell?(line: string): string[];
  read(reader: TextReader): Clues;
  /** All lines, the first included, or undefined if this layout cannot hold the whole puzzle. */
  write(clues: Clues): TextLines | undefined;
}

/** Text that is no grid, and has no size line. */
export interface FreeTextCodec<Clues> extends Pick<TextCodec<Clues>, 'write'> {
  readLines(lines: readonly string[]): Clues;
}

/** The first line, then each grid in turn. */
export function gridLines(...grids: TextLines[]): TextLines {
  return [[grids[0].length, grids[0][0].length], ...grids.flat()];
}

/** The layout of most genres: one grid of clues. */
export function gridText(alphabet: Alphabet): TextCodec<{ grid: TokenGrid }> {
  return { read: (reader) => ({ grid: reader.grid(alphabet) }), write: ({ grid }) => gridLines(grid) };
}
