import { toGrid, type TokenGrid } from '../../codecs/alphabet.js';
import { spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { MAX_SIDE } from '../../model/limits.js';
import { diagonalsAt, slant } from './index.js';

const cornerGrid = (board: Board, tokenAt: (corner: Position) => string): TokenGrid =>
  toGrid(board.all('corners').map(tokenAt), board.cols + 1);

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: slant,
  size: [8, 8],
  minSide: 2,
  maxSide: MAX_SIDE - 1,
  density: 0.45,
  layOut: ({ board }) => ({ grid: cornerGrid(board, () => '') }),
  derive: ({ answer }, { board }) => ({
    grid: cornerGrid(board, (corner) =>
      String(diagonalsAt(board, corner).filter(({ position, value }) => answer[position] === value).length),
    ),
  }),
  spares: (clues) => spareTokens(clues),
};
