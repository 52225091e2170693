import { cellsOf, toGrid, type Token, type TokenGrid } from '../codecs/alphabet.js';
import { cellAt } from '../codecs/cells.js';
import type { Board } from '../model/board.js';
import type { Position, Region } from '../model/coord.js';
import type { Values } from '../model/marks.js';
import type { Spare } from './recipe.js';

export function gridOf(board: Board, tokenAt: (cell: Position) => Token = () => ''): TokenGrid {
  return toGrid(
    board.all('cells').map((cell) => tokenAt(cell)),
    board.cols,
  );
}

/** A spare clue of the grid. */
interface SpareToken<Clues> extends Spare<Clues> {
  cell: Position;
  token: Token;
}

/** Each clue of the grid as a spare. `remnant` is what it leaves in its cell, such as the wall under a number. */
export function spareTokens<Clues extends { grid: TokenGrid }>(
  { grid }: Clues,
  remnant: Token | ((token: Token) => Token) = '',
): SpareToken<Clues>[] {
  return cellsOf(grid).flatMap((token, cell) => {
    const left = typeof remnant === 'string' ? remnant : remnant(token);
    if (token === '' || token === left) return [];
    const [row, col] = cellAt(cell, grid[0].length);
    const remove = (clues: Clues): Clues => ({ ...clues, grid: clues.grid.with(row, clues.grid[row].with(col, left)) });
    return { cell, token, remove };
  });
}

/** Spares that come and go whatever the symmetry, for a genre in which that is the symmetry of the walls. */
export function oneByOne<Clues>(spares: readonly Spare<Clues>[]): Spare<Clues>[] {
  return spares.map(({ remove }) => ({ remove }));
}

/** The grid with each of its clues replaced by the same token. */
export function allAs(token: Token, { grid }: { grid: TokenGrid }): { grid: TokenGrid } {
  return { grid: grid.map((row) => row.map((clue) => clue && token)) };
}

export function totalOf(values: Values, region: Region): number {
  return region.reduce((total, position) => total + values[position], 0);
}

/** The cells at or beside the positions where two solutions differ. */
export function cellsInDoubt(board: Board, answer: Values, rival: Values): Position[] {
  const differing = board.all('cells', 'edgesH', 'edgesV').filter((position) => answer[position] !== rival[position]);
  return [...new Set(differing.flatMap((at) => (board.layerOf(at) === 'cells' ? at : board.cellsBeside(at))))];
}
