import type { TokenGrid } from '../../codecs/alphabet.js';
import { yinyang } from './index.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: yinyang,
  size: [10, 10],
  minSide: 3,
  maxSide: 24,
  symmetry: 'none',
  layOut: ({ board }) => ({ grid: gridOf(board) }),
  derive: ({ answer }, { board }) => ({ grid: gridOf(board, (cell) => (answer[cell] ? 'b' : 'w')) }),
  spares: (clues) => spareTokens(clues),
};
