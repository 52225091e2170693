import { cellsOf, toGrid, type Token, type TokenGrid } from '../codecs/alphabet.js';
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

/** Each clue of the grid as a spare, which leaves `blank` in its place. */
export function spareTokens<Clues extends { grid: TokenGrid }>({ grid }: Clues, blank: Token = ''): Spare<Clues>[] {
  const cols = grid[0].length;
  return cellsOf(grid).flatMap((token, cell) => {
    if (token === '' || token === blank) return [];
    const row = Math.floor(cell / cols);
    const remove = (clues: Clues): Clues => ({
      ...clues,
      grid: clues.grid.with(row, clues.grid[row].with(cell % cols, blank)),
    });
    return { cell, remove };
  });
}

export function totalOf(values: Values, region: Region): number {
  return region.reduce((total, position) => total + values[position], 0);
}

/** The cells at or beside the positions where two solutions differ. */
export function cellsInDoubt(board: Board, answer: Values, rival: Values): Position[] {
  const differing = board.all('cells', 'edgesH', 'edgesV').filter((position) => answer[position] !== rival[position]);
  return [...new Set(differing.flatMap((at) => (board.layerOf(at) === 'cells' ? at : board.cellsBeside(at))))];
}
