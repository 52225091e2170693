import type { Alphabet, Token } from '../../codecs/alphabet.js';
import { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import type { Colour, Drawing, LabelLook } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';

/** Clues that count cells. */
export const SIZES: Alphabet = { pattern: /^([1-9]\d{0,4}|\?)$/, expected: 'a number from 1, or ?' };

/** A board of the grid's size, whose cells take one of two marks. */
export function boardFor(
  grid: readonly (readonly unknown[])[],
  isFloor: (cell: Position) => boolean = () => true,
): Board {
  const board = new Board(grid.length, grid[0].length);
  return board.setFloor(board.all('cells').filter(isFloor));
}

export function labelAt(board: Board, cell: Position, text: string, colour?: Colour): LabelLook {
  return { type: 'label', text, at: board.centre(cell), colour };
}

/** The clues that carry no rule of their own, such as `?`, written in their cells. */
export function plainClues(board: Board, tokens: readonly Token[], isPlain: (clue: Token) => boolean): Drawing[] {
  return tokens.flatMap((clue, cell) => (isPlain(clue) ? { region: [cell], looks: [labelAt(board, cell, clue)] } : []));
}

export interface NamedRegion {
  region: Region;
  name: Text;
}

export function rowsOf(board: Board): NamedRegion[] {
  return Array.from({ length: board.rows }, (_, row) => ({ region: board.row(row), name: t`row ${row + 1}` }));
}

export function columnsOf(board: Board): NamedRegion[] {
  return Array.from({ length: board.cols }, (_, col) => ({ region: board.column(col), name: t`column ${col + 1}` }));
}

/** Every row, then every column. */
export function linesOf(board: Board): NamedRegion[] {
  return [...rowsOf(board), ...columnsOf(board)];
}
