import type { CluesOf } from '../genre.js';
import { takuzu } from './index.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';

export const recipe: Recipe<CluesOf<typeof takuzu>> = {
  genre: takuzu,
  size: [10, 10],
  minSide: 2,
  symmetry: 'none',
  density: 0.25,
  choices: { lines: ['distinct', 'may-repeat'] },
  layOut: ({ board, choices }) => ({ grid: gridOf(board), distinctLines: choices.lines === 'distinct' }),
  derive: ({ layout, answer }, { board }) => ({ ...layout, grid: gridOf(board, (cell) => String(answer[cell])) }),
  spares: (clues) => spareTokens(clues),
  enumeration: {
    blanks: [''],
    tokens: () => ['0', '1'],
    withGrid: (grid) => ({ grid, distinctLines: true }),
    clueAt: (_board, answer, cell) => String(answer[cell]),
  },
};
