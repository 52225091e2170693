import type { CluesOf } from '../../genres/genre.js';
import { takuzu } from '../../genres/takuzu.js';
import { gridOf, spareTokens } from '../grids.js';
import type { Recipe } from '../recipe.js';

export const takuzuRecipe: Recipe<CluesOf<typeof takuzu>> = {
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
